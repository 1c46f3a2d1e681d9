#include "unit/suites.h"

#include "base/files.h"
#include "store/db.h"

#include <unistd.h>

typedef struct {
    Arena arena;
    const char *folder;
    const char *path;
    const char *backup;
} Place;

/* A store of today's format, with one file in it. */
static Place make_store(void)
{
    Place place = {0};
    place.folder =
        mkdtemp(path_join(&place.arena, files_temporary_folder(), "slowsteam-test-XXXXXX"));
    ck_assert_ptr_nonnull(place.folder);
    place.path = path_join(&place.arena, place.folder, "store.db");
    place.backup =
        arena_format(&place.arena, "%s.format-%d.backup", place.path, store_schema()->format);
    Store *store = store_open(place.path, STORE_WRITE, store_schema(), &(Error){0});
    RUN(store, "INSERT INTO file (path) VALUES ('log.csv')", NO_VALUES);
    ck_assert(store_commit(store, &(Error){0}));
    store_close(store);
    return place;
}

static void remove_store(Place *place)
{
    unlink(place->backup);
    unlink(place->path);
    ck_assert_int_eq(rmdir(place->folder), 0);
    arena_free(&place->arena);
}

static bool upgrade(Place *place, const char *first, const char *second)
{
    size_t count = (size_t)store_schema()->format;
    const char **scripts = arena_new(&place->arena, count + 2, sizeof *scripts);
    scripts[count] = first;
    scripts[count + 1] = second;
    Store *store =
        store_open(place->path, STORE_WRITE,
                   &(Schema){scripts, (int)count + 2, store_schema()->views}, &(Error){0});
    bool upgraded = store != NULL &&
                    QUERY_INT(store, "SELECT count(*) FROM file WHERE added = 7", NO_VALUES) == 1 &&
                    store_commit(store, &(Error){0});
    store_close(store);
    return upgraded;
}

static bool is_as_made(const char *path)
{
    Store *store = store_open(path, STORE_READ, store_schema(), &(Error){0});
    bool is_same =
        store != NULL &&
        QUERY_INT(store, "SELECT count(*) FROM file, v_journal UNION ALL SELECT count(*) FROM file",
                  NO_VALUES) == 1;
    store_close(store);
    return is_same;
}

START_TEST(a_migration_backs_up_first_and_the_older_program_then_refuses_the_store)
{
    Place place = make_store();
    ck_assert(
        upgrade(&place, "ALTER TABLE file ADD COLUMN added INTEGER", "UPDATE file SET added = 7"));
    ck_assert(is_as_made(place.backup));
    Error error = {0};
    ck_assert_ptr_null(store_open(place.path, STORE_READ, store_schema(), &error));
    ck_assert_ptr_nonnull(strstr(error.message, "install a newer slowsteam"));
    remove_store(&place);
}
END_TEST

START_TEST(a_migration_that_fails_changes_nothing)
{
    Place place = make_store();
    ck_assert(!upgrade(&place, "DELETE FROM file", "UPDATE nothing_like_it SET added = 7"));
    ck_assert(is_as_made(place.path));
    remove_store(&place);
}
END_TEST

START_TEST(with_no_backup_there_is_no_migration)
{
    Place place = make_store();
    ck_assert(files_make_folder(place.backup, &(Error){0}));
    ck_assert(
        !upgrade(&place, "ALTER TABLE file ADD COLUMN added INTEGER", "UPDATE file SET added = 7"));
    ck_assert(is_as_made(place.path));
    rmdir(place.backup);
    remove_store(&place);
}
END_TEST

SUITE(migration, a_migration_backs_up_first_and_the_older_program_then_refuses_the_store,
      a_migration_that_fails_changes_nothing, with_no_backup_there_is_no_migration)
