#include "method/check/expected.h"

#include "method/standard/app2_speeds.h"

#define MOST_USUAL_POWER_INDEX 1.5

double expected_standing_t(const Stretch *stretch, const Series *series)
{
    return figure_or(series->norm_port, USUAL_NORM_PORT) * series->power_kw * stretch->port_h /
           1000;
}

double expected_fuel_t(const Stretch *stretch, const Series *series, double power_kw)
{
    double kg_an_hour = figure_or(series->norm_main, USUAL_NORM_MAIN) * power_kw +
                        figure_or(series->norm_aux, 0) * series->power_kw;
    return kg_an_hour * stretch->underway_h / 1000 + expected_standing_t(stretch, series);
}

double power_for_speed(const Stretch *stretch, const MonthFacts *facts, double speed_kn)
{
    const Series *series = facts->terms.series;
    return series->power_kw *
           cubic_power_share(series, entry_load(stretch->entry, &facts->terms), speed_kn) *
           fmin(fmax(facts->history.power_index, 1), MOST_USUAL_POWER_INDEX);
}

double power_for_fuel(const Stretch *stretch, const MonthFacts *facts)
{
    const Series *series = facts->terms.series;
    double idle_t = expected_fuel_t(stretch, series, 0);
    double share = figure_ratio(stretch_standard_t(stretch, facts->terms.registry) - idle_t,
                                expected_fuel_t(stretch, series, series->power_kw) - idle_t);
    /* A power of 0 would be taken for none, and estimated. */
    return fmax(1, fmin(share, 1) * series->power_kw);
}
