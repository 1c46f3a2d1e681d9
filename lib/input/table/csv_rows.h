/* The rows of delimited UTF-8 text. */
#pragma once

#include "base/spill.h"
#include "input/cell/row.h"
#include "model/fault.h"

/* From a `sep=` line, or else the mark that divides the first lines most evenly. */
char csv_find_delimiter(Spill *text, size_t start);
/* A line with a stray quote is a fault, and reading goes on at the next line. */
void csv_read_rows(Spill *text, size_t start, char delimiter, RowVisitor *visit, void *context,
                   Faults *faults);
