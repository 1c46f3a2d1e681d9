#include "store/closings.h"

#include "store/db.h"
#include "store/results.h"

void store_closings(Store *store, Month first, Month last, bool reopened, Closings *closings)
{
    for (Cursor cursor =
             QUERY(store,
                   "SELECT c.month, c.closing, c.edition, j.number, j.link, c.price, "
                   "c.year_price_by, c.year_price, c.reopened FROM closed_month c "
                   "JOIN journal j ON j.number = coalesce(c.year_price_by, c.closing) WHERE "
                   "c.month BETWEEN ? AND ? AND (c.reopened IS NOT NULL) = ? ORDER BY 1, 2",
                   as_int(first), as_int(last), as_int(reopened));
         cursor_next(cursor);)
        LIST_ADD(closings, (Closing){
                               .month = month_at(cursor, 0),
                               .record = int_at(cursor, 1),
                               .edition = int_at(cursor, 2),
                               .finished_by = int_at(cursor, 3),
                               .link = digest_from_hex(text_at(cursor, 4)),
                               .price = real_at(cursor, 5),
                               .year_price_frozen = !is_null_at(cursor, 6),
                               .year_price = real_at(cursor, 7),
                               .reopened = int_at(cursor, 8),
                           });
}

Closing store_closing(Store *store, Month month)
{
    Closings closings = {0};
    store_closings(store, month, month, false, &closings);
    Closing closing = closings.count > 0 ? closings.items[0] : (Closing){.month = month};
    LIST_FREE(&closings);
    return closing;
}

bool store_quarter_is_closed(Store *store, Period quarter)
{
    for (Month month = quarter.first; month <= quarter.last; month++)
        if (store_closing(store, month).record == 0)
            return false;
    return !period_ends_year(quarter) || store_closing(store, quarter.last).year_price_frozen;
}

void store_close_month(Store *store, Month month, int64_t record, int64_t edition, double price)
{
    db_script(store, "PRAGMA defer_foreign_keys = ON"); /* the record follows */
    RUN(store, "INSERT INTO closed_month (month, closing, edition, price) VALUES (?, ?, ?, ?)",
        as_int(month), as_int(record), as_int(edition), as_real(price));
    store_freeze_results(store, month, record);
}

void store_freeze_year_price(Store *store, Month december, int64_t record, double price)
{
    db_script(store, "PRAGMA defer_foreign_keys = ON");
    RUN(store,
        "UPDATE closed_month SET year_price_by = ?, year_price = ? WHERE month = ? AND reopened IS "
        "NULL AND year_price_by IS NULL",
        as_int(record), as_real(price), as_int(december));
}

void store_freeze_year_base(Store *store, Month december, int64_t record)
{
    if (QUERY_INT(store,
                  "SELECT count(*) = 3 AND count(year_price_by) = 1 AND "
                  "max(coalesce(year_price_by, closing)) = ?2 FROM closed_month "
                  "WHERE month BETWEEN ?1 - 2 AND ?1 AND reopened IS NULL",
                  as_int(december), as_int(record)) == 0)
        return;
    for (Month month = december - 11; month < december - 2; month++) {
        if (store_accounts_as_of(store, month, record) != LIVE)
            continue;
        RUN(store, "INSERT INTO year_base VALUES (?, ?)", as_int(record), as_int(month));
        store_freeze_accounts(store, month, -record);
    }
}

int64_t store_accounts_as_of(Store *store, Month month, int64_t record)
{
    return QUERY_INT(store,
                     "SELECT closing FROM closed_month WHERE month = ?1 AND closing <= ?2 AND "
                     "(reopened IS NULL OR reopened > ?2) "
                     "UNION ALL SELECT -closing FROM year_base WHERE closing = ?2 AND month = ?1",
                     as_int(month), as_int(record));
}

void store_reopen_month(Store *store, Month month, int64_t record)
{
    RUN(store, "UPDATE closed_month SET reopened = ? WHERE month = ? AND reopened IS NULL",
        as_int(record), as_int(month));
}

int64_t store_new_pay_rules_since(Store *store)
{
    int64_t upgrade = QUERY_INT(store,
                                "SELECT min(number) FROM journal WHERE action = 'upgrade' AND "
                                "subject NOT IN ('format 2', 'format 3') AND detail GLOB "
                                "'from format [123],*'",
                                NO_VALUES);
    int older = store_older_format(store);
    return upgrade == 0 && older != 0 && older <= 3 ? INT64_MAX : upgrade;
}
