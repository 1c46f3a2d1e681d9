/* What was paid, against what is due to each post and each person. */
#pragma once

#include "model/payroll.h"

void audit_payments(const Books *books, const Payroll *payroll, Checks *checks);
