/* Findings that need more than one ship's month to see. */
#pragma once

#include "model/books.h"

LogSketch log_sketch(const Timeline *log);
/* For each account, another whose log it shares, or NOT_FOUND. The caller frees the array. */
size_t *copies_find(const Accounts *list);

/* Silent ships, months in the future, and missing or provisional prices. Give it
 * the whole fleet's accounts. */
void fleet_check(Books *books);
/* Series that no ship uses or that have no norms, and assigned speeds that are off their curves,
 * for the rows in force at any time in the range. */
void registry_check(const Registry *registry, Month first, Month last, Findings *findings);
