/* §1.1.2 and §2.2.4: what arriving just in time would have saved. */
#pragma once

#include "model/books.h"

/* Fills `books->missed`, the largest first, with the passages that arrived in the period, or whose
 * waiting began in it. `legs` are by ship and time, and so are `books->passages`, whose missed
 * tonnes it sets. Both should reach a few months beyond the period. */
void missed_work_out(Books *books, const Legs *legs);
