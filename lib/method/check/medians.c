#include "method/check/medians.h"

#include "method/standard/app5_norm.h"

#define SHORTEST_MONTH_H 240.0

double samples_take_median(Samples *samples)
{
    LIST_KEEP(samples, sample, !is_empty(sample->figure) && sample->weight > 0);
    LIST_SORT(samples, figure_order);
    double above = 0;
    EACH (sample, samples)
        above += sample->weight;
    double median = EMPTY;
    double below = 0;
    for (size_t i = 0; i < samples->count && is_empty(median); i++) {
        const Sample *sample = &samples->items[i];
        below += sample->weight;
        above -= sample->weight;
        if (fabs(below - above) < 1e-6 && i + 1 < samples->count)
            median = (sample->figure + sample[1].figure) / 2;
        else if (below > above)
            median = sample->figure;
    }
    LIST_FREE(samples);
    return median;
}

bool day_tells_of(const LoggedDay *day, Activity activity, Load load)
{
    return day->activity == activity && !day->is_doubted && (load == ANY_LOAD || day->load == load);
}

double logged_hours(const LoggedMonths *months, Activity activity, Load load)
{
    double hours = 0;
    EACH (month, months)
        EACH (day, &month->days)
            hours += day_tells_of(day, activity, load) ? day->hours : 0;
    return round(1000 * hours) / 1000; /* so that 240 h of floats are not a little fewer */
}

double logged_median(const LoggedMonths *months, Activity activity, Load load, DayFigure *figure)
{
    Samples samples = {0};
    EACH (month, months)
        EACH (day, &month->days)
            if (day_tells_of(day, activity, load))
                LIST_ADD(&samples, (Sample){figure(day), day->hours});
    return samples_take_median(&samples);
}

double full_speed_median(const LoggedMonths *months, Load load, DayFigure *figure)
{
    return logged_hours(months, ACTIVITY_FULL, load) < FEWEST_FULL_H
               ? EMPTY
               : logged_median(months, ACTIVITY_FULL, load, figure);
}

double logged_over_norm(const LoggedMonth *month, const Series *series)
{
    if (month->underway_h + month->port_h < SHORTEST_MONTH_H)
        return EMPTY;
    Account account = {.power_kw = series->power_kw,
                       .norm_main = series->norm_main,
                       .norm_aux = series->norm_aux,
                       .norm_port = series->norm_port,
                       .operation = {.underway_h = month->underway_h, .port_h = month->port_h}};
    return figure_ratio(month->fuel_std_t,
                        app5_fuel_by_norm(&account, month->power_kw / series->power_kw, 0));
}
