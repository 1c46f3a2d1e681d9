/* The fuel balances of ship-months: today's, and the copies that closings froze. */
#pragma once

#include "store/results.h"

bool store_has_balances(Store *store, size_t ship);
/* Replaces the ship-month's live ones. True if any now closes otherwise. */
bool store_save_balances(Store *store, ShipMonth which, const Balances *balances);
/* Each adds to the list. Grades are spelt as today's registry has them, where it still does. */
void store_load_balances(Store *store, int64_t closing, Month month, Arena *arena,
                         Balances *balances);
void store_previous_balances(Store *store, ShipMonth which, Arena *arena, Balances *balances);
/* The ship's next month that has an account, or NO_MONTH. */
Month store_next_month(Store *store, ShipMonth which);
