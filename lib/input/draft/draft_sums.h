/* For drafts alone: the arithmetic between a form's columns. A ship's form says most things twice,
 * so the right reading of it adds up. */
#pragma once

#include "input/document/survey.h"

/* Of the rows that could be tested. */
typedef struct {
    size_t agreeing;
    size_t tested;
} Agreement;

static inline double agreement_share(Agreement agreement)
{
    return agreement.tested == 0 ? 0 : (double)agreement.agreeing / (double)agreement.tested;
}

/* A row's figure in hours, by the unit that the draft gives the column; empty if it has none. */
double sums_hours(const Surveyed *column, size_t row);
/* The hours from the report before to this one, by the draft's times; empty if they do not tell. */
double sums_interval_h(const Survey *survey, size_t row);
/* The rows in which the column is that interval, and those in which it is no more than that. */
Agreement sums_fill_interval(const Survey *survey, const Surveyed *hours);
Agreement sums_fit_interval(const Survey *survey, const Surveyed *hours);
/* The rows in which miles are speed × hours, give or take rounding and that share of the miles.
 * With NULL for `hours`, the interval is taken. */
Agreement sums_product(const Survey *survey, const Surveyed *miles, const Surveyed *speed,
                       const Surveyed *hours, double slack);
/* The rows with a day's run, or else those with no miles, in which the column has a figure. */
Agreement sums_accompany(const Survey *survey, const Surveyed *column, const Surveyed *miles,
                         bool is_under_way);
/* Never above the whole, and sometimes 0 where that is not. */
bool sums_is_part(const Survey *survey, const Surveyed *part, const Surveyed *whole);
