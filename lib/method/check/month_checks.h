/* Months whose data are missing, or cannot be trusted at all. */
#pragma once

#include "method/check/doubts.h"

void month_check(Doubts *doubts);
