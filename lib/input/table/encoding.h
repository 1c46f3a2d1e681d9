/* Finding out how a text file is encoded, and turning it into UTF-8. */
#pragma once

#include "base/spill.h"
#include "model/fault.h"

/* The words that a file is likely to hold, which tell one code page from another. */
typedef struct {
    const void *context;
    bool (*knows)(const void *context, const char *word); /* NULL if none is known */
} Vocabulary;

typedef struct {
    Spill *utf8;  /* the file's own bytes, or `converted` */
    size_t start; /* past any byte-order mark */
    Spill converted;
    const char *guessed; /* the code page, if only the look of its letters spoke for it */
} Decoded;

/* `decoded` must be zeroed, must not move afterwards, and is freed with spill_free(converted). */
bool encoding_decode(Spill *bytes, const Vocabulary *vocabulary, Decoded *decoded, Faults *faults);
