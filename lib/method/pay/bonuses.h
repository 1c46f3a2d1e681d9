/* Each post's bonus for a period. */
#pragma once

#include "method/pay/earnings.h"

/* Ships first, then groups and the fleet. The texts point into `books`. */
void bonuses_work_out(const Books *books, Bonuses *bonuses);
/* Fills `books->base_parts`. */
void bonuses_list_base(Books *books);
