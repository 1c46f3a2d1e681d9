#include "plan/minimum.h"

#include "method/standard/app2_speeds.h"

void minimums_work_out(const Registry *registry, Month month, Minimums *minimums)
{
    EACH (series, &registry->series) {
        if (registry_series(registry, series->name, month) != series)
            continue;
        Minimum minimum = {.series = series};
        for (Load load = LOAD_LADEN; load < LOAD_UNSTATED; load++) {
            minimum.minimum_kn[load] = minimum_speed(series, load);
            minimum.both_engines_kn[load] = plant_has_two_engines(series->plant)
                                                ? app2_minimum_speed(series, load, false)
                                                : EMPTY;
        }
        LIST_ADD(minimums, minimum);
    }
}
