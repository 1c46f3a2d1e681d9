#include "store/balances.h"

#include "store/db.h"

static void fetch_balances(Cursor cursor, Arena *arena, Balances *balances)
{
    const Registry *registry = cursor.store->registry;
    while (cursor_next(cursor)) {
        size_t grade = registry_find_grade(registry, text_at(cursor, 1));
        LIST_ADD(balances,
                 (Balance){.ship = db_ship_at(cursor, 0),
                           .grade = grade == NOT_FOUND ? kept_text(cursor, 1, arena)
                                                       : registry->grades.items[grade].name,
                           .opening_t = real_at(cursor, 2),
                           .bunkered_t = real_at(cursor, 3),
                           .consumed_t = real_at(cursor, 4),
                           .closing_t = real_at(cursor, 5),
                           .residual_t = real_at(cursor, 6),
                           .gap_h = real_at(cursor, 7)});
    }
}

void store_add_balances(Store *store, ShipMonth which, const Balances *balances)
{
    Value month = as_int(which.month);
    Value ship = as_int(db_ship_id(store, which.ship));
    EACH (balance, balances)
        RUN(store, "INSERT INTO balance VALUES (0, ?, ?, ?, ?, ?, ?, ?, ?, ?)", month, ship,
            as_text(balance->grade), as_real(balance->opening_t), as_real(balance->bunkered_t),
            as_real(balance->consumed_t), as_real(balance->closing_t), as_real(balance->residual_t),
            as_real(balance->gap_h));
}

void store_load_balances(Store *store, int64_t closing, Month month, Arena *arena,
                         Balances *balances)
{
    fetch_balances(QUERY(store,
                         "SELECT " BALANCE_COLUMNS
                         ", gap_h FROM balance WHERE closing = ? AND month = ?",
                         as_int(closing), as_int(month)),
                   arena, balances);
}

void store_previous_balances(Store *store, ShipMonth which, Arena *arena, Balances *balances)
{
    Value ship = as_int(db_ship_id(store, which.ship));
    Month previous = (Month)QUERY_INT(
        store, "SELECT max(month) FROM balance WHERE ship = ? AND closing = 0 AND month < ?", ship,
        as_int(which.month));
    if (previous == NO_MONTH)
        return;
    fetch_balances(
        QUERY(store,
              "SELECT " BALANCE_COLUMNS
              ", gap_h + ? FROM balance WHERE closing = 0 AND month = ? AND ship = ?",
              as_real(hours_between(month_start(previous + 1), month_start(which.month))),
              as_int(previous), ship),
        arena, balances);
}
