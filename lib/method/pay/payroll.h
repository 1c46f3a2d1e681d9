/* Each person's shares added up over a period, and netted against the payments. */
#pragma once

#include "model/payroll.h"

/* Fills a zeroed payroll. The payments are resolved, and may be of any period. `year` is the whole
 * year's payroll if any of them is for a longer period than the books', and else NULL. */
void payroll_work_out(const Books *books, const People *people, const Payments *payments,
                      const Payroll *year, Payroll *payroll);
