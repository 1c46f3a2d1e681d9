/* A sheet on A4 paper: legible, with its headings on every page and its signatures by its totals.
 */
#pragma once

#include "report/xlsx/layout.h"

/* In characters, at the smallest scale that keeps 10 points legible. */
double pages_widest(bool is_landscape, bool on_any_machine);
/* What a column of that width takes of those. */
double pages_room(double width);

/* Once the columns have their widths, and once the rows have their heights. */
void pages_across(const Sheet *sheet, SheetLayout *layout);
void pages_down(const Sheet *sheet, SheetLayout *layout);

/* A sheet can repeat one header only, so what follows a long table goes on a sheet of its own. */
void pages_part_sheets(Report *report);
