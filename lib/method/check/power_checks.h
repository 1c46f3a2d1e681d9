/* Months that a person must look at before a bonus is paid on them. The standard trusts what a
 * ship reports; these checks are our addition. docs/findings.md explains the thresholds. */
#pragma once

#include "model/month_facts.h"

enum { HISTORY_MONTHS = 12 };

/* Sets the account's indexes and holds, with a finding for each reason. */
void holds_check(const MonthFacts *facts, MonthResult *result);
/* From the indexes of up to HISTORY_MONTHS earlier months, any of which may be empty. */
History history_median(const History *months, size_t count);
