/* Every column that any report has, described once for all formats and both languages. */
#pragma once

#include "base/phrase.h"

#include <stdbool.h>

typedef enum {
    SHOW_TEXT,
    SHOW_PROSE, /* wrapped */
    SHOW_FLAG,
    SHOW_MONTH,
    SHOW_DATE,
    SHOW_TIME,
    SHOW_COUNT, /* a whole number in data too */
    SHOW_0,     /* so many decimals for people, and six in data */
    SHOW_1,
    SHOW_2,
    SHOW_3,
    SHOW_4,
    SHOW_5,
} Show;

typedef struct {
    const char *key; /* its name in CSV and JSON */
    Show show;
    Phrase heading; /* ¤ stands for the currency */
} ColumnSpec;

/* NULL if there is no such column. */
const ColumnSpec *column_spec(const char *key);

static inline bool shows_number(Show show)
{
    return show >= SHOW_COUNT;
}

static inline int shown_decimals(Show show)
{
    return show > SHOW_0 ? (int)show - SHOW_0 : 0;
}
