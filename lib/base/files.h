/* Files and folders, written so that a crash leaves the old file or the new one. */
#pragma once

#include "base/error.h"

/* Enough to tell that a file is untouched without reading it. All zero for a missing file. */
typedef struct {
    int64_t size;
    int64_t modified_ns;
    int64_t changed_ns;
} FileStamp;

struct stat;
FileStamp stamp_from_stat(const struct stat *status);
FileStamp stamp_of(const char *path);
bool stamp_equal(FileStamp a, FileStamp b);
/* By the clock that stamps files. */
int64_t stamp_now_ns(void);

const char *path_name(const char *path);
char *path_folder(Arena *arena, const char *path);
char *path_join(Arena *arena, const char *folder, const char *name);
/* With its folder's links resolved; the file itself need not exist. */
const char *path_absolute(Arena *arena, const char *path);

bool files_is_folder(const char *path);
/* What cannot be looked at may well exist, and must not pass for missing. */
bool files_exists(const char *path);
/* With its parents. */
bool files_make_folder(const char *path, Error *error);
/* Closed to other users, unless it is there already. A failure shows when it is written in. */
void files_make_private_folder(const char *path);
/* The whole of a small file; "" if it cannot be read. */
char *files_read_text(Arena *arena, const char *path);
/* Makes the file if there is none, and flushes it. */
bool files_append(const char *path, const void *bytes, size_t length, Error *error);
/* Sets errno on failure. */
bool files_write_all(int file, const void *bytes, size_t length);

/* $TMPDIR, or the system's. */
const char *files_temporary_folder(void);
/* For a write there that has just failed. Returns false. */
bool files_blame_temporary_folder(Error *error);
/* A file in the temporary folder that vanishes with the process; -1 on failure. */
int files_open_nameless(Error *error);

/* A private folder there, for a library's temporary files; the caller removes it. NULL on failure.
 */
char *files_make_scratch(Arena *arena, Error *error);

/* Makes an empty hidden file beside `path` to be written and published; NULL on failure. */
char *draft_create(Arena *arena, const char *path, Error *error);
/* The same, closed to other users, and no more open to its group than `original` and `path` are. */
char *draft_create_private(Arena *arena, const char *path, const char *original, Error *error);
/* Flushes it and its folder, and always replaces the file, whose permissions may be wider. */
bool draft_publish_private(const char *draft, const char *path, Error *error);
/* Flushes the draft to disk and gives it the name `path`. A file that already has the same
 * bytes is left alone, so that its date still tells when its figures last moved. */
bool draft_publish(const char *draft, const char *path, bool *replaced, Error *error);
/* Until this, a power cut may bring back the files that drafts have replaced. */
bool files_flush_folder(const char *folder, Error *error);
/* Removes the drafts and scratch folders that killed processes left in `folder`. */
void draft_sweep(const char *folder);
/* All three steps for bytes in memory. */
bool files_replace(const char *path, const void *bytes, size_t length, bool *replaced,
                   Error *error);
/* The same, with its folder flushed; but a link, a device or a pipe is simply written to. */
bool files_save(const char *path, const void *bytes, size_t length, Error *error);
