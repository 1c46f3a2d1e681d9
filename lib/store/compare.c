#include "store/compare.h"

#include "base/text.h"
#include "store/db.h"
#include "store/tables.h"

#define UNDIGESTED(at)                                                                             \
    at " IN (SELECT number FROM journal WHERE action = 'close' AND number <= ?1 AND detail NOT "   \
       "GLOB '*" FROZEN_MARK "*')"
#define IF_UNDIGESTED " WHERE (closing = 0 AND ?2) OR " UNDIGESTED("closing")
#define IN_UNDIGESTED_MONTH(at)                                                                    \
    "(?2 OR " at " IN (SELECT month FROM closed_month WHERE " UNDIGESTED("closing") "))"
#define SHIP_MONTH "SELECT " SQL_SHIP("?2") " || ' ' || " SQL_MONTH("?1")

typedef struct {
    const char *part;
    const char *rows;  /* ordered by its first `keys` columns */
    const char *label; /* given the row's first LABEL_VALUES columns */
    int keys;
} ComparedPart;

enum { LABEL_VALUES = 5 };

static const ComparedPart DEFINITIONS = {
    "database",
    "SELECT name, type, sql FROM sqlite_schema WHERE name NOT LIKE 'sqlite%' ORDER BY name",
    "SELECT 'the definition of ' || ?1", 1};

/* For what an earlier release worked out, up to record ?1; with its open months if ?2. */
static const ComparedPart OLD_CLOSINGS = {
    "closing",
    "SELECT month, closing, edition, price, iif(year_price_by <= ?1, year_price_by, NULL) AS "
    "year_price_by, iif(year_price_by <= ?1, year_price, NULL) AS year_price, iif(reopened <= ?1, "
    "reopened, NULL) AS reopened FROM closed_month WHERE closing <= ?1 ORDER BY 1, 2",
    "SELECT " SQL_MONTH("?1"), 2};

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
    const char *source;  /* of `rebuilt`, for messages */
    const char *ignored; /* a pattern of columns */
    Map *named;          /* if given, a ship-month that differs is only named, and once */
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
        const char *column = sqlite3_column_name(kept.statement, i);
        if (order_at(kept, rebuilt, i) == 0 || text_matches(comparer->ignored, column))
            continue;
        Arena arena = {0};
        const char *label = label_of(comparison, comparer->named == NULL ? rebuilt : kept, &arena);
        if (comparer->named == NULL)
            differences_add(comparer->differences, comparison->part,
                            "%s: %s is %s in the store, but %s give %s", label, column,
                            shown_at(kept, i, &arena), comparer->source,
                            shown_at(rebuilt, i, &arena));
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

static void compare_derived(const Comparer *comparer, const DerivedTable *table, const char *part,
                            const char *condition)
{
    Buffer sql = {0};
    buffer_format(&sql, "SELECT * FROM %s WHERE %s ORDER BY 1", table->name, condition);
    for (int key = 2; key <= table->keys; key++)
        buffer_format(&sql, ", %d", key);
    /* Both stores know the statement by this address, and `kept` is closed last. */
    compare_table(comparer, &(ComparedPart){part, buffer_finish(&sql, &comparer->kept->arena),
                                            table->label, table->keys});
}

void store_compare(Store *kept, Store *rebuilt, Differences *differences)
{
    Comparer comparer = {kept,
                         rebuilt,
                         &NO_VALUES,
                         differences,
                         .source = "the journal and the kept files",
                         .ignored = "needs_reread"};
    compare_table(&comparer, &DEFINITIONS);
    for (const DerivedTable *table = DERIVED_TABLES; table->name != NULL; table++)
        if (table->part != NULL)
            compare_derived(&comparer, table, table->part, "true");
}

void store_forget_accounts(Store *store)
{
    for (const DerivedTable *table = DERIVED_TABLES; table->name != NULL; table++)
        if (table->is_accounted)
            db_script(store,
                      arena_format(&store->arena, "DELETE FROM %s WHERE closing = 0", table->name));
}

/* An acceptance is of a month's history, which only the journal's replay can check. */
void store_compare_recount(Store *kept, Store *recounted, Differences *differences)
{
    Comparer comparer = {kept,
                         recounted,
                         &NO_VALUES,
                         differences,
                         .source = "the kept files, read and accounted anew,",
                         .ignored = "accepted*"};
    for (const DerivedTable *table = DERIVED_TABLES; table->name != NULL; table++)
        if (table->part != NULL && table->is_accounted)
            compare_derived(&comparer, table, "recount", "closing = 0");
}

void store_compare_old(Store *kept, Store *rebuilt, int64_t last, bool open_months_too,
                       Differences *differences)
{
    Comparer comparer = {kept,
                         rebuilt,
                         VALUES(as_int(last)),
                         differences,
                         .source = "the journal and the kept files",
                         .ignored = ""};
    compare_table(&comparer, &OLD_CLOSINGS);
    Map named = {0};
    comparer.values = VALUES(as_int(last), as_int(open_months_too));
    comparer.named = &named;
    for (size_t i = 0; i < COUNT(OLD_FIGURES); i++)
        compare_table(&comparer, &OLD_FIGURES[i]);
    map_free(&named);
}
