/* For lib/store: the tables that follow from the journal and the kept files. An upgrade's
 * checkpoint holds them, and `verify` compares them. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#define SQL_SHIP(at) "coalesce((SELECT name FROM ship WHERE id = " at "), 'an unknown ship')"
#define SQL_MONTH(at) "printf('%04d-%02d', " at " / 12, " at " % 12 + 1)"

typedef struct {
    const char *name;
    const char *part;  /* as `verify` calls it; NULL if it is not compared */
    int keys;          /* its first columns, which name a row */
    const char *label; /* a query for what to call a row, given its first five columns */
    bool is_accounted; /* with a ship's month; its rows of closing 0 follow the data */
} DerivedTable;

/* Ends with a zeroed one. */
extern const DerivedTable DERIVED_TABLES[];
