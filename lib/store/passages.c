#include "store/passages.h"

#include "store/db.h"

static Value as_time(Time time)
{
    return time == NO_TIME ? as_text(NULL) : as_int(time);
}

static Time time_at(Cursor cursor, int column)
{
    return is_empty(real_at(cursor, column)) ? NO_TIME : int_at(cursor, column);
}

void store_add_passages(Store *store, const Passages *passages)
{
    EACH (passage, passages)
        if (passage->header.status != ROW_REPEAT)
            RUN(store, "INSERT INTO passage VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                as_int(db_ship_id(store, passage->ship)), as_int(passage->departed),
                as_int(passage->header.parsed->id), as_int(passage->header.line),
                as_int(passage->header.turn), as_time(passage->due), as_time(passage->arrived),
                as_int(passage->has_only_dates), as_real(passage->distance),
                as_real(passage->cargo_t), as_real(passage->reserve_h), as_text(passage->voyage),
                as_text(passage->from_port), as_text(passage->to_port));
}

void store_load_passages(Store *store, RowRange range, Arena *arena, Passages *passages)
{
    passages->count = 0;
    for (Cursor cursor = QUERY(
             store,
             "SELECT parsed, line, turn, departed, due, arrived, only_dates, distance, cargo_t, "
             "reserve_h, voyage, from_port, to_port FROM passage WHERE ship = ? AND departed >= ? "
             "AND departed < ?",
             as_int(db_ship_id(store, range.ship)), as_int(range.first), as_int(range.end));
         cursor_next(cursor);) {
        const ParsedVersion *parsed = db_parsed_version_for(store, int_at(cursor, 0), range);
        if (parsed != NULL)
            LIST_ADD(passages, (Passage){.header = {.parsed = parsed,
                                                    .line = small_at(cursor, 1),
                                                    .turn = small_at(cursor, 2)},
                                         .ship = range.ship,
                                         .departed = int_at(cursor, 3),
                                         .due = time_at(cursor, 4),
                                         .arrived = time_at(cursor, 5),
                                         .has_only_dates = int_at(cursor, 6) != 0,
                                         .distance = real_at(cursor, 7),
                                         .cargo_t = real_at(cursor, 8),
                                         .reserve_h = real_at(cursor, 9),
                                         .voyage = kept_text(cursor, 10, arena),
                                         .from_port = kept_text(cursor, 11, arena),
                                         .to_port = kept_text(cursor, 12, arena)});
    }
    db_apply_versions(store, KIND_PASSAGES, range, passages->items, passages->count,
                      sizeof(Passage));
}

Time store_first_open_departure(Store *store, size_t ship)
{
    Time departed = NO_TIME;
    /* Nearly every passage was once listed with no arrival, in a row that has been dropped. */
    for (Cursor cursor = QUERY(
             store,
             "SELECT min(departed) FROM passage p WHERE ship = ? AND arrived IS NULL AND NOT "
             "EXISTS "
             "(SELECT 1 FROM dropped d JOIN parsed_version r ON r.id = d.dropped_by WHERE (d.kind, "
             "d.ship, "
             "d.at, d.parsed, d.line) = (?, p.ship, p.departed, p.parsed, p.line) AND r.retired "
             "IS NULL)",
             as_int(db_ship_id(store, ship)), as_int(KIND_PASSAGES));
         cursor_next(cursor);)
        departed = time_at(cursor, 0);
    return departed;
}

bool store_has_passages(Store *store)
{
    return QUERY_INT(store, "SELECT EXISTS (SELECT 1 FROM passage)", NO_VALUES) != 0;
}
