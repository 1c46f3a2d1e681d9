/* Slips in today's crew list that would pay the wrong person, or one person twice. */
#pragma once

#include "model/payroll.h"

/* Their texts point into the registry and `arena`. */
void crew_check(const Books *books, const People *people, Arena *arena, Findings *findings);
