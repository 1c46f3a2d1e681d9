/* Messages that are made before anyone knows their reader's language.
 *
 * A deferred message keeps its English format and its arguments apart, between marks. It can be
 * stored, and put into other texts, deferred or plain, like any string. Whoever shows it calls
 * message_in. */
#pragma once

#include "base/memory.h"
#include "base/phrase.h"

/* Code points that Unicode keeps for a program's own use. */
#define DEFERRED_OPEN "\uFDD0"
#define DEFERRED_ARGUMENT "\uFDD1"
#define DEFERRED_CLOSE "\uFDD2"

#define DEFERRED(english) DEFERRED_OPEN english DEFERRED_CLOSE

/* `make lint` wants a translation of each format given to these, or to a function that calls them.
 */
char *message_deferred(Arena *arena, const char *format, ...) PRINTF_LIKE(2);
char *message_vdeferred(Arena *arena, const char *format, va_list arguments) VPRINTF_LIKE(2);
/* For words that the caller has in both languages. */
char *message_either(Arena *arena, const char *english, const char *russian);
/* The system's words for an `errno`. */
const char *message_errno(Arena *arena, int number);

/* Plain text. NULL stays NULL. */
const char *message_in(Arena *arena, const char *text, Language language);
