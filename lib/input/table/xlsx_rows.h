/* The rows of one sheet of an XLSX workbook, streamed. A row's line is its number there,
 * plus `first_line`. */
#pragma once

#include "input/cell/row.h"
#include "input/table/xlsx_book.h"

void xlsx_read_rows(XlsxBook *book, size_t sheet, int first_line, RowVisitor *visit, void *context,
                    Faults *faults);
/* What to add to a workbook's date serials to count them from 1899-12-30. */
int xlsx_epoch_days(const XlsxBook *book);
