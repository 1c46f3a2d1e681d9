/* A month's power, against its speeds, its fuel and the ship's usual. The standard trusts what a
 * ship reports, and more power means a higher norm. docs/findings.md explains the thresholds. */
#pragma once

#include "method/check/doubts.h"

enum { HISTORY_MONTHS = 12 };

/* Comes after the other checks, since it leaves out the rows that they explain. Also sets the
 * account's indexes. */
void power_check(Doubts *doubts);
/* From the indexes of up to HISTORY_MONTHS earlier months, any of which may be empty. */
History history_median(const History *months, size_t count);
