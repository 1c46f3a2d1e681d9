#include "input/draft/draft_sums.h"

#include "base/text.h"

#define CLOCK_CHANGE_H 1.1
#define FEWEST_MILES_UNDER_WAY 30

static void count(Agreement *agreement, bool is_tested, bool agrees)
{
    agreement->tested += is_tested;
    agreement->agreeing += is_tested && agrees;
}

double sums_hours(const Surveyed *column, size_t row)
{
    double figure = column->figures.items[row];
    if (column->unit == NULL)
        return figure;
    return text_is(column->unit, MINUTES_AFTER_POINT)
               ? hours_with_minutes_after_point(figure)
               : figure * unit_conversion(UNIT_HOURS, column->unit).factor;
}

/* A date and a time of day may stand in two columns. */
static double end_h(const Survey *survey, size_t row, bool *has_clock)
{
    double hours = EMPTY;
    EACH (column, &survey->columns) {
        if (column->field != &LOG_SPEC.fields[LOG_END] &&
            column->field != &LOG_SPEC.fields[LOG_DATE])
            continue;
        hours = figure_sum(hours, column->moments_h.items[row]);
        *has_clock |= column->times > 0;
    }
    return hours;
}

double sums_interval_h(const Survey *survey, size_t row)
{
    size_t before = survey->last_time < survey->first_time ? row + 1 : row - 1;
    bool has_clock = false;
    if (before >= survey->rows)
        return EMPTY;
    double hours = end_h(survey, row, &has_clock) - end_h(survey, before, &has_clock);
    return hours > 0 && hours <= 24 * 62 ? hours : EMPTY;
}

Agreement sums_fill_interval(const Survey *survey, const Surveyed *hours)
{
    Agreement agreement = {0};
    for (size_t row = 0; row < survey->rows; row++) {
        double excess = figure_or(sums_hours(hours, row), 0) - sums_interval_h(survey, row);
        count(&agreement, !is_empty(excess), fabs(excess) <= CLOCK_CHANGE_H);
    }
    return agreement;
}

Agreement sums_fit_interval(const Survey *survey, const Surveyed *hours)
{
    Agreement agreement = {0};
    for (size_t row = 0; row < survey->rows; row++) {
        double excess = sums_hours(hours, row) - sums_interval_h(survey, row);
        count(&agreement, !is_empty(excess) && sums_hours(hours, row) > 0,
              excess <= CLOCK_CHANGE_H);
    }
    return agreement;
}

Agreement sums_product(const Survey *survey, const Surveyed *miles, const Surveyed *speed,
                       const Surveyed *hours, double slack)
{
    Agreement agreement = {0};
    for (size_t row = 0; row < survey->rows; row++) {
        double run = miles->figures.items[row];
        double knots = speed->figures.items[row];
        double time =
            hours == NULL ? sums_interval_h(survey, row) : figure_or(sums_hours(hours, row), 0);
        double rounding = 0.5 + 0.05 * time;
        count(&agreement, run > 0 && knots > 0 && !is_empty(time),
              fabs(knots * time - run) <= rounding + slack * run);
    }
    return agreement;
}

Agreement sums_accompany(const Survey *survey, const Surveyed *column, const Surveyed *miles,
                         bool is_under_way)
{
    Agreement agreement = {0};
    for (size_t row = 0; miles != NULL && row < survey->rows; row++) {
        double run = figure_or(miles->figures.items[row], 0);
        count(&agreement, is_under_way ? run > FEWEST_MILES_UNDER_WAY : run == 0,
              column->figures.items[row] > 0);
    }
    return agreement;
}

bool sums_is_part(const Survey *survey, const Surveyed *part, const Surveyed *whole)
{
    for (size_t row = 0; row < survey->rows; row++)
        if (part->figures.items[row] > figure_or(whole->figures.items[row], 0))
            return false;
    return part->nonzero > 0 && part->nonzero < whole->nonzero;
}
