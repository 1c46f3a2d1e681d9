#include "store/rows.h"

#include "store/db.h"
#include "store/parsed_versions.h"

/* clang-format off */
#define STATEMENT_FIGURES(X) \
    X(underway_h, operation.underway_h) \
    X(port_h, operation.port_h) \
    X(miles, operation.miles) \
    X(fuel_std_t, operation.fuel_std_t) \
    X(power_factor, operation.power_factor) \
    X(economy_laden_miles, economy_miles[LOAD_LADEN]) \
    X(economy_half_miles, economy_miles[LOAD_HALF]) \
    X(economy_ballast_miles, economy_miles[LOAD_BALLAST]) \
    X(economy_laden_h, economy_h[LOAD_LADEN]) \
    X(economy_half_h, economy_h[LOAD_HALF]) \
    X(economy_ballast_h, economy_h[LOAD_BALLAST]) \
    X(norm_t, claimed_norm_t) \
    X(result_t, claimed_t.result) \
    X(technical_t, claimed_t.technical) \
    X(economy_t, claimed_t.economy) \
    X(result_pct, claimed_pct.result) \
    X(technical_pct, claimed_pct.technical) \
    X(economy_pct, claimed_pct.economy)
/* clang-format on */

void store_add_statements(Store *store, const Statements *statements)
{
    EACH (record, statements)
        if (record->header.status != ROW_REPEAT)
            RUN(store,
                "INSERT INTO statement (ship, month, parsed, line" STATEMENT_FIGURES(
                    FIGURE_NAME) ") VALUES (?, ?, ?, ?" STATEMENT_FIGURES(FIGURE_SLOT) ")",
                as_int(db_ship_id(store, record->ship)), as_int(record->month),
                as_int(record->header.parsed->id),
                as_int(record->header.line) STATEMENT_FIGURES(FIGURE_VALUE));
}

void store_add_payments(Store *store, const Payments *payments)
{
    EACH (payment, payments)
        if (payment->header.status != ROW_REPEAT)
            RUN(store,
                "INSERT INTO payment VALUES (?, ?, ?, ?, ?, ?, ?, ?, nullif(?, ''), nullif(?, ''), "
                "nullif(?, ?), nullif(?, ''))",
                as_int(payment->header.parsed->id), as_int(payment->header.line),
                as_int(payment->period.first), as_int(payment->period.kind),
                as_text(payment->position),
                as_id(db_ship_id(store, registry_find_ship(store->registry, payment->ship))),
                as_text(payment->group), as_real(payment->amount), as_text(payment->person),
                as_text(payment->number), as_int(payment->date), as_int(NO_DATE),
                as_text(payment->document));
}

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

void store_load_statements(Store *store, RowRange range, Statements *statements)
{
    statements->count = 0;
    for (Cursor cursor =
             QUERY(store,
                   "SELECT month, parsed, line" STATEMENT_FIGURES(
                       FIGURE_NAME) " FROM statement WHERE ship = ? AND month > ? AND month <= ?",
                   as_int(db_ship_id(store, range.ship)), as_int(month_of(range.first - 1)),
                   as_int(month_of(range.end - 1)));
         cursor_next(cursor);) {
        Statement *record =
            &(Statement){{.parsed = db_parsed_version_for(store, int_at(cursor, 1), range),
                          .line = small_at(cursor, 2)},
                         range.ship,
                         .month = month_at(cursor, 0)};
        int next_column = 3;
        STATEMENT_FIGURES(FIGURE_FETCH)
        if (record->header.parsed != NULL)
            LIST_ADD(statements, *record);
    }
    db_apply_versions(store, KIND_STATEMENTS, range, statements->items, statements->count,
                      sizeof(Statement));
}

void store_load_payments(Store *store, RowRange range, Arena *arena, Payments *payments)
{
    payments->count = 0;
    for (Cursor cursor = QUERY(
             store,
             "SELECT parsed, line, month, months, position, ship, ship_group, "
             "amount, person, number, document, day FROM payment WHERE month > ? AND month <= ?",
             as_int(month_of(range.first - 1)), as_int(month_of(range.end - 1)));
         cursor_next(cursor);) {
        const ParsedVersion *parsed = db_parsed_version_for(store, int_at(cursor, 0), range);
        if (parsed == NULL)
            continue;
        size_t ship = db_ship_at(cursor, 5);
        int months = enum_at(cursor, 3, PERIOD_YEAR);
        LIST_ADD(
            payments,
            (Payment){.header = {.parsed = parsed, .line = small_at(cursor, 1)},
                      .period = period_holding((PeriodKind)LARGER(months, 1), month_at(cursor, 2)),
                      .position = kept_text(cursor, 4, arena),
                      .ship = ship == NOT_FOUND ? "" : store->registry->ships.items[ship].name,
                      .group = kept_text(cursor, 6, arena),
                      .amount = real_at(cursor, 7),
                      .person = kept_text(cursor, 8, arena),
                      .number = kept_text(cursor, 9, arena),
                      .document = kept_text(cursor, 10, arena),
                      .date = is_null_at(cursor, 11) ? NO_DATE : int_at(cursor, 11)});
    }
    db_apply_versions(store, KIND_PAYMENTS, range, payments->items, payments->count,
                      sizeof(Payment));
}

int store_next_year_paid(Store *store, int year)
{
    return (int)QUERY_INT(store, "SELECT min(month) / 12 FROM payment WHERE month BETWEEN ? AND ?",
                          as_int(month_make(year + 1, 1)), as_int(LAST_MONTH));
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
