/* The tonnes and the money that bonuses are paid on. */
#pragma once

#include "model/books.h"

/* Adds the parts of each quarter of the books' period in turn, or those of their month. */
void bonus_base_list(const Books *books, BaseParts *parts);
