/* A post's bonus in whole kopecks, by the days that its people served in each month. */
#pragma once

#include "model/payroll.h"

/* The shares have their days, and get the rest. The bonus grows by whatever is waived. */
void division_share_out(Bonus *bonus, bool has_old_rules, Share *shares, size_t count);
