/* What a row's figures lead one to expect of each other. */
#pragma once

#include "model/month_facts.h"

#define FASTEST_OVER_TECHNICAL 1.3
#define SLOWEST_OF_ASSIGNED 0.5 /* App. 2 allows no plant less than 0.55 */
/* In kg/kW·h, for a series that has no norms. */
#define USUAL_NORM_MAIN 0.24
#define USUAL_NORM_PORT 0.03

/* Standard fuel by the series' norms: for the stretch's standing hours, and for all of it. */
double expected_standing_t(const Stretch *stretch, const Series *series);
double expected_fuel_t(const Stretch *stretch, const Series *series, double power_kw);
/* By the cubic law, and more for a ship that has always taken more. */
double power_for_speed(const Stretch *stretch, const MonthFacts *facts, double speed_kn);
/* At which the norms give the stretch's fuel, within what the engine has. */
double power_for_fuel(const Stretch *stretch, const MonthFacts *facts);
