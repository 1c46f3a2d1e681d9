#include "store/rows.h"

#include "store/db.h"
#include "store/parsed_versions.h"

const ParsedVersion *db_parsed_version_for(Store *store, int64_t id, RowRange range)
{
    const ParsedVersion *parsed = store_parsed_version_in_force(store, id, range.as_of);
    return parsed != NULL && (range.file == 0 || parsed->file == range.file) ? parsed : NULL;
}

/* From a query for (parsed, line, later version, value): the values whose later version holds. */
static Map marks_in_force(Store *store, const char *sql, FileKind kind, RowRange range)
{
    Map marks = {0};
    for (Cursor cursor = QUERY(store, sql, as_int(kind), as_int(db_ship_id(store, range.ship)),
                               as_int(range.first), as_int(range.end));
         cursor_next(cursor);)
        if (store_parsed_version_in_force(store, int_at(cursor, 2), range.as_of) != NULL)
            map_put(&marks, (const int64_t[]){int_at(cursor, 0), int_at(cursor, 1)},
                    2 * sizeof(int64_t), (size_t)int_at(cursor, 3));
    return marks;
}

#define IN_RANGE " WHERE kind = ? AND ship = ? AND at >= ? AND at < ?"

void db_apply_versions(Store *store, FileKind kind, RowRange range, void *rows, size_t count,
                       size_t size)
{
    if (count == 0)
        return;
    Map drops = marks_in_force(
        store, "SELECT parsed, line, dropped_by, dropped_by FROM dropped" IN_RANGE, kind, range);
    /* A closed month cites the versions that it was closed with. */
    Map moves =
        range.as_of != 0
            ? (Map){0}
            : marks_in_force(store, "SELECT parsed, line, moved_by, new_line FROM moved" IN_RANGE,
                             kind, range);
    for (size_t i = 0; i < count; i++) {
        RowHeader *header = (RowHeader *)(void *)((char *)rows + i * size);
        const int64_t key[] = {header->parsed->id, header->line};
        size_t by = drops.count == 0 ? NOT_FOUND : map_get(&drops, key, sizeof key);
        size_t line = moves.count == 0 ? NOT_FOUND : map_get(&moves, key, sizeof key);
        header->dropped_by =
            by == NOT_FOUND ? NULL : store_parsed_version_in_force(store, (int64_t)by, range.as_of);
        header->stored_line = header->line;
        header->line = line == NOT_FOUND ? header->line : (int32_t)line;
    }
    map_free(&drops);
    map_free(&moves);
}

int store_next_year_paid(Store *store, int year)
{
    return (int)QUERY_INT(store,
                          "SELECT min(year) FROM (SELECT 0 + strftime('%Y', min(at), 'unixepoch') "
                          "AS year FROM payment WHERE at BETWEEN ? AND ? "
                          "UNION ALL SELECT 0 + substr(subject, length('payroll/') + 1, 4) AS year "
                          "FROM journal WHERE action = 'issue' AND year > ?)",
                          as_int(month_start(month_make(year + 1, 1))),
                          as_int(month_start(LAST_MONTH)), as_int(year));
}

Time store_first_open_departure(Store *store, size_t ship)
{
    Time departed = NO_TIME;
    /* Nearly every passage was once listed with no arrival, in a row that has been dropped. */
    for (Cursor cursor =
             QUERY(store,
                   "SELECT at FROM passage p WHERE ship = ? AND arrived IS NULL AND NOT EXISTS "
                   "(SELECT 1 FROM dropped d JOIN parsed_version r ON r.id = d.dropped_by WHERE "
                   "(d.kind, d.ship, d.at, d.parsed, d.line) = (?, p.ship, p.at, p.parsed, p.line) "
                   "AND r.retired IS NULL) ORDER BY at LIMIT 1",
                   as_int(db_ship_id(store, ship)), as_int(KIND_PASSAGES));
         cursor_next(cursor);)
        departed = int_at(cursor, 0);
    return departed;
}

bool store_has_passages(Store *store)
{
    return QUERY_INT(store, "SELECT EXISTS (SELECT 1 FROM passage)", NO_VALUES) != 0;
}

void store_note_version(Store *store, FileKind kind, size_t ship, const RowHeaders *headers,
                        const ParsedVersion *version)
{
    EACH (each, headers) {
        const RowHeader *header = *each;
        if (header->dropped_by == version)
            RUN(store, "INSERT INTO dropped VALUES (?, ?, ?, ?, ?, ?)", as_int(kind),
                as_int(db_ship_id(store, ship)), as_int(header->at), as_int(header->parsed->id),
                as_int(header->stored_line), as_int(version->id));
        else if (header->has_moved)
            RUN(store, "REPLACE INTO moved VALUES (?, ?, ?, ?, ?, ?, ?)", as_int(kind),
                as_int(db_ship_id(store, ship)), as_int(header->at), as_int(header->parsed->id),
                as_int(header->stored_line), as_int(version->id), as_int(header->line));
    }
}

bool store_has_moved_rows(Store *store, int64_t parsed)
{
    return QUERY_INT(store, "SELECT EXISTS (SELECT 1 FROM moved WHERE moved_by = ?)",
                     as_int(parsed)) != 0;
}

void store_set_statuses(Store *store, FileKind kind, RowRange range, const RowHeaders *headers)
{
    int64_t ship = db_ship_id(store, range.ship);
    RUN(store, "DELETE FROM row_status WHERE kind = ? AND ship = ? AND at >= ? AND at < ?",
        as_int(kind), as_int(ship), as_int(range.first), as_int(range.end));
    EACH (each, headers) {
        const RowHeader *header = *each;
        if (header->status != ROW_COUNTS && header->at >= range.first && header->at < range.end)
            RUN(store, "INSERT INTO row_status VALUES (?, ?, ?, ?, ?, ?, ?)", as_int(kind),
                as_int(ship), as_int(header->at), as_int(header->parsed->id),
                as_int(header->stored_line), as_int(header->status),
                as_id(header->beaten_by == NULL ? 0 : header->beaten_by->id));
    }
}

bool store_has_entries(Store *store, RowRange range)
{
    return QUERY_INT(
               store,
               "SELECT EXISTS (SELECT 1 FROM entry e JOIN parsed_version r ON r.id = e.parsed "
               "WHERE "
               "e.ship = ? AND e.at >= ? AND e.at < ? AND r.file = ? AND r.retired IS NULL "
               "AND NOT EXISTS (SELECT 1 FROM dropped d WHERE (d.kind, d.ship, d.at, d.parsed, "
               "d.line) = (0, e.ship, e.at, e.parsed, e.line)))",
               as_int(db_ship_id(store, range.ship)), as_int(range.first), as_int(range.end),
               as_int(range.file)) != 0;
}

bool store_has_corrected_rows(Store *store, FileKind kind, RowRange range)
{
    return QUERY_INT(store,
                     "SELECT EXISTS (SELECT 1 FROM row_status t JOIN parsed_version own ON own.id "
                     "= t.parsed "
                     "JOIN parsed_version other ON other.id = t.beaten_by "
                     "WHERE t.kind = ? AND t.ship = ? AND t.at >= ? AND t.at < ? AND own.file = ?5 "
                     "AND other.file != ?5)",
                     as_int(kind), as_int(db_ship_id(store, range.ship)), as_int(range.first),
                     as_int(range.end), as_int(range.file)) != 0;
}

#define COUNTS                                                                                     \
    "(SELECT retired IS NULL FROM parsed_version WHERE id = e.parsed) AND NOT EXISTS (SELECT 1 "   \
    "FROM "                                                                                        \
    "row_status t WHERE (t.kind, t.ship, t.at, t.parsed, t.line) = (0, e.ship, e.at, e.parsed, "   \
    "e.line))"

Time store_voyage_start(Store *store, size_t ship, const char *voyage, Time at)
{
    Time start = at;
    /* A report runs from the entry before it. */
    for (Cursor cursor = QUERY(
             store,
             "WITH other (at) AS (SELECT at FROM entry e WHERE at < ?3 AND voyage != ?2 AND ship = "
             "?1 AND " COUNTS " ORDER BY at DESC LIMIT 1) "
             "SELECT iif(form = ?4, coalesce((SELECT max(at) FROM entry WHERE ship = ?1 AND at < "
             "e.at), at), at) FROM entry e WHERE ship = ?1 AND at >= coalesce((SELECT at FROM "
             "other), -1e18) AND voyage = ?2 AND " COUNTS " ORDER BY at LIMIT 1",
             as_int(db_ship_id(store, ship)), as_text(voyage), as_int(at), as_int(FORM_REPORT));
         cursor_next(cursor);)
        start = SMALLER(start, int_at(cursor, 0));
    return start;
}
