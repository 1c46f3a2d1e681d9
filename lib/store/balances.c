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

bool store_has_balances(Store *store, size_t ship)
{
    return QUERY_INT(store, "SELECT EXISTS (SELECT 1 FROM balance WHERE ship = ?)",
                     as_int(db_ship_id(store, ship))) != 0;
}

bool store_save_balances(Store *store, ShipMonth which, const Balances *balances)
{
    Value month = as_int(which.month);
    Value ship = as_int(db_ship_id(store, which.ship));
    int64_t same = 0;
    EACH (balance, balances)
        same += QUERY_INT(store,
                          "SELECT count(*) FROM balance WHERE closing = 0 AND month = ? AND ship = "
                          "? AND grade = ? AND closing_t = ? AND gap_h = ?",
                          month, ship, as_text(balance->grade), as_real(balance->closing_t),
                          as_real(balance->gap_h));
    RUN(store, "DELETE FROM balance WHERE closing = 0 AND month = ? AND ship = ?", month, ship);
    bool differs = same != sqlite3_changes(store->db) || same != (int64_t)balances->count;
    EACH (balance, balances)
        RUN(store, "INSERT INTO balance VALUES (0, ?, ?, ?, ?, ?, ?, ?, ?, ?)", month, ship,
            as_text(balance->grade), as_real(balance->opening_t), as_real(balance->bunkered_t),
            as_real(balance->consumed_t), as_real(balance->closing_t), as_real(balance->residual_t),
            as_real(balance->gap_h));
    return differs;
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

Month store_next_month(Store *store, ShipMonth which)
{
    return (Month)QUERY_INT(store,
                            "SELECT month FROM account WHERE closing = 0 AND month > ? AND ship = "
                            "? ORDER BY month LIMIT 1",
                            as_int(which.month), as_int(db_ship_id(store, which.ship)));
}
