/* A statement beside the log, the calendar and our own figures. */
#pragma once

#include "model/month_facts.h"

void statement_check(const MonthFacts *facts, MonthResult *result);
