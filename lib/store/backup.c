#include "store/backup.h"

#include "base/files.h"
#include "store/db.h"
#include "store/journal.h"

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool continues(Store *store, const char *path, Error *error)
{
    Store *other = db_connect(path, STORE_READ);
    JournalMark head;
    head.record = store_journal_head(other, &head.link);
    bool is_continued = store_is_sound(other) && store_has_mark(store, &head);
    store_close(other);
    return store_check(store, error) &&
           (is_continued ||
            error_set(
                error, ERROR_SYSTEM,
                "%s has a journal that this store does not continue, or cannot be read. It may be "
                "the only copy of it, so it is left alone: move it away",
                path));
}

bool store_may_replace(Store *store, const char *path, Error *error)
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
    bool was_read =
        (file != NULL && !ferror(file)) || error_from_errno(error, "cannot read %s", path);
    if (file != NULL)
        fclose(file);
    if (!was_read)
        return false;
    return is_store
               ? continues(store, path, error)
               : error_set(
                     error, ERROR_USAGE,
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
    db_copy_pages(store, &copy);
    if (QUERY_INT(store, "SELECT count(*) FROM sqlite_schema WHERE name = 'restored'", NO_VALUES) !=
        0)
        db_script(&copy, "REPLACE INTO restored VALUES (1)");
    sqlite3_close(copy.db);
    arena_free(&copy.arena);
    return store_check(store, error) && store_check(&copy, error);
}

const char *store_draft_copy(Store *store, const char *path, Arena *arena, Error *error)
{
    store = store->original != NULL ? store->original : store;
    draft_sweep(path_folder(arena, path));
    const char *draft =
        store_check(store, error) ? draft_create_private(arena, path, store->path, error) : NULL;
    if (draft == NULL || copy_into(store, draft, path, arena, error))
        return draft;
    unlink(draft);
    return NULL;
}

bool store_copy(Store *store, const char *path, Error *error)
{
    Arena arena = {0};
    const char *draft =
        store_may_replace(store, path, error) ? store_draft_copy(store, path, &arena, error) : NULL;
    bool is_copied = draft != NULL && draft_publish_private(draft, path, error);
    arena_free(&arena);
    return is_copied;
}

bool store_take_restored_mark(Store *store)
{
    return QUERY_INT(store, "SELECT count(*) FROM restored", NO_VALUES) != 0 &&
           QUERY_INT(store, "DELETE FROM restored RETURNING id", NO_VALUES) != 0;
}
