/* A file is its contents: finding one by its bytes, or by any name that it has had. */
#pragma once

#include "base/digest.h"
#include "store/store.h"

/* A stored version that has the wanted bytes. */
typedef struct {
    const char *path; /* its file's, today; NULL if there is no such version */
    bool is_in_force;
    int64_t modified_ns;
} StoredCopy;

/* The one of the file at `path` if it has one in force, else the latest. `ship` is the one that the
 * name gives, which the copy must have too, or NOT_FOUND. */
StoredCopy store_find_copy(Store *store, const char *path, const Digest *sha256, size_t ship,
                           Arena *arena);
/* The other files whose latest version in force has the same bytes and ships as this file's. */
void store_files_like(Store *store, const char *path, Arena *arena, Texts *paths);

typedef struct {
    const char *path; /* of the file, today; NULL if the name is no other file's */
    Digest sha256;    /* of the bytes that had the name */
} OtherName;

OtherName store_other_name(Store *store, const char *name, Arena *arena);
/* Each is false if there is no file at `path`. */
bool store_add_name(Store *store, const char *path, const char *name, const Digest *sha256);
bool store_rename_file(Store *store, const char *path, const char *name, const Digest *sha256);
