/* App. 1: the speed that arrives on time, within the limits of §3.4 and §3.2.3. */
#pragma once

#include "model/plans.h"

#define RESERVE_SHARE 0.1 /* of the time allowed (item 2) */

/* `reserve_h` may be empty, for that share. */
Arrival arrival_work_out(double miles, double allowed_h, double reserve_h);
/* Brings the advice within a ship's limits, and prices it against the assigned speed. */
void arrival_fit_ship(Arrival *arrival, const Terms *terms, Load load, double price);
/* In standard fuel: by the curve if it reaches both speeds, else by the norms; or empty. */
double slowing_saves_t(const Terms *terms, Load load, double miles, double from_kn, double to_kn);
/* As the accounts price a month: by last year's. Failing that, by the latest before or after. */
double planning_price(const Registry *registry, Month month);
