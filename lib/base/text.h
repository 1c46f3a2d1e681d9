/* UTF-8 text: comparing names as people do, and showing users' text safely. */
#pragma once

#include "base/buffer.h"

#include <string.h>

/* Without it, Excel would open a CSV file's Cyrillic in the machine's own code page. */
#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

static inline bool text_is(const char *a, const char *b)
{
    return strcmp(a, b) == 0;
}

static inline bool text_starts(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool is_ascii_letter(int32_t character)
{
    return (character | 0x20) >= 'a' && (character | 0x20) <= 'z';
}

/* Ignores the case of ASCII letters. */
bool text_ends(const char *text, const char *suffix);
/* Whether `word` is one of the words in "a|b|c". */
bool text_among(const char *word, const char *words);
/* For sorting a list of `const char *`. */
int text_order(const void *a, const void *b);

/* Returns the next character and steps over it. A stray byte reads as U+FFFD. */
int32_t text_next(const char **text);
/* How many of the bytes are whole, valid UTF-8. */
size_t text_valid_length(const char *bytes, size_t length);
bool is_cyrillic(int32_t character);

/* The bytes taken by the white space or invisible character at `text`, or 0. */
size_t text_space_at(const char *text);
/* Cuts white space from both ends, in place. */
char *text_trim(char *text, size_t length);

/* Composed letters and single spaces: how a name is kept. */
char *text_tidy(Arena *arena, const char *text);
/* Tidy, in lower case, with е for ё, one kind of quote and no control characters: how names are
 * compared. */
char *text_fold(Arena *arena, const char *text);
/* Writes the Latin letters of a folded text as the Cyrillic ones that they look like. */
char *text_unmix(Arena *arena, const char *folded);
/* The fewest single-character edits that turn one text into the other. */
size_t text_distance(const char *a, const char *b);
/* `*` in the pattern matches anything or nothing. */
bool text_matches(const char *pattern, const char *text);

/* Terminal columns. */
size_t text_width(const char *text);
/* Adds the text with no control character and no invalid byte, so it can drive no terminal. */
void text_add_printable(Buffer *out, const char *text);
char *text_printable(Arena *arena, const char *text);
/* At most `characters` of the text, with an ellipsis if it was longer. */
char *text_shorten(Arena *arena, const char *text, size_t characters);
/* Letters, digits and hyphens only, for a part of a file's name. */
char *text_for_file_name(Arena *arena, const char *text);
