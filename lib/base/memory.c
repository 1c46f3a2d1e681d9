#include "base/memory.h"

#include <stdalign.h>
#include <stdio.h>
#include <string.h>

enum { FIRST_BLOCK = 1024, LARGEST_BLOCK = 256 * 1024 };

typedef struct ArenaBlock {
    struct ArenaBlock *older;
    size_t used;
    size_t size;
    alignas(max_align_t) char bytes[];
} ArenaBlock;

_Noreturn void out_of_memory(void)
{
    raise(OUT_OF_MEMORY_SIGNAL);
    abort();
}

static void *checked(void *memory)
{
    if (memory == NULL)
        out_of_memory();
    return memory;
}

void *memory_new(size_t count, size_t size)
{
    return checked(calloc(LARGER(count, 1), size));
}

void *memory_resize(void *memory, size_t count, size_t size)
{
    return checked(reallocarray(memory, LARGER(count, 1), size));
}

static char *arena_take(Arena *arena, size_t size, size_t alignment)
{
    ArenaBlock *block = arena->newest;
    size_t start = block == NULL ? 0 : (block->used + alignment - 1) & ~(alignment - 1);
    if (block == NULL || start + size > block->size) {
        size_t usual = block == NULL ? FIRST_BLOCK : SMALLER(2 * block->size, LARGEST_BLOCK);
        block = memory_resize(NULL, 1, sizeof *block + LARGER(size, usual));
        block->older = arena->newest;
        block->size = LARGER(size, usual);
        arena->newest = block;
        start = 0;
    }
    block->used = start + size;
    return block->bytes + start;
}

void *arena_new(Arena *arena, size_t count, size_t size)
{
    return memset(arena_take(arena, count * size, alignof(max_align_t)), 0, count * size);
}

void *arena_copy(Arena *arena, const void *items, size_t count, size_t size)
{
    return count == 0
               ? NULL
               : memcpy(arena_take(arena, count * size, alignof(max_align_t)), items, count * size);
}

char *arena_slice(Arena *arena, const char *text, size_t length)
{
    char *copy = arena_take(arena, length + 1, 1);
    memcpy(copy, text, length);
    copy[length] = '\0';
    return copy;
}

char *arena_text(Arena *arena, const char *text)
{
    return arena_slice(arena, text, strlen(text));
}

const char *arena_text_like(Arena *arena, const char *text, const char *previous)
{
    return text[0] == '\0' ? "" : strcmp(text, previous) == 0 ? previous : arena_text(arena, text);
}

char *arena_vformat(Arena *arena, const char *format, va_list arguments)
{
    char usual[256];
    va_list again;
    va_copy(again, arguments);
    int length = vsnprintf(usual, sizeof usual, format, arguments);
    if (length < 0)
        out_of_memory();
    char *text = arena_take(arena, (size_t)length + 1, 1);
    if ((size_t)length < sizeof usual)
        memcpy(text, usual, (size_t)length + 1);
    else
        vsnprintf(text, (size_t)length + 1, format, again);
    va_end(again);
    return text;
}

char *arena_format(Arena *arena, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = arena_vformat(arena, format, arguments);
    va_end(arguments);
    return text;
}

void arena_free(Arena *arena)
{
    while (arena->newest != NULL) {
        ArenaBlock *older = arena->newest->older;
        free(arena->newest);
        arena->newest = older;
    }
}

void *list_grow(void *items, size_t *capacity, size_t size)
{
    *capacity = LARGER(2 * *capacity, 8);
    return memory_resize(items, *capacity, size);
}

/* Most lists arrive in order, and one pass shows it. */
void list_sort(void *items, size_t count, size_t size, int (*compare)(const void *, const void *))
{
    const char *bytes = items;
    for (size_t i = 1; i < count; i++) {
        if (compare(bytes + (i - 1) * size, bytes + i * size) > 0) {
            qsort(items, count, size, compare);
            return;
        }
    }
}
