/* A year's norms beside its logs, and what the logs alone show to have been saved. */
#pragma once

#include "model/books.h"

/* Fills `books->norms` from its sorted accounts. `logged` has a month for each of those, in their
 * order, and `modes` has their modes. */
void norms_review(Books *books, const LoggedMonths *logged, const Modes *modes);
