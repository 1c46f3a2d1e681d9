/* The fuel balances of ship-months: today's, and the copies that closings froze. */
#pragma once

#include "store/results.h"

void store_add_balances(Store *store, ShipMonth which, const Balances *balances);
/* Each adds to the list. Grades are spelt as today's registry has them, where it still does. */
void store_load_balances(Store *store, int64_t closing, Month month, Arena *arena,
                         Balances *balances);
void store_previous_balances(Store *store, ShipMonth which, Arena *arena, Balances *balances);
