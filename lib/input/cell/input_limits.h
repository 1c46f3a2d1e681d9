/* Set well above real use, and stated in docs/input.md. Past them comes a refusal. */
#pragma once

#include "base/memory.h"

#define LARGEST_FILE (512 * MIB) /* also a workbook's sheet or strings, unzipped */
#define LARGEST_TABLE (16 * MIB) /* a registry table, a layout or a planner's file */
#define LONGEST_CELL (64 * KIB)
#define LONGEST_ROW (1024 * KIB)

enum {
    MOST_COLUMNS = 2000,
    MOST_ROWS_ABOVE_DATA = 40, /* titles and the header */
    MOST_TABLE_ROWS = 200000,  /* of any table but a log */
    MOST_MONTH_ROWS = 100000,  /* of one ship's month in one log */
    LONGEST_NAME = 200,        /* characters */
    LONGEST_ENTRY_DAYS = 731,
};
