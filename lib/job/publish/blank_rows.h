/* Today's rows of a registry table, in its blank form. */
#pragma once

#include "input/document/rulebook.h"
#include "report/report.h"

/* `form` has a column for each of the table's fields, in their order. Anyone may read templates/,
 * so whatever names people is left out. */
void blank_add_rows(Table *form, const Rulebook *rulebook, RegistryTable table);
