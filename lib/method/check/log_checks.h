/* Rows whose own figures do not hold together. None of this changes a figure. */
#pragma once

#include "method/check/doubts.h"

void log_check(Doubts *doubts);
/* Whether it is an economy row whose own figures already say that it has too few miles. */
bool log_doubts_miles(const Stretch *stretch, const MonthFacts *facts);
