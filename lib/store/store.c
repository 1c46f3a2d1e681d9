#include "store/db.h"

#include "base/text.h"
#include "store/backup.h"

#include <fcntl.h>
#include <sys/stat.h>

extern const char embedded_001_store_sql[];
extern const char embedded_002_upgrades_sql[];
extern const char embedded_003_rulings_sql[];
extern const char embedded_004_norms_sql[];
extern const char embedded_tables_sql[];
extern const char embedded_views_sql[];

enum { APPLICATION_ID = 0x536C6F77 /* "Slow" */ };

const Schema *store_schema(void)
{
    static const char *const migrations[] = {embedded_001_store_sql, embedded_002_upgrades_sql,
                                             embedded_003_rulings_sql, embedded_004_norms_sql};
    static const Schema schema = {migrations, COUNT(migrations), embedded_views_sql,
                                  embedded_tables_sql};
    return &schema;
}

/* 0 for an empty file. */
static int read_format(Store *store, const Schema *schema)
{
    int64_t application = QUERY_INT(store, "PRAGMA application_id", NO_VALUES);
    int64_t format = QUERY_INT(store, "PRAGMA user_version", NO_VALUES);
    bool is_blank = application == 0 && format == 0 &&
                    QUERY_INT(store, "SELECT count(*) FROM sqlite_schema", NO_VALUES) == 0;
    if (!is_blank && (application != APPLICATION_ID || format < 1))
        error_set(&store->error, ERROR_SYSTEM,
                  "%s is another program's database, not a slowsteam store: move it away",
                  store->path);
    if (format > schema->format)
        error_set(&store->error, ERROR_SYSTEM,
                  "the store %s has format %d, which is newer than this program's %d: install a "
                  "newer slowsteam",
                  store->path, (int)format, schema->format);
    return (int)format;
}

static void drop_views(Store *store)
{
    Buffer script = {0};
    for (Cursor cursor = QUERY(store,
                               "SELECT printf('DROP VIEW \"%w\";', name) FROM sqlite_schema WHERE "
                               "type = 'view' AND (name GLOB 'v_*' OR name GLOB 'row_*')",
                               NO_VALUES);
         cursor_next(cursor);)
        buffer_add_text(&script, text_at(cursor, 0));
    db_script(store, buffer_text(&script));
    buffer_free(&script);
}

/* Leaves its transaction open, with the foreign keys off. */
static void migrate(Store *store, const Schema *schema)
{
    Arena arena = {0};
    db_script(store, "PRAGMA page_size = 8192; BEGIN IMMEDIATE");
    int format = read_format(store, schema); /* another process may have been first */
    store->older_format = format < schema->format ? format : 0;
    drop_views(store);
    if (format == 0 && schema->tables != NULL) {
        db_script(store, schema->tables);
        format = schema->format;
    }
    for (; format < schema->format; format++)
        db_script(store, schema->migrations[format]);
    db_script(store, schema->views);
    db_script(store, arena_format(&arena, "PRAGMA application_id = %d; PRAGMA user_version = %d",
                                  APPLICATION_ID, schema->format));
    arena_free(&arena);
}

static Store *private_copy(Store *original)
{
    Store *copy = db_connect(NULL, STORE_WRITE);
    copy->original = original;
    db_copy_pages(original, copy);
    error_adopt(&copy->error, &original->error);
    copy->path = original->path;
    return copy;
}

Store *store_open(const char *path, StoreAccess access, const Schema *schema, Error *error)
{
    Store *store = db_connect(path, access);
    int format = read_format(store, schema);
    bool is_behind = store_is_sound(store) && format < schema->format;
    bool is_upgraded = is_behind && format > 0 && access == STORE_WRITE;
    if (is_upgraded)
        store_copy(store, arena_format(&store->arena, "%s.format-%d.backup", path, format),
                   &store->error);
    else if (is_behind && path != NULL && access != STORE_WRITE)
        store = private_copy(store);
    if (is_behind)
        migrate(store, schema);
    if (is_behind && !is_upgraded)
        db_script(store, "COMMIT");
    db_connect_entries(store);
    if (!is_upgraded)
        store_begin(store, access);
    if (store_check(store, error))
        return store;
    store_close(store);
    return NULL;
}

int store_older_format(const Store *store)
{
    return store->older_format;
}

void store_begin(Store *store, StoreAccess access)
{
    if (access == STORE_WRITE && store_is_sound(store) &&
        sqlite3_db_readonly(store->db, "main") == 1)
        db_succeeded(store, SQLITE_READONLY);

    db_script(store, access != STORE_READ ? WRITERS_CACHE : READERS_CACHE);
    db_script(store, "PRAGMA foreign_keys = ON");
    db_script(store, access != STORE_READ ? "PRAGMA query_only = OFF; BEGIN IMMEDIATE"
                                          : "PRAGMA query_only = ON; BEGIN");
}

/* The system may write those pages at any time, and the commit still reports a failure. */
void store_flush_ahead(Store *store)
{
    struct stat status;
    if (fstat(store->file, &status) != 0 ||
        status.st_size < store->flushed_size + (int64_t)(8 * MIB))
        return;
    sync_file_range(store->file, store->flushed_size, 0, SYNC_FILE_RANGE_WRITE);
    store->flushed_size = status.st_size;
}

bool store_commit(Store *store, Error *error)
{
    db_script(store, "COMMIT; PRAGMA shrink_memory");
    if (store->original == NULL && store_is_sound(store))
        store->older_format = 0;
    return store_check(store, error);
}
