/* What is readable in a log but doubtful. None of it changes a figure. */
#pragma once

#include "model/month_facts.h"

void log_check(const MonthFacts *facts, Findings *findings);
