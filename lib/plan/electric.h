/* An electric drive for dead slow steaming, against running the main engine at that speed. */
#pragma once

#include "model/plans.h"

/* The part of the thrust that the hull's suction takes; it must be below 1. */
double electric_thrust_deduction(const Drive *drive);
DrivePlan electric_work_out(const Drive *drive);
