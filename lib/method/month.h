/* One ship's month, from its log and statement to its account. */
#pragma once

#include "model/month_facts.h"

/* `result` must have no findings yet. */
void month_work_out(const MonthFacts *facts, MonthResult *result);
