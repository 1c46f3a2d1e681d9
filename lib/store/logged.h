/* Each ship-month's log in brief. It follows the data, and no closing freezes it. */
#pragma once

#include "store/results.h"

void store_add_logged(Store *store, size_t ship, const LoggedMonth *logged);
/* Adds the ship's months in that range, in order, with their days in `arena`. */
void store_load_logged(Store *store, size_t ship, Month first, Month last, Arena *arena,
                       LoggedMonths *months);
/* The ship's latest, up to that one; or NO_MONTH. */
Month store_last_logged(Store *store, size_t ship, Month last);
