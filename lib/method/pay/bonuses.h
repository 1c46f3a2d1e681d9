/* §5 and App. 10: bonuses, at the company's own rates. */
#pragma once

#include "model/books.h"

/* `percent` of `money` to 0.01, halves away from zero; nothing on a negative base. */
double bonus_amount(double money, double percent);
/* Ships first, then groups and the fleet. The texts point into `books`. */
void bonuses_work_out(const Books *books, Bonuses *bonuses);

/* The same, with a bonus for each quarter. */
void bonuses_settle(const Books *books, Bonuses *bonuses);
/* Fills `books->base_parts`. */
void bonuses_list_base(Books *books);
