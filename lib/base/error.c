#include "base/error.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

bool error_set(Error *error, ErrorKind kind, const char *format, ...)
{
    if (!error_is_clear(error))
        return false;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    error->kind = kind;
    return false;
}

bool error_from_errno(Error *error, const char *format, ...)
{
    const char *cause = strerror(errno);
    char action[sizeof error->message];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(action, sizeof action, format, arguments);
    va_end(arguments);
    return error_set(error, ERROR_SYSTEM, "%s: %s", action, cause);
}

bool error_adopt(Error *error, const Error *cause)
{
    return error_is_clear(cause) || error_set(error, cause->kind, "%s", cause->message);
}
