/* The speed at which a voyage costs least. */
#pragma once

#include "model/plans.h"

/* G(v), in kg/h. */
double optimum_fuel_rate(const CostModel *model, double speed_kn);
CostPoint optimum_cost_at(const CostModel *model, double speed_kn);
/* False if the barred zones leave no speed in the range. */
bool optimum_find(const CostModel *model, Optimum *optimum);
/* A speed in the range at which G is not a positive number, or empty if there is none. */
double optimum_bad_speed(const CostModel *model);
