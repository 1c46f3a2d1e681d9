/* What was paid, against what is due to each post and each person. */
#pragma once

#include "model/payroll.h"

void audit_payments(const Books *books, const Payroll *payroll, Checks *checks);
/* A warning for each difference in the books' quarters, and for each payment that fits nobody.
 * Their texts point into the payments and `arena`. */
void payments_reconcile(const Books *books, const Payroll *payroll, Arena *arena,
                        Findings *findings);
