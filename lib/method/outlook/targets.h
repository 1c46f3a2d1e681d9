/* The plan's part for a period. */
#pragma once

#include "model/books.h"

/* Sets each total's target. One that has no row of its own adds up those below it, if they all
 * have. */
void targets_spread(Books *books);
