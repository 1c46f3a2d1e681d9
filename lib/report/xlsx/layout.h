/* Where a sheet's blocks go, and how wide its columns must be. */
#pragma once

#include "report/grid.h"

/* The title, the company and period, and the state come first. */
enum { FIRST_BLOCK_ROW = 4, CHART_ROWS = 17 };

/* In characters: it keeps a text clear of the number on its left. */
#define TEXT_INDENT 1.5

typedef struct {
    LIST(double) widths; /* in characters */
    LIST(size_t) tops;   /* by block: its first row */
    size_t height;
    size_t text_columns; /* that titles and notes run across */
    double text_width;
    size_t pages_across;
    const Table *list; /* the table with the frozen header, or NULL */
} SheetLayout;

/* Also sets each table's `top`. */
SheetLayout sheet_lay_out(const Sheet *sheet);
void sheet_layout_free(SheetLayout *layout);
/* In points, for text wrapped to `width` characters. */
double wrapped_height(const char *text, double width);
