/* App. 3: the minimum economic speeds of the series. */
#pragma once

#include "model/plans.h"

void minimums_work_out(const Registry *registry, Month month, Minimums *minimums);
