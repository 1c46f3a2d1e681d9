/* §2.2.2: the speed that a ship on passage should steam at from the end of its log. */
#pragma once

#include "model/passage.h"

/* `log` is the ship's, from before the departure up to `now`. `terms` is NULL if the registry has
 * none in force for the ship. */
SpeedOrder order_work_out(const Passage *passage, const Timeline *log, const Terms *terms,
                          Time now);
/* The late first, then those with time in hand, by what they could save. */
void orders_sort(SpeedOrders *orders);
