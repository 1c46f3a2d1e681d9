/* Economy modes (§1.1.1): finding them, judging them, and their parts of the credit. */
#pragma once

#include "model/month_facts.h"

/* Fills `result->modes`, and the account's economy hours and miles, time gain and App. 8
 * saving. The account must have its operation. */
void modes_work_out(const MonthFacts *facts, MonthResult *result);
/* App. 9: each mode's tonnes and money. The account must have its `saving_t`. */
void modes_share_credit(const MonthFacts *facts, MonthResult *result);
