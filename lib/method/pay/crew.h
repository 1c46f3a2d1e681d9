/* Who held which post, and each one's share of its bonus. The standard is silent on this: the rules
 * are the readings of docs/method.md. */
#pragma once

#include "model/payroll.h"

/* The same for every spelling of a post, and for every name that its group has had. */
const char *post_key(Arena *arena, const Registry *today, size_t ship, const char *group,
                     const char *position);
/* "" if its ship has left the registry. */
const char *post_of_tenure(Arena *arena, const Registry *today, const Tenure *tenure);
/* For a finding, which shows the ship by itself. */
const char *post_text(Arena *arena, size_t ship, const char *group, const char *position);

/* Fills the payroll's settled bonuses and its shares, as adjusted, with a finding for each empty
 * post. */
void crew_share_bonuses(const Books *books, const People *people, Payroll *payroll);
