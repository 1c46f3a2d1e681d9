/* One sheet, written row by row. */
#pragma once

#include "report/xlsx/styles.h"

/* Every table of the report must be laid out first, since formulas reach across sheets.
 * Sets `cells` to the number of cells that hold something. */
lxw_error xlsx_write_sheet(Styles *styles, const Sheet *sheet, const SheetLayout *layout,
                           size_t *cells);
