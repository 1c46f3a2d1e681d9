/* Messages that are made before anyone knows their reader's language.
 *
 * A told text keeps its English format and its arguments apart, between marks. It can be stored,
 * and put into other texts, told or plain, like any string. Whoever shows it calls told_in. */
#pragma once

#include "base/memory.h"
#include "base/phrase.h"

/* Code points that Unicode keeps for a program's own use. */
#define TOLD_OPEN "\uFDD0"
#define TOLD_ARGUMENT "\uFDD1"
#define TOLD_CLOSE "\uFDD2"

#define TOLD(english) TOLD_OPEN english TOLD_CLOSE

/* `make lint` wants a translation of each format given to these, or to a function that calls them.
 */
char *told(Arena *arena, const char *format, ...) PRINTF_LIKE(2);
char *vtold(Arena *arena, const char *format, va_list arguments) VPRINTF_LIKE(2);
/* For words that the caller has in both languages. */
char *told_either(Arena *arena, const char *english, const char *russian);
/* The system's words for an `errno`. */
const char *told_errno(Arena *arena, int number);

/* Plain text. NULL stays NULL. */
const char *told_in(Arena *arena, const char *text, Language language);
