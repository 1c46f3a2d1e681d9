/* For lib/store alone: prepared statements with bound values. */
#pragma once

#include "model/registry.h"
#include "model/row_header.h"
#include "store/store.h"

#include <sqlite3.h>

/* The store's ids for the registry's ships or grades, and back. */
typedef struct {
    LIST(int64_t) ids;    /* by index in the registry */
    LIST(size_t) indexes; /* by id; NOT_FOUND for one that is not listed */
} IdMap;

struct Store {
    sqlite3 *db;
    Arena arena;
    const char *path;
    Error error;
    bool is_damaged;
    int older_format;
    /* A writer's own descriptor of the file, or -1. Closing it drops SQLite's locks, so it goes
     * last. */
    int file;
    int64_t flushed_size;
    Store *original;     /* if this is a private copy */
    Map statement_index; /* by the address of the SQL */
    LIST(sqlite3_stmt *) statements;
    const Registry *registry;
    IdMap ships;
    IdMap grades;
    Map parsed_index; /* by id */
    LIST(struct CachedVersion *) parsed_versions;
    Arena parsed_arena;
    struct EntryTraffic *traffic;
    struct {
        const char *insert, *select;
    } record_sql[FILE_KIND_COUNT]; /* made when first wanted */
};

/* In KiB. A writer syncs whenever its cache is full; a reader has the system's behind it. */
#define WRITERS_CACHE "PRAGMA cache_size = -12000"
#define READERS_CACHE "PRAGMA cache_size = -1000"

/* Never NULL: a failure is the store's error. A NULL `path` gives a temporary store. */
Store *db_connect(const char *path, StoreAccess access);
void db_copy_pages(Store *from, Store *to);

typedef struct {
    enum { VALUE_END, VALUE_NULL, VALUE_INT, VALUE_REAL, VALUE_TEXT, VALUE_BLOB } type;
    int64_t integer; /* also a blob's size */
    double real;
    const void *bytes;
} Value;

static inline Value as_int(int64_t integer)
{
    return (Value){VALUE_INT, .integer = integer};
}

/* NULL for 0. */
static inline Value as_id(int64_t id)
{
    return (Value){id == 0 ? VALUE_NULL : VALUE_INT, .integer = id};
}

/* NULL for an empty figure. */
static inline Value as_real(double real)
{
    return (Value){is_empty(real) ? VALUE_NULL : VALUE_REAL, .real = real};
}

/* NULL for NULL. */
static inline Value as_text(const char *text)
{
    return (Value){VALUE_TEXT, .bytes = text};
}

static inline Value as_blob(const void *bytes, size_t size)
{
    return (Value){VALUE_BLOB, (int64_t)size, .bytes = bytes};
}

#define NO_VALUES ((Value){VALUE_END})
#define VALUES(...) ((const Value[]){__VA_ARGS__, NO_VALUES})

/* Must be stepped to its end. */
typedef struct {
    Store *store;
    sqlite3_stmt *statement;
} Cursor;

/* `sql` must be a literal: its address names the prepared statement. */
Cursor db_query(Store *store, const char *sql, const Value *values);
bool cursor_next(Cursor cursor);
void db_run(Store *store, const char *sql, const Value *values);
/* The first column of the last row; 0 if there is none. */
int64_t db_int(Store *store, const char *sql, const Value *values);
/* Returns the new row's id. */
int64_t db_insert(Store *store, const char *sql, const Value *values);
void db_script(Store *store, const char *sql);
/* Notes SQLite's result code, unless it is a success. */
bool db_succeeded(Store *store, int code);
/* Notes that the store holds what this program cannot have written. */
void db_damaged(Store *store, const char *what);

#define QUERY(store, sql, ...) db_query(store, sql, VALUES(__VA_ARGS__))
#define RUN(store, sql, ...) db_run(store, sql, VALUES(__VA_ARGS__))
#define QUERY_INT(store, sql, ...) db_int(store, sql, VALUES(__VA_ARGS__))
#define INSERT(store, sql, ...) db_insert(store, sql, VALUES(__VA_ARGS__))

static inline int64_t int_at(Cursor cursor, int column)
{
    return sqlite3_column_int64(cursor.statement, column);
}

static inline int32_t small_at(Cursor cursor, int column)
{
    return sqlite3_column_int(cursor.statement, column);
}

static inline bool is_null_at(Cursor cursor, int column)
{
    return sqlite3_column_type(cursor.statement, column) == SQLITE_NULL;
}

/* EMPTY for NULL. */
static inline double real_at(Cursor cursor, int column)
{
    double real = sqlite3_column_double(cursor.statement, column);
    return real == 0 && is_null_at(cursor, column) ? EMPTY : real;
}

/* "" for NULL. It lasts until the next step. */
static inline const char *text_at(Cursor cursor, int column)
{
    const char *text = (const char *)sqlite3_column_text(cursor.statement, column);
    return text == NULL ? "" : text;
}

static inline const char *kept_text(Cursor cursor, int column, Arena *arena)
{
    return arena_text(arena, text_at(cursor, column));
}

/* A value of an enum whose last is `last`. */
int enum_at(Cursor cursor, int column, int last);
Month month_at(Cursor cursor, int column);

/* A record's doubles, listed once as X(column, member), make the SQL and bind or fetch them. */
#define FIGURE_NAME(column, member) ", " #column
#define FIGURE_SLOT(column, member) ", ?"
#define FIGURE_VALUE(column, member) , as_real(record->member)
#define FIGURE_FETCH(column, member) record->member = real_at(cursor, next_column++);

void db_connect_entries(Store *store);

/* 0 and NO_SHIP stand for each other. */
int64_t db_ship_id(const Store *store, size_t ship);
size_t db_ship_at(Cursor cursor, int column);

/* The figures that every format has had. A closing's digest rests on this list. */
#define ACCOUNT_FIGURE_COLUMNS                                                                     \
    "series, ship_group, method, from_statement, power_source, natural_costing, capacity_t, "      \
    "power_kw, norm_main, norm_aux, norm_port, assigned_laden_kn, assigned_half_kn, "              \
    "assigned_ballast_kn, coverage, underway_h, port_h, miles, fuel_std_t, power_factor, "         \
    "co2_per_std_t, economy_laden_h, economy_half_h, economy_ballast_h, economy_laden_miles, "     \
    "economy_half_miles, economy_ballast_miles, economy_h, economy_miles, time_gain_h, norm_t, "   \
    "corrected_norm_t, result_t, saving_norm_t, saving_curve_t, saving_t, co2_avoided_t, price, "  \
    "money, bonus_t"

#define MODE_FIGURE_COLUMNS                                                                        \
    "grade, verdict, curve_verdict, cargo_t, hours, miles, assigned_kn, time_gain_h, "             \
    "assigned_t_per_mile, economy_t_per_mile, saving_curve_t, saving_t, calorific_factor, "        \
    "natural_t, price, money"

#define BALANCE_COLUMNS "ship, grade, opening_t, bunkered_t, consumed_t, closing_t, residual_t"
