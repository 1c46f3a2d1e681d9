/* Why a piece of work could not be done. Faults in a user's table are `Fault`s instead. */
#pragma once

#include "base/message.h"

typedef enum {
    ERROR_NONE,
    ERROR_REFUSED, /* the data does not allow it */
    ERROR_USAGE,   /* the request makes no sense */
    ERROR_SYSTEM,  /* the disk or the store failed */
    ERROR_BUSY,    /* another process is in the way */
} ErrorKind;

typedef struct {
    ErrorKind kind;
    char message[2048]; /* a deferred message */
} Error;

/* Both keep the first error, which is the cause, and return false: `return error_set(...)`. */
bool error_set(Error *error, ErrorKind kind, const char *format, ...) PRINTF_LIKE(3);
/* Adds the text of `errno`. */
bool error_from_errno(Error *error, const char *format, ...) PRINTF_LIKE(2);
/* Takes over an error that was noted elsewhere. True if `cause` is none. */
bool error_adopt(Error *error, const Error *cause);

static inline bool error_is_clear(const Error *error)
{
    return error->kind == ERROR_NONE;
}
