/* Each person's shares added up over a period, and netted against the payments. */
#pragma once

#include "model/payroll.h"

/* Fills a zeroed payroll. The payments may be of any period, and have their fates. */
void payroll_work_out(const Books *books, const People *people, const Payments *payments,
                      Payroll *payroll);
