/* Passages at full speed that end in waiting, or that the office has listed: the raw material of
 * missed savings. */
#pragma once

#include "model/month_facts.h"

/* Also keeps the pieces at the month's edges, which the months beside it may complete. */
void legs_find(const MonthFacts *facts, Legs *legs);
/* Whether `next` is more of the same leg. */
bool leg_continues(const Leg *leg, const Leg *next);
void leg_extend(Leg *leg, const Leg *next);
