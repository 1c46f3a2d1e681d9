#include "store/doubts.h"

#include "store/db.h"

#include <endian.h>

/* clang-format off */
#define DOUBT_FIGURES(X) \
    X(could_gain_t, could_gain_t) \
    X(hours, hours) \
    X(miles, miles) \
    X(power_kw, power_kw) \
    X(fuel_t, fuel_t) \
    X(what_if_figure, what_if_figure)
/* clang-format on */
#define DOUBT_COLUMNS                                                                              \
    "id, weight, what_if, start_time, end_time, note, ruled_in, is_trifle" DOUBT_FIGURES(          \
        FIGURE_NAME)

void store_add_doubt(Store *store, const Finding *finding, size_t number)
{
    const Doubt *record = &finding->doubt;
    Buffer keys = {0};
    EACH (key, &record->rows)
        buffer_add(&keys, &(uint64_t){htole64(*key)}, sizeof *key);
    RUN(store,
        "INSERT INTO doubt (closing, month, ship, number, row_keys, " DOUBT_COLUMNS
        ") VALUES (0, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?" DOUBT_FIGURES(FIGURE_SLOT) ")",
        as_int(finding->month), as_int(db_ship_id(store, finding->ship)), as_int((int64_t)number),
        as_blob(keys.bytes, keys.length), as_text(record->id.text), as_int(record->weight),
        as_int(record->what_if), as_int(record->start), as_int(record->end), as_text(record->note),
        as_id(record->ruled_in), as_int(record->is_trifle) DOUBT_FIGURES(FIGURE_VALUE));
    buffer_free(&keys);
}

void store_load_doubt(Store *store, int64_t closing, Finding *finding, size_t number, Arena *arena)
{
    Doubt *record = &finding->doubt;
    for (Cursor cursor =
             QUERY(store,
                   "SELECT " DOUBT_COLUMNS
                   ", j.action, j.user, j.detail FROM doubt d LEFT JOIN journal j ON "
                   "j.number = ruled_in WHERE (closing, d.month, d.ship, d.number) = (?, ?, ?, ?)",
                   as_int(closing), as_int(finding->month),
                   as_int(db_ship_id(store, finding->ship)), as_int((int64_t)number));
         cursor_next(cursor);) {
        *record = (Doubt){.weight = (DoubtWeight)enum_at(cursor, 1, WEIGHT_HELD),
                          .what_if = (WhatIf)enum_at(cursor, 2, WHAT_IF_COUNT - 1),
                          .start = int_at(cursor, 3),
                          .end = int_at(cursor, 4),
                          .note = kept_text(cursor, 5, arena),
                          .ruled_in = int_at(cursor, 6),
                          .is_trifle = int_at(cursor, 7) != 0};
        doubt_id_parse(text_at(cursor, 0), &record->id);
        int next_column = 8;
        DOUBT_FIGURES(FIGURE_FETCH)
        if (record->ruled_in != 0)
            record->ruling = action_from_key(text_at(cursor, next_column)) == ACTION_STRIKE
                                 ? RULING_STRIKE
                                 : RULING_CONFIRM;
        record->ruled_by = kept_text(cursor, next_column + 1, arena);
        record->ruled_because = kept_text(cursor, next_column + 2, arena);
    }
}

void store_freeze_doubts(Store *store, Month month, int64_t closing)
{
    RUN(store,
        "INSERT INTO doubt (closing, month, ship, number, row_keys, " DOUBT_COLUMNS
        ") SELECT ?, month, ship, number, row_keys, " DOUBT_COLUMNS
        " FROM doubt WHERE closing = 0 AND month = ?",
        as_int(closing), as_int(month));
}

bool store_find_doubt(Store *store, DoubtId id, ShipMonths *months)
{
    bool is_of_series = false;
    for (Cursor cursor =
             QUERY(store,
                   "SELECT DISTINCT ship, month, code FROM doubt JOIN finding USING (closing, "
                   "month, ship, number) WHERE closing = 0 AND id = ? ORDER BY month, ship",
                   as_text(id.text));
         cursor_next(cursor);) {
        is_of_series = finding_doubts_registry(finding_from_key(text_at(cursor, 2)));
        if (db_ship_at(cursor, 0) != NO_SHIP)
            LIST_ADD(months, (ShipMonth){db_ship_at(cursor, 0), month_at(cursor, 1)});
    }
    return is_of_series;
}

void store_add_ruling(Store *store, ShipMonth which, DoubtId id, RulingKind kind, int64_t record,
                      bool is_general)
{
    RUN(store,
        "INSERT INTO ruling SELECT month, ship, ?, ?, id, row_keys, code, file, line, "
        "at_stake_t, what_if_figure, ? FROM doubt JOIN finding USING (closing, month, ship, "
        "number) "
        "WHERE "
        "(closing, month, ship, id) = (0, ?, ?, ?) ORDER BY number LIMIT 1",
        as_int(record), as_int(kind), as_int(is_general), as_int(which.month),
        as_int(db_ship_id(store, which.ship)), as_text(id.text));
}

static void fetch_rulings(Cursor cursor, Arena *arena, Rulings *rulings)
{
    while (cursor_next(cursor)) {
        const void *bytes = sqlite3_column_blob(cursor.statement, 2);
        size_t count = (size_t)sqlite3_column_bytes(cursor.statement, 2) / sizeof(uint64_t);
        uint64_t *keys = arena_copy(arena, bytes, count, sizeof *keys);
        for (size_t i = 0; i < count; i++)
            keys[i] = le64toh(keys[i]);
        LIST_ADD(rulings, (Ruling){(RulingKind)enum_at(cursor, 0, RULING_STRIKE),
                                   int_at(cursor, 1),
                                   {keys, count},
                                   real_at(cursor, 3)});
    }
}

void store_load_rulings(Store *store, ShipMonth which, Arena *arena, Rulings *rulings)
{
    fetch_rulings(QUERY(store,
                        "SELECT kind, record, row_keys, figure FROM ruling WHERE month = ? AND "
                        "ship = ? AND NOT is_general ORDER BY record",
                        as_int(which.month), as_int(db_ship_id(store, which.ship))),
                  arena, rulings);
}

void store_load_general_rulings(Store *store, Month month, Arena *arena, Rulings *rulings)
{
    Period year = period_holding(PERIOD_YEAR, month);
    fetch_rulings(QUERY(store,
                        "SELECT kind, record, row_keys, figure FROM ruling INDEXED BY "
                        "ruling_in_general WHERE is_general AND month BETWEEN ? AND ? AND NOT "
                        "EXISTS (SELECT 1 FROM closed_month c WHERE c.month = ? AND c.closing < "
                        "record AND (c.reopened IS NULL OR c.reopened > record)) ORDER BY record",
                        as_int(year.first), as_int(year.last), as_int(month)),
                  arena, rulings);
}

void store_load_confirmation(Store *store, Doubt *doubt, Arena *arena)
{
    for (Cursor cursor = QUERY(store,
                               "SELECT number, user, detail, action = 'strike' FROM journal WHERE "
                               "action IN ('confirm', 'strike') "
                               "AND subject GLOB '* ' || ? ORDER BY number",
                               as_text(doubt->id.text));
         cursor_next(cursor);) {
        doubt->ruling = int_at(cursor, 3) != 0 ? RULING_STRIKE : RULING_CONFIRM;
        doubt->ruled_in = int_at(cursor, 0);
        doubt->ruled_by = kept_text(cursor, 1, arena);
        doubt->ruled_because = kept_text(cursor, 2, arena);
    }
}

void store_open_doubts(Store *store, ShipMonth which, Findings *doubts)
{
    for (Cursor cursor = QUERY(
             store,
             "SELECT code, start_time, end_time FROM doubt JOIN finding USING (closing, month, "
             "ship, number) WHERE (closing, month, ship) = (0, ?, ?) AND ruled_in IS NULL",
             as_int(which.month), as_int(db_ship_id(store, which.ship)));
         cursor_next(cursor);)
        LIST_ADD(doubts,
                 (Finding){.code = finding_from_key(text_at(cursor, 0)),
                           .doubt = {.start = int_at(cursor, 1), .end = int_at(cursor, 2)}});
}

void store_count_rulings(Store *store, Map *counts)
{
    for (Cursor cursor = QUERY(store,
                               "SELECT substr(subject, -?), count(*) FROM journal INDEXED BY "
                               "journal_by_action WHERE action IN ('confirm', 'strike') GROUP BY 1",
                               as_int(sizeof(DoubtId) - 1));
         cursor_next(cursor);)
        map_put_text(counts, text_at(cursor, 0), (size_t)int_at(cursor, 1));
}
