#include "store/logged.h"

#include "store/db.h"

#include <endian.h>

/* A day's activity, load and whether it is doubted, a byte each; then its floats, lowest first. */
enum { DAY_MARKS = 3, DAY_FLOATS = 5, DAY_SIZE = DAY_MARKS + DAY_FLOATS * sizeof(float) };

static void pack_day(const LoggedDay *day, Buffer *out)
{
    const uint8_t marks[DAY_MARKS] = {(uint8_t)day->activity, (uint8_t)day->load, day->is_doubted};
    const float figures[DAY_FLOATS] = {day->hours, day->port_h, day->miles, day->fuel_t,
                                       day->power_kw};
    uint32_t words[DAY_FLOATS];
    memcpy(words, figures, sizeof words);
    for (size_t i = 0; i < DAY_FLOATS; i++)
        words[i] = htole32(words[i]);
    buffer_add(out, marks, sizeof marks);
    buffer_add(out, words, sizeof words);
}

static LoggedDay unpack_day(const uint8_t *bytes)
{
    uint32_t words[DAY_FLOATS];
    float figures[DAY_FLOATS];
    memcpy(words, bytes + DAY_MARKS, sizeof words);
    for (size_t i = 0; i < DAY_FLOATS; i++)
        words[i] = le32toh(words[i]);
    memcpy(figures, words, sizeof figures);
    return (LoggedDay){.activity = (Activity)SMALLER(bytes[0], ACTIVITY_PORT),
                       .load = (Load)SMALLER(bytes[1], LOAD_UNSTATED),
                       .is_doubted = bytes[2] != 0,
                       .hours = figures[0],
                       .port_h = figures[1],
                       .miles = figures[2],
                       .fuel_t = figures[3],
                       .power_kw = figures[4]};
}

void store_add_logged(Store *store, size_t ship, const LoggedMonth *logged)
{
    Buffer days = {0};
    EACH (day, &logged->days)
        pack_day(day, &days);
    RUN(store, "INSERT INTO logged_month VALUES (?, ?, ?, ?, ?, ?, ?)",
        as_int(db_ship_id(store, ship)), as_int(logged->month), as_real(logged->underway_h),
        as_real(logged->port_h), as_real(logged->power_kw), as_real(logged->fuel_std_t),
        as_blob(days.bytes, days.length));
    buffer_free(&days);
}

void store_load_logged(Store *store, size_t ship, Month first, Month last, Arena *arena,
                       LoggedMonths *months)
{
    for (Cursor cursor =
             QUERY(store,
                   "SELECT month, underway_h, port_h, power_kw, fuel_std_t, days FROM "
                   "logged_month WHERE ship = ? AND month BETWEEN ? AND ? ORDER BY month",
                   as_int(db_ship_id(store, ship)), as_int(first), as_int(last));
         cursor_next(cursor);) {
        const uint8_t *bytes = sqlite3_column_blob(cursor.statement, 5);
        size_t count = (size_t)sqlite3_column_bytes(cursor.statement, 5) / DAY_SIZE;
        LoggedDay *days = arena_new(arena, count, sizeof *days);
        for (size_t i = 0; i < count; i++)
            days[i] = unpack_day(bytes + i * DAY_SIZE);
        LIST_ADD(months, (LoggedMonth){.month = month_at(cursor, 0),
                                       .underway_h = real_at(cursor, 1),
                                       .port_h = real_at(cursor, 2),
                                       .power_kw = real_at(cursor, 3),
                                       .fuel_std_t = real_at(cursor, 4),
                                       .days = {days, count}});
    }
}

Month store_last_logged(Store *store, size_t ship, Month last)
{
    return (Month)QUERY_INT(store,
                            "SELECT max(month) FROM logged_month WHERE ship = ? AND month <= ?",
                            as_int(db_ship_id(store, ship)), as_int(last));
}
