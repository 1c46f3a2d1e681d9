/* What a payroll has left to pay, as a list of payments that can be read back once it is paid. */
#pragma once

#include "model/payroll.h"
#include "report/report.h"

void payment_list_fill(Report *report, const Books *books, const Payroll *payroll);
