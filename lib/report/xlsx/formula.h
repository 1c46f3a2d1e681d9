/* From a report's formulas, which name columns, to a spreadsheet's, which name cells. */
#pragma once

#include "report/report.h"

typedef struct {
    size_t row;
    size_t column;
} Address;

/* Where a table's item is in its sheet, once the table is laid out. */
Address item_address(const Table *table, size_t row, size_t column);

typedef struct {
    const char *literal; /* the text before the reference */
    size_t length;
    const Table *table; /* NULL after the last reference */
    size_t column;
    size_t first_row; /* NOT_FOUND for the formula's own row */
    size_t last_row;
} FormulaPart;

/* The last formula of one column, taken apart: most columns have one formula for all rows. */
typedef struct {
    const char *source;
    LIST(FormulaPart) parts;
} Formula;

void formula_write(Formula *formula, const char *source, const Table *table, size_t row,
                   Buffer *out);
