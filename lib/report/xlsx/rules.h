/* A blank form's drop-down lists, checks and hints. */
#pragma once

#include "report/xlsx/styles.h"

/* For each of the table's columns that has a rule. */
lxw_error xlsx_add_rules(lxw_worksheet *worksheet, const Table *table);
