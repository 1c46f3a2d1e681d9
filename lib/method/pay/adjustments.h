/* Bonuses that the company has cut, forfeited or capped. What is taken off goes to nobody. */
#pragma once

#include "model/payroll.h"

/* Lowers the payroll's shares. */
void adjustments_apply(const Books *books, Payroll *payroll);
/* Whether those that a reopening of the month would bring in have changed since its closing. */
bool adjustments_differ(const Books *books, Month month);
/* A finding for each of the period's that fits nobody. */
void adjustments_check(const Books *books, Findings *findings);
