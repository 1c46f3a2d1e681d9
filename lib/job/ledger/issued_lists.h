/* The lists to pay that were issued. Each is a journal record, whose kept file has a line for each
 * row: its line in the workbook, amount, document, number, person, position, ship and group,
 * between tabs. */
#pragma once

#include "job/workspace/workspace.h"
#include "model/pay_list.h"

/* The first is number 1. */
const char *issued_list_path(Arena *arena, Period quarter, size_t number);
/* Oldest first, with no rows. */
void issued_lists_find(Workspace *workspace, Period quarter, Arena *arena, PayLists *lists);
/* Adds those of the period's quarters, with their rows and payees. */
void issued_lists_load(Workspace *workspace, Period period, Arena *arena, PayLists *lists);
/* For a list that has its path, and at least one row. Returns its record. */
int64_t issued_list_record(Workspace *workspace, const PayList *list);
