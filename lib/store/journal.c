#include "store/journal.h"

#include "base/text.h"
#include "store/db.h"

#define SELECT_RECORDS                                                                             \
    "SELECT number, batch, time, user, action, subject, sha256, modified_ns, layout, "             \
    "skip_bad_rows, detail, link FROM journal "

#define KNOWN_PATHS                                                                                \
    "SELECT DISTINCT subject FROM journal WHERE action IN ('import', 'registry', 'rename', "       \
    "'copy')"

static void fetch_records(Cursor cursor, Arena *arena, JournalRecords *records)
{
    while (cursor_next(cursor))
        LIST_ADD(records, (JournalRecord){
                              .number = int_at(cursor, 0),
                              .batch = int_at(cursor, 1),
                              .time = kept_text(cursor, 2, arena),
                              .user = kept_text(cursor, 3, arena),
                              .action = action_from_key(text_at(cursor, 4)),
                              .subject = kept_text(cursor, 5, arena),
                              .sha256 = digest_from_hex(text_at(cursor, 6)),
                              .modified_ns = int_at(cursor, 7),
                              .layout = kept_text(cursor, 8, arena),
                              .skip_bad_rows = int_at(cursor, 9) != 0,
                              .detail = kept_text(cursor, 10, arena),
                              .link = digest_from_hex(text_at(cursor, 11)),
                          });
}

int64_t store_journal_head(Store *store, Digest *link)
{
    int64_t number = 0;
    *link = (Digest){0};
    for (Cursor cursor = QUERY(
             store, "SELECT number, link FROM journal ORDER BY number DESC LIMIT 1", NO_VALUES);
         cursor_next(cursor);) {
        number = int_at(cursor, 0);
        *link = digest_from_hex(text_at(cursor, 1));
    }
    return number;
}

bool store_has_mark(Store *store, const JournalMark *mark)
{
    return mark->record == 0 || QUERY_INT(store, "SELECT link = ? FROM journal WHERE number = ?",
                                          as_text(mark->link.hex), as_int(mark->record)) != 0;
}

int64_t store_latest_closing(Store *store)
{
    return QUERY_INT(
        store,
        "SELECT max(number) FROM journal INDEXED BY journal_by_action WHERE action = 'close'",
        NO_VALUES);
}

void store_add_record(Store *store, const JournalRecord *record)
{
    RUN(store, "INSERT INTO journal VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        as_int(record->number), as_int(record->batch), as_text(record->time), as_text(record->user),
        as_text(action_key(record->action)), as_text(record->subject), as_text(record->sha256.hex),
        as_int(record->modified_ns), as_text(record->layout), as_int(record->skip_bad_rows),
        as_text(record->detail), as_text(record->link.hex));
}

JournalRecord store_record(Store *store, int64_t number, Arena *arena)
{
    JournalRecords records = {0};
    fetch_records(QUERY(store, SELECT_RECORDS "WHERE number = ?", as_int(number)), arena, &records);
    JournalRecord record = records.count > 0 ? records.items[0]
                                             : (JournalRecord){.time = "",
                                                               .user = "",
                                                               .action = ACTION_UNKNOWN,
                                                               .subject = "",
                                                               .layout = "",
                                                               .detail = ""};
    LIST_FREE(&records);
    return record;
}

void store_records(Store *store, int64_t after, int64_t most, Arena *arena, JournalRecords *records)
{
    fetch_records(QUERY(store, SELECT_RECORDS "WHERE number > ? ORDER BY number LIMIT ?",
                        as_int(after), as_int(most)),
                  arena, records);
}

void store_issued_lists(Store *store, const char *path, Arena *arena, JournalRecords *records)
{
    fetch_records(
        QUERY(store,
              SELECT_RECORDS
              "WHERE action = 'issue' AND subject >= ?1 AND subject < ?1 || '~' ORDER BY +number",
              as_text(path)),
        arena, records);
}

void store_versions(Store *store, const char *path, Arena *arena, JournalRecords *records)
{
    fetch_records(
        QUERY(store,
              SELECT_RECORDS
              "WHERE (action = 'registry' AND subject = ?1) OR number IN (SELECT r.version FROM "
              "file f JOIN parsed_version r ON r.file = f.id WHERE f.path = ?1) ORDER BY number",
              as_text(path)),
        arena, records);
}

static bool is_named(const char *path, const char *name)
{
    size_t length = strlen(path);
    size_t wanted = strlen(name);
    return length >= wanted && text_is(path + length - wanted, name) &&
           (length == wanted || path[length - wanted - 1] == '/');
}

/* SQLite knows the case of no Cyrillic letter. */
static void add_paths_in_any_case(Store *store, const char *name, Arena *arena, Texts *paths)
{
    Arena scratch = {0};
    const char *folded = text_fold(&scratch, name);
    for (Cursor cursor = QUERY(store, KNOWN_PATHS " ORDER BY 1", NO_VALUES); cursor_next(cursor);)
        if (is_named(text_fold(&scratch, text_at(cursor, 0)), folded))
            LIST_ADD(paths, kept_text(cursor, 0, arena));
    arena_free(&scratch);
}

void store_paths_like(Store *store, const char *name, Arena *arena, Texts *paths)
{
    for (Cursor cursor = QUERY(store,
                               "WITH known AS (" KNOWN_PATHS ") "
                               "SELECT subject FROM known WHERE subject = ?1 OR (substr(subject, "
                               "-length(?1) - 1) = '/' || ?1 AND ?1 NOT IN known) ORDER BY 1",
                               as_text(name));
         cursor_next(cursor);)
        LIST_ADD(paths, kept_text(cursor, 0, arena));
    if (paths->count == 0)
        add_paths_in_any_case(store, name, arena, paths);
}

int64_t store_edition_at(Store *store, int64_t record)
{
    return QUERY_INT(store,
                     "SELECT max(number) FROM journal INDEXED BY journal_by_action WHERE action = "
                     "'registry' AND number <= ?",
                     as_int(record));
}

int64_t store_latest_edition(Store *store)
{
    return store_edition_at(store, INT64_MAX);
}

void store_registry_records(Store *store, Arena *arena, JournalRecords *records)
{
    fetch_records(
        QUERY(store, SELECT_RECORDS "WHERE action = 'registry' ORDER BY number", NO_VALUES), arena,
        records);
}

void store_edition_files(Store *store, int64_t edition, Arena *arena, JournalRecords *records)
{
    fetch_records(
        QUERY(store,
              SELECT_RECORDS
              "WHERE sha256 != '' AND number IN (SELECT max(number) FROM journal INDEXED BY "
              "journal_by_action "
              "WHERE action = 'registry' AND number <= ? GROUP BY subject) ORDER BY subject",
              as_int(edition)),
        arena, records);
}

void store_latest_edition_files(Store *store, Arena *arena, JournalRecords *records)
{
    store_edition_files(store, store_latest_edition(store), arena, records);
}

void store_files_in_force(Store *store, Arena *arena, JournalRecords *records)
{
    for (Cursor cursor = QUERY(store,
                               "SELECT f.path, max(r.version) FROM file f JOIN parsed_version r "
                               "ON r.file = f.id WHERE r.retired IS NULL GROUP BY f.path",
                               NO_VALUES);
         cursor_next(cursor);) {
        LIST_ADD(records, store_record(store, int_at(cursor, 1), arena));
        LIST_LAST(records)->subject = kept_text(cursor, 0, arena);
    }
}
