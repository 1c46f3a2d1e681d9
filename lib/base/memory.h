/* Allocation that cannot fail, arenas, and growing lists. */
#pragma once

#include <signal.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))
#define PRINTF_LIKE(at) __attribute__((format(printf, (at), (at) + 1)))
#define VPRINTF_LIKE(at) __attribute__((format(printf, (at), 0)))
#define KIB ((size_t)1024)
#define MIB (KIB * KIB)

#define OUT_OF_MEMORY_SIGNAL SIGUSR2
/* Raises that signal, and aborts unless the program's handler for it ends the process first.
 * Nothing half done is ever committed. */
_Noreturn void out_of_memory(void);

/* Zeroed room for `count` items. */
void *memory_new(size_t count, size_t size);
void *memory_resize(void *memory, size_t count, size_t size);

/* Many small allocations that are freed together. A zeroed arena is empty. */
typedef struct {
    struct ArenaBlock *newest;
} Arena;

void *arena_new(Arena *arena, size_t count, size_t size);
/* NULL for no items. */
void *arena_copy(Arena *arena, const void *items, size_t count, size_t size);
char *arena_slice(Arena *arena, const char *text, size_t length);
char *arena_text(Arena *arena, const char *text);
/* The same, but an empty text is not copied, and one that equals `previous` shares it. */
const char *arena_text_like(Arena *arena, const char *text, const char *previous);
char *arena_format(Arena *arena, const char *format, ...) PRINTF_LIKE(2);
char *arena_vformat(Arena *arena, const char *format, va_list arguments) VPRINTF_LIKE(2);
void arena_free(Arena *arena);

/* A zeroed list is empty. Adding may move the items. */
#define LIST(Type)                                                                                 \
    struct {                                                                                       \
        Type *items;                                                                               \
        size_t count;                                                                              \
        size_t capacity;                                                                           \
    }

// NOLINTBEGIN(bugprone-sizeof-expression): the items may be pointers
#define LIST_ADD(list, ...)                                                                        \
    do {                                                                                           \
        if ((list)->count == (list)->capacity)                                                     \
            (list)->items = list_grow((list)->items, &(list)->capacity, sizeof *(list)->items);    \
        (list)->items[(list)->count] = __VA_ARGS__;                                                \
        (list)->count++;                                                                           \
    } while (0)
/* Removes the items for which `condition`, an expression in `item`, is false. */
#define LIST_KEEP(list, item, condition)                                                           \
    do {                                                                                           \
        size_t kept_count = 0;                                                                     \
        EACH (item, list)                                                                          \
            if (condition)                                                                         \
                (list)->items[kept_count++] = *(item);                                             \
        (list)->count = kept_count;                                                                \
    } while (0)
/* Adds those of another list for which it is true. */
#define LIST_TAKE(list, item, other, condition)                                                    \
    do {                                                                                           \
        EACH (item, other)                                                                         \
            if (condition)                                                                         \
                LIST_ADD(list, *(item));                                                           \
    } while (0)
#define LIST_LAST(list) (&(list)->items[(list)->count - 1])
#define LIST_SORT(list, compare)                                                                   \
    list_sort((list)->items, (list)->count, sizeof *(list)->items, compare)
// NOLINTEND(bugprone-sizeof-expression)
#define LIST_FREE(list)                                                                            \
    (free((list)->items), (list)->items = NULL, (list)->count = (list)->capacity = 0)

/* Points `item` at each item in turn. */
// NOLINTBEGIN(bugprone-macro-parentheses): a declarator takes none
#define EACH(item, list)                                                                           \
    for (__typeof__(*(list)->items) *item = (list)->items;                                         \
         item != NULL && item < (list)->items + (list)->count; item++)
// NOLINTEND(bugprone-macro-parentheses)

#define COMPARE(a, b) (((a) > (b)) - ((a) < (b)))
#define SMALLER(a, b) ((a) < (b) ? (a) : (b))
#define LARGER(a, b) ((a) > (b) ? (a) : (b))

void *list_grow(void *items, size_t *capacity, size_t size);
void list_sort(void *items, size_t count, size_t size, int (*compare)(const void *, const void *));

typedef LIST(const char *) Texts;
