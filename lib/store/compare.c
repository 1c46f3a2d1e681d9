#include "store/compare.h"

#include "base/text.h"
#include "store/db.h"

#define SHIP(at) "coalesce((SELECT name FROM ship WHERE id = " at "), 'an unknown ship')"
#define MONTH(at) "printf('%04d-%02d', " at " / 12, " at " % 12 + 1)"
#define FILE_OF(at)                                                                                \
    "coalesce((SELECT path FROM file f JOIN parsed_version r ON r.file = f.id WHERE r.id = " at    \
    "), 'an unknown file')"
#define UNDIGESTED(at)                                                                             \
    at " IN (SELECT number FROM journal WHERE action = 'close' AND number <= ?1 AND detail NOT "   \
       "GLOB '*" FROZEN_MARK "*')"
#define IF_UNDIGESTED " WHERE (closing = 0 AND ?2) OR " UNDIGESTED("closing")
#define IN_UNDIGESTED_MONTH(at)                                                                    \
    "(?2 OR " at " IN (SELECT month FROM closed_month WHERE " UNDIGESTED("closing") "))"
#define SHIP_MONTH "SELECT " SHIP("?2") " || ' ' || " MONTH("?1")
#define COPY(at) "iif(" at " = 0, '', ' as closed')"

typedef struct {
    const char *part;
    const char *rows;  /* ordered by its first `keys` columns */
    const char *label; /* given the row's first LABEL_VALUES columns */
    int keys;
} ComparedPart;

enum { LABEL_VALUES = 5 };

/* Findings are advice in the words of one release, and the caches hold no figure. */
static const ComparedPart COMPARISONS[] = {
    {"database",
     "SELECT name, type, sql FROM sqlite_schema WHERE name NOT LIKE 'sqlite%' ORDER BY name",
     "SELECT 'the definition of ' || ?1", 1},
    {"registry", "SELECT * FROM ship ORDER BY id", "SELECT 'ship ' || ?2", 1},
    {"registry", "SELECT * FROM grade ORDER BY id", "SELECT 'grade ' || ?2", 1},
    {"registry", "SELECT * FROM listing ORDER BY id", "SELECT 'the person ' || ?4", 1},
    {"registry", "SELECT * FROM former_group ORDER BY name", "SELECT 'the former group ' || ?1", 1},
    {"file", "SELECT id, path FROM file ORDER BY id", "SELECT ?2", 1},
    {"file", "SELECT * FROM file_name ORDER BY path", "SELECT 'the name ' || ?1", 1},
    {"file", "SELECT * FROM parsed_version ORDER BY id",
     "SELECT 'a parsed version of ' || " FILE_OF("?1"), 1},
    {"file", "SELECT * FROM ship_span ORDER BY parsed, ship",
     "SELECT 'the span of ' || " SHIP("?2") " || ' in ' || " FILE_OF("?1"), 2},
    {"entry", "SELECT * FROM entry ORDER BY ship, at, parsed, turn",
     "SELECT " FILE_OF("?3") " || ':' || ?5 || ' (' || " SHIP(
         "?1") " || ', ' || datetime(?2, 'unixepoch') || ')'",
     4},
    {"statement", "SELECT * FROM statement ORDER BY ship, month, parsed",
     "SELECT " FILE_OF("?3") " || ':' || ?4 || ' (' || " SHIP("?1") " || ', ' || " MONTH(
         "?2") " || ')'",
     3},
    {"payment", "SELECT * FROM payment ORDER BY parsed, line",
     "SELECT " FILE_OF("?1") " || ':' || ?2", 2},
    {"passage", "SELECT * FROM passage ORDER BY ship, departed, parsed, line",
     "SELECT " FILE_OF("?3") " || ':' || ?4", 4},
    {"correction", "SELECT * FROM dropped ORDER BY 1, 2, 3, 4, 5, 6",
     "SELECT 'the dropping of ' || " FILE_OF("?4") " || ':' || ?5", 6},
    {"correction", "SELECT * FROM row_status ORDER BY 1, 2, 3, 4, 5",
     "SELECT 'the superseding of ' || " FILE_OF("?4") " || ':' || ?5", 5},
    {"correction", "SELECT * FROM moved ORDER BY 1, 2, 3, 4, 5",
     "SELECT 'the new line of ' || " FILE_OF("?4") " || ':' || ?5", 5},
    {"closing", "SELECT * FROM closed_month ORDER BY month, closing", "SELECT " MONTH("?1"), 2},
    {"closing", "SELECT * FROM year_base ORDER BY 1, 2",
     "SELECT 'the base of Q4 in ' || " MONTH("?2"), 2},
    {"result", "SELECT * FROM account ORDER BY closing, month, ship",
     "SELECT " SHIP("?3") " || ' ' || " MONTH("?2") " || " COPY("?1"), 3},
    {"result", "SELECT * FROM mode ORDER BY closing, month, ship, number",
     "SELECT " SHIP("?3") " || ' ' || " MONTH("?2") " || " COPY("?1") " || ', mode ' || ?4", 4},
    {"result", "SELECT * FROM balance ORDER BY closing, month, ship, grade",
     "SELECT " SHIP("?3") " || ' ' || " MONTH("?2") " || " COPY(
         "?1") " || ', the balance of ' || ?4",
     4},
    {"result", "SELECT * FROM doubt ORDER BY closing, month, ship, number",
     "SELECT " SHIP("?3") " || ' ' || " MONTH("?2") " || " COPY("?1") " || ', doubt ' || ?5", 4},
    {"ruling", "SELECT * FROM ruling ORDER BY month, ship, record",
     "SELECT " SHIP("?2") " || ' ' || " MONTH("?1") " || ', the ruling on ' || ?5", 3},
    {"result", "SELECT * FROM leg ORDER BY month, ship, number",
     "SELECT " SHIP("?2") " || ' ' || " MONTH("?1") " || ', a passage'", 3},
    {"result", "SELECT * FROM movement ORDER BY month, ship, record",
     "SELECT " SHIP("?2") " || ' ' || " MONTH("?1") " || ', as moved by record ' || ?3", 3},
};

/* For what an earlier release worked out, up to record ?1; with its open months if ?2. */
static const ComparedPart OLD_CLOSINGS = {
    "closing",
    "SELECT month, closing, edition, price, iif(year_price_by <= ?1, year_price_by, NULL) AS "
    "year_price_by, iif(year_price_by <= ?1, year_price, NULL) AS year_price, iif(reopened <= ?1, "
    "reopened, NULL) AS reopened FROM closed_month WHERE closing <= ?1 ORDER BY 1, 2",
    "SELECT " MONTH("?1"), 2};

/* Holds are left out: each release has its own, and no figure of a closed month rests on them. */
static const ComparedPart OLD_FIGURES[] = {
    {"its account",
     "SELECT month, ship, closing, saving_t, money, " ACCOUNT_FIGURE_COLUMNS
     " FROM account" IF_UNDIGESTED " ORDER BY 1, 2, 3",
     SHIP_MONTH, 3},
    {"a mode",
     "SELECT month, ship, closing, number, start_time, end_time, voyage, load, file, "
     "other_files, " MODE_FIGURE_COLUMNS " FROM mode" IF_UNDIGESTED " ORDER BY 1, 2, 3, 4",
     SHIP_MONTH, 4},
    {"its log's rows",
     "SELECT strftime('%Y', at, 'unixepoch') * 12 + strftime('%m', at, 'unixepoch') - 1 AS month, "
     "ship, total(miles) AS miles, total(fuel_1_t) + total(fuel_2_t) AS fuel_t, total(power_kw) + "
     "total(power_pct) AS power, total(span_s + at % 86400) AS times, total(activity + 8 * load) "
     "AS modes FROM entry WHERE parsed IN (SELECT id FROM parsed_version WHERE added <= ?1) GROUP "
     "BY 1, "
     "2 HAVING " IN_UNDIGESTED_MONTH("month") " ORDER BY 1, 2",
     SHIP_MONTH, 2},
    {"its statement",
     "SELECT month, ship, total(underway_h + port_h) AS hours, total(miles) AS miles, "
     "total(fuel_std_t) AS fuel_std_t, total(power_factor) AS power_factor FROM statement WHERE "
     "parsed IN (SELECT id FROM parsed_version WHERE added <= ?1) AND " IN_UNDIGESTED_MONTH(
         "month") " GROUP BY 1, 2 ORDER BY 1, 2",
     SHIP_MONTH, 2},
};

typedef struct {
    Store *kept;
    Store *rebuilt;
    const Value *values;
    Differences *differences;
    Map *named; /* if given, a ship-month that differs is only named, and once */
} Comparer;

void store_check_integrity(Store *store, Differences *differences)
{
    for (Cursor cursor = QUERY(store, "PRAGMA integrity_check(20)", NO_VALUES);
         cursor_next(cursor);)
        if (!text_is(text_at(cursor, 0), "ok"))
            differences_add(differences, "database", "%s", text_at(cursor, 0));
    for (Cursor cursor =
             QUERY(store,
                   "SELECT \"table\", parent, count(*) FROM pragma_foreign_key_check GROUP BY 1, 2",
                   NO_VALUES);
         cursor_next(cursor);)
        differences_add(differences, "database",
                        "%s rows of the table %s refer to rows of %s that are gone",
                        text_at(cursor, 2), text_at(cursor, 0), text_at(cursor, 1));
}

static int type_at(Cursor cursor, int column)
{
    return sqlite3_column_type(cursor.statement, column);
}

static int order_at(Cursor a, Cursor b, int column)
{
    if (type_at(a, column) != type_at(b, column))
        return COMPARE(type_at(a, column), type_at(b, column));
    switch (type_at(a, column)) {
    case SQLITE_NULL:
        return 0;
    case SQLITE_INTEGER:
        return COMPARE(int_at(a, column), int_at(b, column));
    case SQLITE_FLOAT: /* another machine's pow() may differ in the last place */
        return figures_differ(real_at(b, column), real_at(a, column))
                   ? COMPARE(real_at(a, column), real_at(b, column))
                   : 0;
    default: {
        const void *bytes[] = {sqlite3_column_blob(a.statement, column),
                               sqlite3_column_blob(b.statement, column)};
        int sizes[] = {sqlite3_column_bytes(a.statement, column),
                       sqlite3_column_bytes(b.statement, column)};
        int order = bytes[0] == NULL || bytes[1] == NULL
                        ? 0
                        : memcmp(bytes[0], bytes[1], (size_t)SMALLER(sizes[0], sizes[1]));
        return order != 0 ? order : COMPARE(sizes[0], sizes[1]);
    }
    }
}

static const char *label_of(const ComparedPart *comparison, Cursor row, Arena *arena)
{
    const char *label = "";
    Cursor cursor = QUERY(row.store, comparison->label, NO_VALUES);
    for (int i = 0; i < SMALLER(LABEL_VALUES, sqlite3_bind_parameter_count(cursor.statement)); i++)
        sqlite3_bind_value(cursor.statement, i + 1, sqlite3_column_value(row.statement, i));
    while (cursor_next(cursor))
        label = kept_text(cursor, 0, arena);
    return label;
}

static const char *shown_at(Cursor cursor, int column, Arena *arena)
{
    int type = type_at(cursor, column);
    return type == SQLITE_NULL   ? "empty"
           : type == SQLITE_BLOB ? "some bytes"
                                 : text_shorten(arena, text_at(cursor, column), 60);
}

static bool name_once(const Comparer *comparer, const char *label)
{
    bool is_new = map_get_text(comparer->named, label) == NOT_FOUND;
    map_put_text(comparer->named, label, 0);
    return is_new;
}

static void compare_row(const Comparer *comparer, const ComparedPart *comparison, Cursor kept,
                        Cursor rebuilt)
{
    int columns =
        SMALLER(sqlite3_column_count(kept.statement), sqlite3_column_count(rebuilt.statement));
    for (int i = comparison->keys; i < columns; i++) {
        if (order_at(kept, rebuilt, i) == 0)
            continue;
        Arena arena = {0};
        const char *label = label_of(comparison, comparer->named == NULL ? rebuilt : kept, &arena);
        const char *column = sqlite3_column_name(kept.statement, i);
        if (comparer->named == NULL)
            differences_add(comparer->differences, comparison->part,
                            "%s: %s is %s in the store, but the journal and the kept files give %s",
                            label, column, shown_at(kept, i, &arena), shown_at(rebuilt, i, &arena));
        else if (name_once(comparer, label))
            differences_add_unproven(comparer->differences,
                                     "%s: in %s, %s stands as %s, and today's rules give %s", label,
                                     comparison->part, column, shown_at(kept, i, &arena),
                                     shown_at(rebuilt, i, &arena));
        arena_free(&arena);
    }
}

static void note_lone_row(const Comparer *comparer, const ComparedPart *comparison, Cursor row)
{
    Arena arena = {0};
    const char *label = label_of(comparison, row, &arena);
    bool is_kept = row.store == comparer->kept;
    if (comparer->named == NULL)
        differences_add(
            comparer->differences, comparison->part, "%s %s", label,
            is_kept ? "is in the store, but nothing in the journal or the kept files gives it"
                    : "is missing from the store");
    else if (name_once(comparer, label))
        differences_add_unproven(
            comparer->differences, "%s: today's rules %s %s", label,
            is_kept ? "do not give" : "give what the store lacks:", comparison->part);
    arena_free(&arena);
}

static void compare_table(const Comparer *comparer, const ComparedPart *comparison)
{
    Cursor kept = db_query(comparer->kept, comparison->rows, comparer->values);
    Cursor rebuilt = db_query(comparer->rebuilt, comparison->rows, comparer->values);
    bool has_kept = cursor_next(kept);
    bool has_rebuilt = cursor_next(rebuilt);
    while ((has_kept || has_rebuilt) && store_is_sound(comparer->kept) &&
           store_is_sound(comparer->rebuilt)) {
        int order = has_rebuilt - has_kept;
        for (int i = 0; i < comparison->keys && order == 0; i++)
            order = order_at(kept, rebuilt, i);
        if (order == 0)
            compare_row(comparer, comparison, kept, rebuilt);
        else
            note_lone_row(comparer, comparison, order < 0 ? kept : rebuilt);
        has_kept = order <= 0 ? cursor_next(kept) : has_kept;
        has_rebuilt = order >= 0 ? cursor_next(rebuilt) : has_rebuilt;
    }
}

void store_compare(Store *kept, Store *rebuilt, Differences *differences)
{
    for (size_t i = 0; i < COUNT(COMPARISONS); i++)
        compare_table(&(Comparer){kept, rebuilt, &NO_VALUES, differences}, &COMPARISONS[i]);
}

void store_compare_old(Store *kept, Store *rebuilt, int64_t last, bool open_months_too,
                       Differences *differences)
{
    compare_table(&(Comparer){kept, rebuilt, VALUES(as_int(last)), differences}, &OLD_CLOSINGS);
    Map named = {0};
    for (size_t i = 0; i < COUNT(OLD_FIGURES); i++)
        compare_table(&(Comparer){kept, rebuilt, VALUES(as_int(last), as_int(open_months_too)),
                                  differences, &named},
                      &OLD_FIGURES[i]);
    map_free(&named);
}
