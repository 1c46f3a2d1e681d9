/* App. 6: the results of ships, series, groups and the fleet over a period. */
#pragma once

#include "model/books.h"

/* For sorting accounts as `Books` keeps them. */
int account_order(const void *a, const void *b);

/* Whether the account has a part in the period's money: it lies in the period, or it saved
 * earlier in a year that the period ends, and so takes the year's price (item 5). */
bool app6_bears_on(const Account *account, Period period);
/* That part (items 4–5), for `tonnes` of the account's saving. */
double app6_money(const Account *account, double tonnes, Period period, double year_price);

/* Fills `books->totals` from its sorted accounts. The fleet has a row even with no accounts. */
void app6_add_up(Books *books);
