#include "base/error.h"

#include <errno.h>
#include <stdio.h>

bool error_set(Error *error, ErrorKind kind, const char *format, ...)
{
    if (!error_is_clear(error))
        return false;
    Arena arena = {0};
    va_list arguments;
    va_start(arguments, format);
    snprintf(error->message, sizeof error->message, "%s",
             message_vdeferred(&arena, format, arguments));
    va_end(arguments);
    arena_free(&arena);
    error->kind = kind;
    return false;
}

bool error_from_errno(Error *error, const char *format, ...)
{
    Arena arena = {0};
    const char *cause = message_errno(&arena, errno);
    va_list arguments;
    va_start(arguments, format);
    error_set(error, ERROR_SYSTEM, "%s: %s", message_vdeferred(&arena, format, arguments), cause);
    va_end(arguments);
    arena_free(&arena);
    return false;
}

bool error_adopt(Error *error, const Error *cause)
{
    if (error_is_clear(error) && !error_is_clear(cause))
        *error = *cause;
    return error_is_clear(cause);
}
