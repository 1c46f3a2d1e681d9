/* What the checks of several tables share. */
#pragma once

#include "model/fault.h"
#include "model/row_header.h"

/* By subject and time. */
void rows_sort(RowHeaders *rows);
/* Leaves out each sorted row that has the subject and time of the one before. `what` is those, in
 * the user's words. */
void rows_keep_once(RowHeaders *rows, const char *column, const char *what, Faults *faults);
