/* What is readable in a log but doubtful. None of it changes a figure. */
#pragma once

#include "method/month.h"

void log_check(const MonthFacts *facts, Findings *findings);
