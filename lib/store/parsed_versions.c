#include "store/parsed_versions.h"

#include "store/db.h"

typedef struct CachedVersion {
    ParsedVersion parsed;
    int64_t added;
    int64_t retired;
} CachedVersion;

void store_forget_parsed_versions(Store *store)
{
    map_free(&store->parsed_index);
    arena_free(&store->parsed_arena);
    store->parsed_versions.count = 0;
}

int64_t store_find_file(Store *store, const char *path)
{
    return QUERY_INT(store, "SELECT id FROM file WHERE path = ?", as_text(path));
}

int64_t store_add_file(Store *store, const char *path)
{
    int64_t file = store_find_file(store, path);
    return file != 0 ? file : INSERT(store, "INSERT INTO file (path) VALUES (?)", as_text(path));
}

VersionFacts store_latest_version(Store *store, const char *path)
{
    VersionFacts facts = {0};
    for (Cursor cursor = QUERY(
             store,
             "SELECT j.sha256, r.layout, j.modified_ns FROM file f JOIN parsed_version r ON r.file "
             "= f.id JOIN "
             "journal j ON j.number = r.version "
             "WHERE f.path = ? AND r.retired IS NULL ORDER BY r.version DESC LIMIT 1",
             as_text(path));
         cursor_next(cursor);)
        facts = (VersionFacts){digest_from_hex(text_at(cursor, 0)),
                               hash_text(0, text_at(cursor, 1)), int_at(cursor, 2)};
    return facts;
}

int64_t store_latest_rank(Store *store, int64_t now_ns)
{
    return QUERY_INT(store, "SELECT max(rank_ns) FROM parsed_version WHERE rank_ns <= ?",
                     as_int(now_ns));
}

void store_add_parsed_version(Store *store, ParsedFacts *facts)
{
    ParsedVersion *parsed = &facts->parsed;
    parsed->id = INSERT(
        store,
        "INSERT INTO parsed_version (file, version, added, kind, rank_ns, first_time, last_time, "
        "row_count, digest, layout, headings) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        as_int(parsed->file), as_int(parsed->version), as_int(facts->added), as_int(facts->kind),
        as_int(parsed->rank_ns), as_int(parsed->first), as_int(parsed->last),
        as_int((int64_t)facts->rows), as_int((int64_t)facts->digest), as_text(facts->layout),
        as_text(facts->columns));
    store_forget_parsed_versions(store);
}

void store_add_ship_span(Store *store, int64_t parsed, ShipSpan span)
{
    RUN(store, "INSERT INTO ship_span VALUES (?, ?, ?, ?)", as_int(parsed),
        as_int(db_ship_id(store, span.ship)), as_int(span.first), as_int(span.last));
}

void store_retire_parsed_version(Store *store, int64_t parsed, int64_t record)
{
    RUN(store, "UPDATE parsed_version SET retired = ? WHERE id = ?", as_int(record),
        as_int(parsed));
    store_forget_parsed_versions(store);
}

void store_mark_unreadable(Store *store, int64_t parsed)
{
    RUN(store, "UPDATE parsed_version SET unreadable = 1 WHERE id = ?", as_int(parsed));
    store_forget_parsed_versions(store);
}

int64_t store_next_parsed_id(Store *store)
{
    return 1 + QUERY_INT(store, "SELECT max(id) FROM parsed_version", NO_VALUES);
}

#define PARSED_VERSION_COLUMNS                                                                     \
    "r.id, r.file, r.version, f.path, r.rank_ns, r.first_time, r.last_time, r.unreadable, r.added"

static ParsedVersion parsed_version_at(Cursor cursor, Arena *arena)
{
    return (ParsedVersion){.id = int_at(cursor, 0),
                           .file = int_at(cursor, 1),
                           .version = int_at(cursor, 2),
                           .path = kept_text(cursor, 3, arena),
                           .rank_ns = int_at(cursor, 4),
                           .first = int_at(cursor, 5),
                           .last = int_at(cursor, 6),
                           .is_unreadable = int_at(cursor, 7) != 0};
}

void store_parsed_versions_of(Store *store, int64_t file, bool only_latest, Arena *arena,
                              ParsedVersions *parsed_versions)
{
    for (Cursor cursor = QUERY(
             store,
             "SELECT * FROM (SELECT " PARSED_VERSION_COLUMNS
             ", r.kind, r.row_count, r.digest, r.layout, r.headings "
             "FROM parsed_version r JOIN file f ON f.id = r.file WHERE r.file = ? AND r.retired IS "
             "NULL ORDER BY r.version DESC LIMIT ?) ORDER BY version",
             as_int(file), as_int(only_latest ? 1 : -1));
         cursor_next(cursor);)
        LIST_ADD(parsed_versions,
                 (ParsedFacts){.parsed = parsed_version_at(cursor, arena),
                               .kind = (FileKind)enum_at(cursor, 9, FILE_KIND_COUNT - 1),
                               .added = int_at(cursor, 8),
                               .rows = (size_t)int_at(cursor, 10),
                               .digest = (uint64_t)int_at(cursor, 11),
                               .layout = kept_text(cursor, 12, arena),
                               .columns = kept_text(cursor, 13, arena)});
}

void store_spans_of_file(Store *store, int64_t file, Time first, Time last, ShipSpans *spans)
{
    for (Cursor cursor =
             QUERY(store,
                   "SELECT s.ship, min(s.first_time), max(s.last_time) FROM parsed_version r "
                   "JOIN ship_span s ON s.parsed = r.id "
                   "WHERE r.file = ? AND r.retired IS NULL AND s.last_time >= ? AND "
                   "s.first_time <= ? GROUP BY s.ship",
                   as_int(file), as_int(first), as_int(last));
         cursor_next(cursor);)
        if (db_ship_at(cursor, 0) != NOT_FOUND)
            LIST_ADD(spans,
                     (ShipSpan){db_ship_at(cursor, 0), int_at(cursor, 1), int_at(cursor, 2)});
}

const char *store_latest_columns(Store *store, size_t ship, Arena *arena)
{
    const char *columns = NULL;
    for (Cursor cursor =
             QUERY(store,
                   "SELECT r.headings FROM ship_span s JOIN parsed_version r ON r.id = s.parsed "
                   "WHERE s.ship = ? AND r.kind = 0 AND r.retired IS NULL ORDER BY s.parsed DESC "
                   "LIMIT 1",
                   as_int(db_ship_id(store, ship)));
         cursor_next(cursor);)
        columns = kept_text(cursor, 0, arena);
    return columns;
}

void store_mark_for_reread(Store *store)
{
    RUN(store, "UPDATE file SET needs_reread = 1 WHERE NOT needs_reread", NO_VALUES);
}

void store_files_to_reread(Store *store, Arena *arena, Texts *paths)
{
    for (Cursor cursor =
             QUERY(store, "SELECT path FROM file WHERE needs_reread ORDER BY id", NO_VALUES);
         cursor_next(cursor);)
        LIST_ADD(paths, kept_text(cursor, 0, arena));
}

void store_mark_reread(Store *store, const char *path)
{
    RUN(store, "UPDATE file SET needs_reread = 0 WHERE path = ?", as_text(path));
}

static const CachedVersion *cached_parsed_version(Store *store, int64_t id)
{
    size_t known = map_get(&store->parsed_index, &id, sizeof id);
    if (known != NOT_FOUND)
        return store->parsed_versions.items[known];
    CachedVersion *cached = arena_new(&store->parsed_arena, 1, sizeof *cached);
    for (Cursor cursor = QUERY(store,
                               "SELECT " PARSED_VERSION_COLUMNS
                               ", r.retired, latest.id, latest.first_time, latest.last_time "
                               "FROM parsed_version r JOIN file f ON f.id = r.file LEFT JOIN "
                               "parsed_version latest ON latest.id = "
                               "(SELECT max(id) FROM parsed_version WHERE file = r.file AND "
                               "retired IS NULL) WHERE r.id = ?",
                               as_int(id));
         cursor_next(cursor);) {
        *cached = (CachedVersion){parsed_version_at(cursor, &store->parsed_arena),
                                  int_at(cursor, 8), int_at(cursor, 9)};
        cached->parsed.latest_id = int_at(cursor, 10);
        cached->parsed.latest_first = int_at(cursor, 11);
        cached->parsed.latest_last = int_at(cursor, 12);
    }
    if (cached->parsed.id == 0)
        db_damaged(store, "a row has lost its file");
    map_put(&store->parsed_index, &id, sizeof id, store->parsed_versions.count);
    LIST_ADD(&store->parsed_versions, cached);
    return cached;
}

const ParsedVersion *store_parsed_version_in_force(Store *store, int64_t id, int64_t as_of)
{
    const CachedVersion *cached = cached_parsed_version(store, id);
    bool in_force =
        as_of == 0 ? cached->retired == 0
                   : cached->added <= as_of && (cached->retired == 0 || cached->retired > as_of);
    return in_force && cached->parsed.id != 0 ? &cached->parsed : NULL;
}
