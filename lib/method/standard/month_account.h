/* A ship's month by the standard alone: App. 5 item 1, its modes, the credit and its money. */
#pragma once

#include "model/month_facts.h"

/* Fills the result's account and modes, and adds to its findings. */
void month_account(const MonthFacts *facts, MonthResult *result);
