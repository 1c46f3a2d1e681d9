/* Text or bytes built piece by piece. */
#pragma once

#include "base/memory.h"

/* A zeroed buffer is empty. The bytes are always followed by a zero. */
typedef struct {
    char *bytes;
    size_t length;
    size_t capacity;
} Buffer;

/* Adds `length` bytes for the caller to fill, and returns them. */
char *buffer_extend(Buffer *buffer, size_t length);
void buffer_add(Buffer *buffer, const void *bytes, size_t length);
void buffer_add_text(Buffer *buffer, const char *text);
void buffer_add_char(Buffer *buffer, char c);
void buffer_add_count(Buffer *buffer, uint64_t count);
/* Adds `item`, after `separator` unless the buffer is empty. */
void buffer_add_item(Buffer *buffer, const char *separator, const char *item);
void buffer_format(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2);
void buffer_truncate(Buffer *buffer, size_t length);
/* Never NULL. */
const char *buffer_text(const Buffer *buffer);
/* Moves the text into `arena` and frees the buffer. */
char *buffer_finish(Buffer *buffer, Arena *arena);
void buffer_free(Buffer *buffer);
