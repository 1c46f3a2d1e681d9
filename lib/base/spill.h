/* Bytes that stay in memory while they are few, and move to a nameless file when they are not. */
#pragma once

#include "base/buffer.h"
#include "base/error.h"

/* A zeroed spill is empty. After a failure it does nothing and reads as zeros: see `error`. */
typedef struct {
    Buffer tail; /* the bytes that are not in the file */
    size_t size;
    bool has_file;
    int file;
    Error error;
} Spill;

/* Only to be read. Empty if the file cannot be opened. */
Spill spill_of_file(const char *path);
void spill_add(Spill *spill, const void *bytes, size_t length);
/* Copies up to `length` bytes from `offset`, and returns how many there were. */
size_t spill_read(Spill *spill, size_t offset, void *bytes, size_t length);
void spill_free(Spill *spill);
