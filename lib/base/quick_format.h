/* printf's %s, %d and %.16G, to the same bytes in a fraction of the time. */
#pragma once

#include <stdarg.h>
#include <stddef.h>

/* Returns the length of the text, which gets no terminator. Returns -1 if it does not fit, or has
 * anything that is better left to printf. Either way the arguments are used up. */
int quick_format(char *text, size_t size, const char *format, va_list arguments);
