/* §1.1.2 and §2.2.4: what arriving just in time would have saved. */
#pragma once

#include "model/books.h"

/* Fills `books->missed`, the largest first, with the passages whose waiting began in the period.
 * `legs` are by ship and time, and should reach a few months beyond it. */
void missed_work_out(Books *books, const Legs *legs);
