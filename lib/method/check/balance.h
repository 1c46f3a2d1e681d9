/* The fuel balance: the stocks that a log states, against what it bunkered and burnt. */
#pragma once

#include "model/month_facts.h"

/* Fills the result's balances, and holds the month if one is too far out. */
void balance_check(const MonthFacts *facts, MonthResult *result);
/* Adds a month's to those of the months before it. `sums` stays in order of ship and grade. */
void balances_add(Balances *sums, const Balances *month);
