#include "store/backup.h"

#include "base/files.h"
#include "store/db.h"

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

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
    db_copy_pages(store, &copy);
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
