/* One ship's month, from its log and statement to its account. */
#pragma once

#include "model/month_facts.h"

/* Adds to whatever findings `result` already has. */
void month_work_out(const MonthFacts *facts, MonthResult *result);
