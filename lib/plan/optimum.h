/* The speed at which a voyage costs least. */
#pragma once

#include "model/plans.h"

CostPoint optimum_cost_at(const CostModel *model, double speed_kn);
/* False if the barred zones leave no speed in the range. */
bool optimum_find(const CostModel *model, Optimum *optimum);
/* A speed in the range that has no positive fuel rate, or empty if there is none. */
double optimum_bad_speed(const CostModel *model);
