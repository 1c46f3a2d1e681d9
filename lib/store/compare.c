#include "store/compare.h"

#include "base/text.h"
#include "store/db.h"

#define SHIP(at) "coalesce((SELECT name FROM ship WHERE id = " at "), 'an unknown ship')"
#define MONTH(at) "printf('%04d-%02d', " at " / 12, " at " % 12 + 1)"
#define FILE_OF(at)                                                                                \
    "coalesce((SELECT path FROM file f JOIN reading r ON r.file = f.id WHERE r.id = " at           \
    "), 'an unknown file')"
#define COPY(at) "iif(" at " = 0, '', ' as closed')"

typedef struct {
    const char *part;
    const char *rows;  /* ordered by its first `keys` columns */
    const char *label; /* given the row's first LABEL_VALUES columns */
    int keys;
} Comparison;

enum { LABEL_VALUES = 5 };

/* Findings are advice in the words of one release, and the caches hold no figure. */
static const Comparison COMPARISONS[] = {
    {"database",
     "SELECT name, type, sql FROM sqlite_schema WHERE name NOT LIKE 'sqlite%' ORDER BY name",
     "SELECT 'the definition of ' || ?1", 1},
    {"registry", "SELECT * FROM ship ORDER BY id", "SELECT 'ship ' || ?2", 1},
    {"registry", "SELECT * FROM grade ORDER BY id", "SELECT 'grade ' || ?2", 1},
    {"file", "SELECT id, path FROM file ORDER BY id", "SELECT ?2", 1},
    {"file", "SELECT * FROM reading ORDER BY id", "SELECT 'a reading of ' || " FILE_OF("?1"), 1},
    {"file", "SELECT * FROM reading_ship ORDER BY reading, ship",
     "SELECT 'the span of ' || " SHIP("?2") " || ' in ' || " FILE_OF("?1"), 2},
    {"entry", "SELECT * FROM entry ORDER BY ship, at, reading, turn",
     "SELECT " FILE_OF("?3") " || ':' || ?5 || ' (' || " SHIP(
         "?1") " || ', ' || datetime(?2, 'unixepoch') || ')'",
     4},
    {"statement", "SELECT * FROM statement ORDER BY ship, month, reading",
     "SELECT " FILE_OF("?3") " || ':' || ?4 || ' (' || " SHIP("?1") " || ', ' || " MONTH(
         "?2") " || ')'",
     3},
    {"payment", "SELECT * FROM payment ORDER BY reading, line",
     "SELECT " FILE_OF("?1") " || ':' || ?2", 2},
    {"correction", "SELECT * FROM dropped ORDER BY 1, 2, 3, 4, 5, 6",
     "SELECT 'the dropping of ' || " FILE_OF("?4") " || ':' || ?5", 6},
    {"correction", "SELECT * FROM fate ORDER BY 1, 2, 3, 4, 5",
     "SELECT 'the superseding of ' || " FILE_OF("?4") " || ':' || ?5", 5},
    {"closing", "SELECT * FROM closed_month ORDER BY month, closing", "SELECT " MONTH("?1"), 2},
    {"result", "SELECT * FROM account ORDER BY closing, month, ship",
     "SELECT " SHIP("?3") " || ' ' || " MONTH("?2") " || " COPY("?1"), 3},
    {"result", "SELECT * FROM mode ORDER BY closing, month, ship, number",
     "SELECT " SHIP("?3") " || ' ' || " MONTH("?2") " || " COPY("?1") " || ', mode ' || ?4", 4},
    {"result", "SELECT * FROM leg ORDER BY month, ship, number",
     "SELECT " SHIP("?2") " || ' ' || " MONTH("?1") " || ', a passage'", 3},
    {"result", "SELECT * FROM movement ORDER BY month, ship, record",
     "SELECT " SHIP("?2") " || ' ' || " MONTH("?1") " || ', as moved by record ' || ?3", 3},
};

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

static const char *label_of(const Comparison *comparison, Cursor row, Arena *arena)
{
    const char *label = "";
    Cursor cursor = QUERY(row.store, comparison->label, NO_VALUES);
    for (int i = 0; i < SMALLER(LABEL_VALUES, sqlite3_bind_parameter_count(cursor.statement)); i++)
        sqlite3_bind_value(cursor.statement, i + 1, sqlite3_column_value(row.statement, i));
    while (cursor_next(cursor))
        label = arena_text(arena, text_at(cursor, 0));
    return label;
}

static const char *shown_at(Cursor cursor, int column, Arena *arena)
{
    int type = type_at(cursor, column);
    return type == SQLITE_NULL   ? "empty"
           : type == SQLITE_BLOB ? "some bytes"
                                 : text_shorten(arena, text_at(cursor, column), 60);
}

static void compare_row(const Comparison *comparison, Cursor kept, Cursor rebuilt,
                        Differences *differences)
{
    int columns =
        SMALLER(sqlite3_column_count(kept.statement), sqlite3_column_count(rebuilt.statement));
    for (int i = comparison->keys; i < columns; i++) {
        if (order_at(kept, rebuilt, i) == 0)
            continue;
        Arena arena = {0};
        differences_add(differences, comparison->part,
                        "%s: %s is %s in the store, but the journal and the kept files give %s",
                        label_of(comparison, rebuilt, &arena),
                        sqlite3_column_name(kept.statement, i), shown_at(kept, i, &arena),
                        shown_at(rebuilt, i, &arena));
        arena_free(&arena);
    }
}

static void compare_table(const Comparison *comparison, Store *kept_store, Store *rebuilt_store,
                          Differences *differences)
{
    Cursor kept = QUERY(kept_store, comparison->rows, NO_VALUES);
    Cursor rebuilt = QUERY(rebuilt_store, comparison->rows, NO_VALUES);
    bool has_kept = cursor_next(kept);
    bool has_rebuilt = cursor_next(rebuilt);
    while ((has_kept || has_rebuilt) && store_is_sound(kept_store) &&
           store_is_sound(rebuilt_store)) {
        int order = has_rebuilt - has_kept;
        for (int i = 0; i < comparison->keys && order == 0; i++)
            order = order_at(kept, rebuilt, i);
        Arena arena = {0};
        if (order == 0)
            compare_row(comparison, kept, rebuilt, differences);
        else if (order < 0)
            differences_add(
                differences, comparison->part,
                "%s is in the store, but nothing in the journal or the kept files gives it",
                label_of(comparison, kept, &arena));
        else
            differences_add(differences, comparison->part, "%s is missing from the store",
                            label_of(comparison, rebuilt, &arena));
        arena_free(&arena);
        has_kept = order <= 0 ? cursor_next(kept) : has_kept;
        has_rebuilt = order >= 0 ? cursor_next(rebuilt) : has_rebuilt;
    }
}

void store_compare(Store *kept, Store *rebuilt, Differences *differences)
{
    for (size_t i = 0; i < COUNT(COMPARISONS); i++)
        compare_table(&COMPARISONS[i], kept, rebuilt, differences);
}
