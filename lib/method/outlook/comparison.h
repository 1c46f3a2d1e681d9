/* A period beside last year, its plan and its missed savings; and which ships are getting worse. */
#pragma once

#include "model/books.h"

/* Before the books are narrowed: each account's rank, last year and missed savings, and each ship's
 * trend, with its finding. `past` begins at period_first_compared. */
void comparison_mark_accounts(Books *books, const PastMonths *past);
/* Once they have their totals. */
void comparison_add_up(Books *books);
/* Once the year's norms have been set against the logs. */
void comparison_add_measured(Books *books, const NormRows *norms);
