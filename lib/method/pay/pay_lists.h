/* Lists to pay against the payroll: what is left to pay by them, and what they lack. */
#pragma once

#include "model/payroll.h"

/* Adds what is still due by each list, and a finding for each row that asks for more than that. The
 * lists' rows must have their payees. */
void pay_lists_check(const Payroll *payroll, const PayLists *lists, Books *books);
/* All that is payable, and on none of the lists. Its rows are in `arena`. */
PayList pay_lists_draw_up(const Books *books, const Payroll *payroll, const PayLists *lists,
                          Arena *arena);
