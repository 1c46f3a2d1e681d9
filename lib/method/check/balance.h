/* The fuel balance: the stocks that a log states, against what it bunkered and burnt. */
#pragma once

#include "method/check/doubts.h"

/* Fills the result's balances, and doubts one that is too far out. */
void balance_check(Doubts *doubts);
/* Adds a month's to those of the months before it. `sums` stays in order of ship and grade. */
void balances_add(Balances *sums, const Balances *month);
