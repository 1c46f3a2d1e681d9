/* A month, quarter, half-year or year of accounts. */
#pragma once

#include "base/calendar.h"

/* Each kind is its length in months. */
typedef enum { PERIOD_MONTH = 1, PERIOD_QUARTER = 3, PERIOD_HALF = 6, PERIOD_YEAR = 12 } PeriodKind;

typedef struct {
    PeriodKind kind;
    Month first;
    Month last;
} Period;

Period period_holding(PeriodKind kind, Month month);
/* 2025-03, 2025-Q1, 2025-H1 or 2025. */
bool period_parse(const char *text, Period *period);
/* The same, or this-month, last-quarter and their like. */
bool period_parse_relative(const char *text, Month current, Period *period);
DateText period_text(Period period);
bool period_holds(Period period, Month month);
bool periods_meet(Period a, Period b);
/* Q4, H2 and the year, whose money rests on the year's own price (App. 6 items 4–5). */
bool period_ends_year(Period period);
/* The first month that the period's money rests on: January if it ends the year. */
Month period_first_priced(Period period);

/* The first that its comparisons rest on. */
Month period_first_compared(Period period);
