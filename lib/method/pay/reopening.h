/* What a closed month's bonuses would be by today's crew list, rates, groups and earlier months. */
#pragma once

#include "model/payroll.h"

/* Adds a finding if the closed month would differ. `live` are its accounts as they are today. The
 * books must have the whole fleet. */
void reopening_check(Books *books, const People *people, Month month, const Accounts *live);
