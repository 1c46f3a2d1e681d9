#include "store/db.h"

#include <errno.h>
#include <string.h>

void db_damaged(Store *store, const char *what)
{
    store->is_damaged |= error_is_clear(&store->error);
    error_set(&store->error, ERROR_SYSTEM, "the store %s is damaged (%s): restore it from a backup",
              store->path, what);
}

static const char *system_cause(Store *store, int code)
{
    int number = sqlite3_system_errno(store->db);
    number = number == 0 && (code & 0xFF) == SQLITE_IOERR ? errno : number;
    return (code & 0xFF) == SQLITE_FULL ? DEFERRED("the disk is full")
           : number != 0                ? message_errno(&store->arena, number)
                                        : sqlite3_errstr(code);
}

bool db_succeeded(Store *store, int code)
{
    Error *error = &store->error;
    switch (code & 0xFF) {
    case SQLITE_OK:
    case SQLITE_ROW:
    case SQLITE_DONE:
        return true;
    case SQLITE_NOMEM:
        out_of_memory();
    case SQLITE_BUSY:
        return error_set(error, ERROR_BUSY,
                         "the store %s is locked by another program, such as an SQL client: close "
                         "that program, and try again",
                         store->path);
    case SQLITE_NOTADB:
        return error_set(
            error, ERROR_SYSTEM,
            "%s is not a slowsteam store, or is damaged: move it away, or restore it from a backup",
            store->path);
    case SQLITE_READONLY:
        return error_set(error, ERROR_SYSTEM,
                         "cannot write the store %s: it or its folder is read-only", store->path);
    case SQLITE_CANTOPEN:
        return error_set(error, ERROR_SYSTEM, "cannot open the store %s: %s", store->path,
                         sqlite3_system_errno(store->db) == ENOENT
                             ? DEFERRED("its folder is read-only or missing")
                             : system_cause(store, code));
    case SQLITE_FULL:
    case SQLITE_IOERR:
        return error_set(error, ERROR_SYSTEM,
                         code == SQLITE_IOERR_READ ? N_("cannot read the store %s: %s")
                                                   : N_("cannot write the store %s: %s"),
                         store->path, system_cause(store, code));
    default:
        db_damaged(store, sqlite3_errmsg(store->db));
        return false;
    }
}

static sqlite3_stmt *prepare(Store *store, const char *sql)
{
    size_t known = map_get(&store->statement_index, &sql, sizeof sql);
    if (known != NOT_FOUND)
        return store->statements.items[known];
    sqlite3_stmt *statement = NULL;
    if (!db_succeeded(store, sqlite3_prepare_v3(store->db, sql, -1, SQLITE_PREPARE_PERSISTENT,
                                                &statement, NULL)))
        return NULL;
    map_put(&store->statement_index, &sql, sizeof sql, store->statements.count);
    LIST_ADD(&store->statements, statement);
    return statement;
}

static int bind(sqlite3_stmt *statement, int at, const Value *value)
{
    switch (value->type) {
    case VALUE_INT:
        return sqlite3_bind_int64(statement, at, value->integer);
    case VALUE_REAL:
        return sqlite3_bind_double(statement, at, value->real);
    case VALUE_TEXT:
        return sqlite3_bind_text(statement, at, value->bytes, -1, SQLITE_STATIC);
    case VALUE_BLOB:
        return sqlite3_bind_blob64(statement, at, value->bytes, (sqlite3_uint64)value->integer,
                                   SQLITE_STATIC);
    default:
        return sqlite3_bind_null(statement, at);
    }
}

Cursor db_query(Store *store, const char *sql, const Value *values)
{
    Cursor cursor = {store, error_is_clear(&store->error) ? prepare(store, sql) : NULL};
    for (int i = 0; cursor.statement != NULL && values[i].type != VALUE_END; i++)
        db_succeeded(store, bind(cursor.statement, i + 1, &values[i]));
    return cursor;
}

bool cursor_next(Cursor cursor)
{
    int code = error_is_clear(&cursor.store->error) ? sqlite3_step(cursor.statement) : SQLITE_DONE;
    if (code == SQLITE_ROW)
        return true;
    db_succeeded(cursor.store, code);
    sqlite3_reset(cursor.statement);
    return false;
}

int64_t db_int(Store *store, const char *sql, const Value *values)
{
    int64_t integer = 0;
    for (Cursor cursor = db_query(store, sql, values); cursor_next(cursor);)
        integer = int_at(cursor, 0);
    return integer;
}

void db_run(Store *store, const char *sql, const Value *values)
{
    db_int(store, sql, values);
}

int64_t db_insert(Store *store, const char *sql, const Value *values)
{
    db_run(store, sql, values);
    return sqlite3_last_insert_rowid(store->db);
}

void db_script(Store *store, const char *sql)
{
    if (error_is_clear(&store->error))
        db_succeeded(store, sqlite3_exec(store->db, sql, NULL, NULL, NULL));
}

int enum_at(Cursor cursor, int column, int last)
{
    int64_t value = int_at(cursor, column);
    if (value >= 0 && value <= last)
        return (int)value;
    db_damaged(cursor.store, DEFERRED("a code is out of range"));
    return 0;
}

Month month_at(Cursor cursor, int column)
{
    int month = enum_at(cursor, column, LAST_MONTH + 36);
    return LARGER(month, FIRST_MONTH - 36);
}

int64_t db_ship_id(const Store *store, size_t ship)
{
    return ship < store->ships.ids.count ? store->ships.ids.items[ship] : 0;
}

size_t db_ship_at(Cursor cursor, int column)
{
    const IdMap *ships = &cursor.store->ships;
    size_t id = (size_t)int_at(cursor, column);
    size_t ship = id < ships->indexes.count ? ships->indexes.items[id] : NOT_FOUND;
    if (ship == NOT_FOUND && id != 0)
        db_damaged(cursor.store, DEFERRED("it has figures of a ship that is not in its registry"));
    return ship;
}

bool store_check(const Store *store, Error *error)
{
    return error_adopt(error, &store->error);
}

bool store_is_sound(const Store *store)
{
    return error_is_clear(&store->error);
}

bool store_is_damaged(const Store *store)
{
    return store->is_damaged;
}
