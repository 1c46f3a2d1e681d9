/* A connection to the store's file, whatever that holds. */
#include "store/db.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

enum { LONGEST_WAIT_MS = 60000 };

Store *db_connect(const char *path, StoreAccess access)
{
    /* Counting memory takes a lock in every allocation. Only the first call has any effect. */
    sqlite3_config(SQLITE_CONFIG_MEMSTATUS, 0);
    Store *store = memory_new(1, sizeof *store);
    store->path =
        arena_text(&store->arena, path == NULL ? DEFERRED("in the temporary folder") : path);
    /* Even a reader opens it for writing if it may, to roll back after a crash. The name gets a
     * folder so that it can never pass for one of SQLite's special ones. */
    const char *name =
        path == NULL ? "" : arena_format(&store->arena, "%s%s", path[0] == '/' ? "" : "./", path);
    int flags = SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX | SQLITE_OPEN_EXRESCODE |
                (access == STORE_WRITE || path == NULL ? SQLITE_OPEN_CREATE : 0);
    /* It holds names and payments, and SQLite would make it open to all. */
    store->file =
        access == STORE_WRITE && path != NULL
            ? open(path, O_RDONLY | O_CREAT | O_CLOEXEC, S_IRUSR | S_IWUSR | S_IRGRP | S_IWGRP)
            : -1;
    if (db_succeeded(store, sqlite3_open_v2(name, &store->db, flags, NULL)))
        sqlite3_busy_timeout(store->db, LONGEST_WAIT_MS);
    /* Not WAL, which would shut out auditors on a share or with no right to write. A commit is the
     * removal of the rollback journal, and only EXTRA syncs the folder after that. */
    db_script(store, "PRAGMA synchronous = EXTRA; " WRITERS_CACHE);
    /* Debian's default zeroes all freed space, and we delete nothing but derived figures. */
    db_script(store, "PRAGMA secure_delete = OFF");
    return store;
}

void db_copy_pages(Store *from, Store *to)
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

static void disconnect(Store *store)
{
    EACH (statement, &store->statements)
        sqlite3_finalize(*statement);
    sqlite3_close(store->db);
    if (store->file >= 0)
        close(store->file);
    LIST_FREE(&store->statements);
    LIST_FREE(&store->parsed_versions);
    LIST_FREE(&store->ships.ids);
    LIST_FREE(&store->ships.indexes);
    LIST_FREE(&store->grades.ids);
    LIST_FREE(&store->grades.indexes);
    map_free(&store->statement_index);
    map_free(&store->parsed_index);
    arena_free(&store->parsed_arena);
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
