/* The standard that §6 obliges a company to issue, as one page to print. */
#pragma once

#include "model/books.h"
#include "model/plans.h"
#include "report/report.h"

/* The month of the year whose registry it quotes. */
Month standard_month(const Books *year);
/* The ship-month that it works through; NULL if none has a saving that is sure. */
const Account *standard_example(const Books *year);
/* `example` has that month, or is zeroed. */
void page_of_standard(Report *report, const Books *year, const Minimums *minimums,
                      const Explanation *example);
