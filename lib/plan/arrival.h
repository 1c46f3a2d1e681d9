/* App. 1: the speed that arrives on time, within the limits of §3.4 and §3.2.3. */
#pragma once

#include "model/plans.h"

/* `reserve_h` may be empty, for a tenth of the time allowed (item 2). */
Arrival arrival_work_out(double miles, double allowed_h, double reserve_h);
/* Brings the advice within a ship's limits, and prices it against the assigned speed. */
void arrival_fit_ship(Arrival *arrival, const Terms *terms, Load load, double price);
