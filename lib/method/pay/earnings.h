/* §5 and App. 10: what each post earns in each month, at the company's own rates. */
#pragma once

#include "model/books.h"

/* `percent` of `money` to 0.01, halves away from zero; nothing on a negative base. */
double bonus_amount(double money, double percent);
/* A bonus for each post and quarter, with nothing waived yet. */
void earnings_settle(const Books *books, Bonuses *bonuses);
