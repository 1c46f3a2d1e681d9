/* Where a sheet's blocks go, how large its rows and columns are, and how it falls into pages. */
#pragma once

#include "report/grid.h"

enum { CHART_ROWS = 17 };

/* In points. */
#define PLAIN_ROW 15.0
#define SMALLEST_PRINTED 8.0

typedef struct {
    LIST(double) widths;  /* in characters */
    LIST(double) heights; /* in points */
    LIST(size_t) tops;    /* by block: its first row */
    size_t text_columns;  /* that titles and notes run across */
    double text_width;
    const Table *list;     /* the table with the frozen header, or NULL */
    const Table *repeated; /* the one whose header tops each page after it, or NULL */

    bool is_landscape;
    bool is_fitted; /* to the page's width; else its scale is set, so that it cannot shrink */
    bool is_one_page;
    bool is_wide; /* it takes several pages across */
    double scale; /* the least that it prints at */
    double largest_scale;
    size_t label_columns;      /* on every page across */
    LIST(uint32_t) row_breaks; /* ends with 0, if it has any */
} SheetLayout;

/* Also sets each table's `top`. */
SheetLayout sheet_lay_out(const Sheet *sheet);
void sheet_layout_free(SheetLayout *layout);
