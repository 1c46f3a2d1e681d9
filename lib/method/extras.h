/* A month's figures that the standard has no use for: for the carbon rating, and for §3.5. */
#pragma once

#include "model/month_facts.h"

void extras_work_out(const MonthFacts *facts, MonthResult *result);
