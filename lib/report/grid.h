/* A table as people see it: headings and cells on a grid, turned if it is sideways. */
#pragma once

#include "report/report.h"

typedef struct {
    TableCell item;
    Show show;
    RowKind kind;
    bool is_heading;
} GridCell;

size_t grid_height(const Table *table);
size_t grid_width(const Table *table);
GridCell grid_cell(const Table *table, size_t row, size_t column);
/* NULL for a number or an empty cell. */
const char *grid_text(const Table *table, size_t row, size_t column);
/* The text of one of the table's rows that is a ROW_HEADING. */
const char *grid_heading_row(const Table *table, size_t row);
/* Adds the cell as plain, printable text; nothing if it is empty. */
void grid_cell_text(const GridCell *cell, Language language, Buffer *out);

/* Calls `take`, if it is given, with each line of the text wrapped to `width`. Returns how many
 * lines that makes. */
size_t text_wrap(const char *text, size_t width,
                 void (*take)(void *context, const char *line, size_t length), void *context);
