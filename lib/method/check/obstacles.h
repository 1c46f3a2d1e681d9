/* What bars a closing. The front page and the list of pending decisions ask this too, so that they
 * promise nothing that `close` then declines. */
#pragma once

#include "model/books.h"
#include "model/status.h"

/* `period` is the books' own, or any within it. Of `files`, which are refused or not yet imported,
 * only the paths and the barred months are read. */
Closable closing_survey(const Books *books, Period period, const Refusals *files);
/* Adds the year's open months that have accounts. Each quarter follows its last month, and the year
 * comes last. */
void closing_list_open(const Books *year, const Refusals *files, Closables *closables);
