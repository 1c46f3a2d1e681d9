/* An electric drive for dead slow steaming, against running the main engine at that speed. */
#pragma once

#include "model/plans.h"

DrivePlan electric_work_out(const Drive *drive);
