/* Who held which post, and each one's share of its bonus. The standard is silent on this: the rules
 * are the readings of docs/method.md. */
#pragma once

#include "model/payroll.h"

/* The same for every spelling of a post. */
const char *post_key(Arena *arena, size_t ship, const char *group, const char *position);

/* Fills the payroll's settled bonuses, its shares, and the findings about the crew list. */
void crew_share_bonuses(const Books *books, Payroll *payroll);
