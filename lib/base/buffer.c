#include "base/buffer.h"

#include <stdio.h>
#include <string.h>

char *buffer_extend(Buffer *buffer, size_t length)
{
    size_t needed = buffer->length + length + 1;
    if (buffer->bytes == NULL || needed > buffer->capacity) {
        buffer->capacity = LARGER(needed + 64, 2 * buffer->capacity);
        buffer->bytes = memory_resize(buffer->bytes, buffer->capacity, 1);
    }
    char *room = buffer->bytes + buffer->length;
    buffer->length += length;
    room[length] = '\0';
    return room;
}

void buffer_add(Buffer *buffer, const void *bytes, size_t length)
{
    char *room = buffer_extend(buffer, length);
    if (length > 0)
        memcpy(room, bytes, length);
}

void buffer_add_text(Buffer *buffer, const char *text)
{
    buffer_add(buffer, text, strlen(text));
}

void buffer_add_char(Buffer *buffer, char c)
{
    *buffer_extend(buffer, 1) = c;
}

void buffer_add_count(Buffer *buffer, uint64_t count)
{
    char digits[20];
    size_t first = sizeof digits;
    do {
        digits[--first] = (char)('0' + count % 10);
        count /= 10;
    } while (count > 0);
    buffer_add(buffer, digits + first, sizeof digits - first);
}

void buffer_add_item(Buffer *buffer, const char *separator, const char *item)
{
    if (buffer->length > 0)
        buffer_add_text(buffer, separator);
    buffer_add_text(buffer, item);
}

void buffer_format(Buffer *buffer, const char *format, ...)
{
    char *text = NULL;
    va_list arguments;
    va_start(arguments, format);
    int length = vasprintf(&text, format, arguments);
    va_end(arguments);
    if (length < 0)
        out_of_memory();
    buffer_add(buffer, text, (size_t)length);
    free(text);
}

void buffer_truncate(Buffer *buffer, size_t length)
{
    buffer->length = length;
    if (buffer->bytes != NULL)
        buffer->bytes[length] = '\0';
}

const char *buffer_text(const Buffer *buffer)
{
    return buffer->bytes == NULL ? "" : buffer->bytes;
}

char *buffer_finish(Buffer *buffer, Arena *arena)
{
    char *text = arena_slice(arena, buffer_text(buffer), buffer->length);
    buffer_free(buffer);
    return text;
}

void buffer_free(Buffer *buffer)
{
    free(buffer->bytes);
    *buffer = (Buffer){0};
}
