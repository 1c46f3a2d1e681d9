/* Which of a file's payments its new version speaks for. One file is often saved over with the
 * next list, so a row that is gone is not always taken back. */
#pragma once

#include "model/entry.h"

/* Moves from `held`, the file's rows so far, to `outliving` those that `sent` says nothing about.
 */
void payments_part_outliving(RowHeaders *held, const Payments *sent, RowHeaders *outliving);
