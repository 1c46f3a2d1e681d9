/* Following people and groups from one edition of the registry to the next. */
#pragma once

#include "model/people.h"
#include "model/registry.h"

/* Brings the people up to the edition's crew list. False if that changed nothing. */
bool people_follow(People *people, const Registry *registry, int64_t edition);
/* Gives `next` the former groups of `before`, and those that it has lost itself. */
void groups_follow(const Registry *before, Registry *next);
/* Whose row of the crew list it is, in that edition. */
size_t person_of_tenure(const People *people, const Tenure *tenure, int64_t edition);
