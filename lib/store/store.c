#include "store/db.h"

#include "base/embedded.h"
#include "base/files.h"
#include "base/text.h"

#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

EMBED_TEXT(MIGRATION_1, "schema/001_store.sql");
EMBED_TEXT(MIGRATION_2, "schema/002_upgrades.sql");
EMBED_TEXT(MIGRATION_3, "schema/003_rulings.sql");
EMBED_TEXT(VIEWS, "schema/views.sql");

enum { APPLICATION_ID = 0x536C6F77 /* "Slow" */, LONGEST_WAIT_MS = 60000 };

/* In KiB. A writer syncs whenever its cache is full; a reader has the system's behind it. */
#define WRITERS_CACHE "PRAGMA cache_size = -12000"
#define READERS_CACHE "PRAGMA cache_size = -1000"

const Schema *store_schema(void)
{
    static const char *const migrations[] = {MIGRATION_1, MIGRATION_2, MIGRATION_3};
    static const Schema schema = {migrations, COUNT(migrations), VIEWS};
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
    for (; format < schema->format; format++)
        db_script(store, schema->migrations[format]);
    db_script(store, schema->views);
    db_script(store, arena_format(&arena, "PRAGMA application_id = %d; PRAGMA user_version = %d",
                                  APPLICATION_ID, schema->format));
    arena_free(&arena);
}

static Store *connect(const char *path, StoreAccess access)
{
    /* Counting memory takes a lock in every allocation. Only the first call has any effect. */
    sqlite3_config(SQLITE_CONFIG_MEMSTATUS, 0);
    Store *store = memory_new(1, sizeof *store);
    store->path = arena_text(&store->arena, path == NULL ? TOLD("in the temporary folder") : path);
    /* Even a reader opens it for writing if it may, to roll back after a crash. The name gets a
     * folder so that it can never pass for one of SQLite's special ones. */
    const char *name =
        path == NULL ? "" : arena_format(&store->arena, "%s%s", path[0] == '/' ? "" : "./", path);
    int flags = SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX | SQLITE_OPEN_EXRESCODE |
                (access == STORE_WRITE || path == NULL ? SQLITE_OPEN_CREATE : 0);
    if (db_succeeded(store, sqlite3_open_v2(name, &store->db, flags, NULL)))
        sqlite3_busy_timeout(store->db, LONGEST_WAIT_MS);
    store->file = access == STORE_WRITE && path != NULL ? open(path, O_RDONLY | O_CLOEXEC) : -1;
    /* Not WAL, which would shut out auditors on a share or with no right to write. A commit is the
     * removal of the rollback journal, and only EXTRA syncs the folder after that. */
    db_script(store, "PRAGMA synchronous = EXTRA; " WRITERS_CACHE);
    /* Debian's default zeroes all freed space, and we delete nothing but derived figures. */
    db_script(store, "PRAGMA secure_delete = OFF");
    return store;
}

static void copy_pages(Store *from, Store *to)
{
    sqlite3_backup *backup =
        store_is_sound(to) ? sqlite3_backup_init(to->db, "main", from->db, "main") : NULL;
    if (backup == NULL) {
        db_succeeded(to, SQLITE_CANTOPEN);
        return;
    }
    int code = sqlite3_backup_step(backup, -1);
    db_succeeded((code & 0xFF) == SQLITE_BUSY ? from : to, code);
    db_succeeded(to, sqlite3_backup_finish(backup));
}

static Store *private_copy(Store *original)
{
    Store *copy = connect(NULL, STORE_WRITE);
    copy->original = original;
    copy_pages(original, copy);
    error_adopt(&copy->error, &original->error);
    copy->path = original->path;
    return copy;
}

Store *store_open(const char *path, StoreAccess access, const Schema *schema, Error *error)
{
    Store *store = connect(path, access);
    int format = read_format(store, schema);
    bool is_behind = store_is_sound(store) && format < schema->format;
    bool is_upgraded = is_behind && format > 0 && access == STORE_WRITE;
    if (is_upgraded)
        store_backup(store, arena_format(&store->arena, "%s.format-%d.backup", path, format),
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

static void disconnect(Store *store)
{
    EACH (statement, &store->statements)
        sqlite3_finalize(*statement);
    sqlite3_close(store->db);
    if (store->file >= 0)
        close(store->file);
    LIST_FREE(&store->statements);
    LIST_FREE(&store->readings);
    LIST_FREE(&store->ships.ids);
    LIST_FREE(&store->ships.indexes);
    LIST_FREE(&store->grades.ids);
    LIST_FREE(&store->grades.indexes);
    map_free(&store->statement_index);
    map_free(&store->reading_index);
    arena_free(&store->reading_arena);
    arena_free(&store->arena);
    free(store);
}

void store_close(Store *store)
{
    if (store != NULL && store->original != NULL)
        disconnect(store->original);
    if (store != NULL)
        disconnect(store);
}

static bool may_replace(const Store *store, const char *path, Error *error)
{
    struct stat own;
    struct stat other;
    if (stat(path, &other) != 0 || other.st_size == 0 || !S_ISREG(other.st_mode))
        return true;
    if (stat(store->path, &own) == 0 && own.st_dev == other.st_dev && own.st_ino == other.st_ino)
        return error_set(error, ERROR_USAGE,
                         "%s is the store itself: name another file for the backup", path);
    char header[72] = "";
    FILE *file = fopen(path, "rbe");
    bool is_store = file != NULL && fread(header, sizeof header, 1, file) == 1 &&
                    memcmp(header + 68, "Slow", 4) == 0;
    if (file != NULL)
        fclose(file);
    return is_store ||
           error_set(error, ERROR_USAGE,
                     "%s exists and is no slowsteam store, so it is left alone: name another file",
                     path);
}

static bool copy_into(Store *store, const char *draft, const char *path, Arena *arena, Error *error)
{
    Store copy = {.path = path};
    if (db_succeeded(
            &copy, sqlite3_open_v2(arena_format(arena, "%s%s", draft[0] == '/' ? "" : "./", draft),
                                   &copy.db, SQLITE_OPEN_READWRITE, NULL)))
        db_script(&copy, "PRAGMA journal_mode = OFF");
    copy_pages(store, &copy);
    sqlite3_close(copy.db);
    return store_check(store, error) && store_check(&copy, error);
}

bool store_backup(Store *store, const char *path, Error *error)
{
    Arena arena = {0};
    store = store->original != NULL ? store->original : store;
    draft_sweep(path_folder(&arena, path));
    const char *draft = store_is_sound(store) && may_replace(store, path, error)
                            ? draft_create(&arena, path, error)
                            : NULL;
    bool replaced = false;
    bool done = draft != NULL && copy_into(store, draft, path, &arena, error) &&
                draft_publish(draft, path, &replaced, error) &&
                files_flush_folder(path_folder(&arena, path), error);
    if (draft != NULL)
        unlink(draft);
    arena_free(&arena);
    return done;
}
