/* libxlsxwriter prints every tag and number with fprintf or snprintf, which would take a third of a
 * workbook's time. The dynamic linker finds these two functions before the C library's own. They
 * give the same bytes, and pass on whatever `quick_format` declines. If the library ever calls
 * others, workbooks are merely slower to write. */
#include "base/quick_format.h"

#include <stdio.h>
#include <string.h>

enum { LONGEST_QUICK_TEXT = 512 };

/* Debian builds the library with _FORTIFY_SOURCE, which gives fprintf this name and a flag. */
__attribute__((format(printf, 3, 4))) int quick_fprintf(FILE *file, int flag, const char *format,
                                                        ...) __asm__("__fprintf_chk");
__attribute__((format(printf, 3, 4))) int quick_snprintf(char *out, size_t size, const char *format,
                                                         ...) __asm__("snprintf");

int quick_fprintf(FILE *file, int flag, const char *format, ...)
{
    (void)flag;
    char text[LONGEST_QUICK_TEXT];
    va_list arguments;
    va_start(arguments, format);
    int length = quick_format(text, sizeof text, format, arguments);
    va_end(arguments);
    if (length >= 0)
        return fwrite(text, 1, (size_t)length, file) == (size_t)length ? length : -1;
    va_start(arguments, format);
    length = vfprintf(file, format, arguments);
    va_end(arguments);
    return length;
}

int quick_snprintf(char *out, size_t size, const char *format, ...)
{
    char text[LONGEST_QUICK_TEXT];
    va_list arguments;
    va_start(arguments, format);
    int length = quick_format(text, sizeof text, format, arguments);
    va_end(arguments);
    if (length >= 0 && (size_t)length < size) {
        *(char *)mempcpy(out, text, (size_t)length) = '\0';
        return length;
    }
    va_start(arguments, format);
    length = vsnprintf(out, size, format, arguments);
    va_end(arguments);
    return length;
}
