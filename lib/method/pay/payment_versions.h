/* Which of a file's payments its new version speaks for. One file is often saved over with the
 * next list, so a row that is gone is not always taken back. */
#pragma once

#include "model/entry.h"

/* Leaves out the rows of a list to pay that have no date. Releases before 1.3.0, whose versions
 * `is_old` marks, took a list with no dates at all as paid. */
void payments_keep_paid(RowHeaders *sent, bool is_old);
/* Moves from `held`, the file's rows so far, to `outliving` those that `sent` says nothing about.
 * Those that have only now lost their line get `has_moved`, and 0 or LINE_IN_DOUBT for it. */
void payments_part_outliving(RowHeaders *held, const RowHeaders *sent, bool is_old,
                             RowHeaders *outliving);
