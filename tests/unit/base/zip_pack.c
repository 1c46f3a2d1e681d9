#include "unit/suites.h"

#include "base/files.h"
#include "base/zip_pack.h"

#include <errno.h>
#include <unistd.h>
#include <zip.h>

#define LARGEST (5 * MIB)

/* Noise grows when it is deflated, so it fills many blocks. */
static char *noise(void)
{
    char *bytes = memory_new(LARGEST, 1);
    uint64_t seed = 1;
    for (size_t i = 0; i < LARGEST; i++)
        bytes[i] = (char)(int)random_between(&seed, -128, 127);
    return bytes;
}

static void add_part(ZipPack *pack, const char *name, const char *bytes, size_t size)
{
    enum { STEP = 50021 };
    zip_pack_begin(pack, name);
    for (size_t at = 0; at < size; at += STEP)
        zip_pack_add(pack, bytes + at, SMALLER(STEP, size - at));
    zip_pack_end(pack);
}

/* libzip inflates with zlib, and checks the CRC at the part's end. */
static void expect_part(zip_t *zip, const char *name, const char *bytes, size_t size)
{
    char *found = memory_new(size + 1, 1);
    zip_file_t *file = zip_fopen(zip, name, 0);
    ck_assert_ptr_nonnull(file);
    ck_assert_int_eq(zip_fread(file, found, size + 1), (zip_int64_t)size);
    ck_assert_int_eq(zip_fread(file, found, 1), 0);
    ck_assert(memcmp(found, bytes, size) == 0);
    ck_assert_int_eq(zip_fclose(file), 0);
    free(found);
}

START_TEST(zlib_reads_back_what_was_packed)
{
    char *bytes[] = {noise(), memory_new(LARGEST, 1)};
    static const size_t sizes[] = {0, 1, 32 * KIB - 5, 32 * KIB, LARGEST};
    Arena arena = {0};
    const char *folder = files_make_scratch(&arena, &(Error){0});
    const char *path = path_join(&arena, folder, "packed.zip");
    ZipPack *pack = zip_pack_open(path);
    for (size_t i = 0; i < 2 * COUNT(sizes); i++)
        add_part(pack, arena_format(&arena, "part/%zu", i), bytes[i % 2], sizes[i / 2]);
    ck_assert(zip_pack_close(pack));
    ck_assert_int_lt(stamp_of(path).size, (int64_t)(LARGEST + MIB));

    zip_t *zip = zip_open(path, ZIP_RDONLY | ZIP_CHECKCONS, NULL);
    ck_assert_ptr_nonnull(zip);
    for (size_t i = 0; i < 2 * COUNT(sizes); i++)
        expect_part(zip, arena_format(&arena, "part/%zu", i), bytes[i % 2], sizes[i / 2]);
    zip_discard(zip);
    ck_assert(unlink(path) == 0 && rmdir(folder) == 0);
    arena_free(&arena);
    free(bytes[0]);
    free(bytes[1]);
}
END_TEST

START_TEST(a_failure_comes_back_with_its_cause)
{
    char *bytes = noise();
    static const struct {
        const char *path;
        size_t size;
        int cause;
    } cases[] = {
        {"/dev/full", 1, ENOSPC}, {"/dev/full", LARGEST, ENOSPC}, {"/dev/full/a.zip", 1, ENOTDIR}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        ZipPack *pack = zip_pack_open(cases[i].path);
        add_part(pack, "part", bytes, cases[i].size);
        int cause = zip_pack_close(pack) ? 0 : errno;
        ck_assert_int_eq(cause, cases[i].cause);
    }
    free(bytes);
}
END_TEST

SUITE(zip_pack, zlib_reads_back_what_was_packed, a_failure_comes_back_with_its_cause)
