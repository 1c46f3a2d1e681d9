#include "method/standard/app2_speeds.h"

double assigned_speed(const Series *series, Load load)
{
    return series->speed_kn[load] * series->speed_factor;
}

double assigned_by_terms(const Terms *terms, Load load)
{
    return terms->logged_kn[load] > 0 ? terms->logged_kn[load]
                                      : assigned_speed(terms->series, load);
}

double cubic_power_share(const Series *series, Load load, double speed_kn)
{
    double ratio = speed_kn / series->speed_kn[load == LOAD_UNSTATED ? LOAD_LADEN : load];
    double share = series->power_factor * ratio * ratio * ratio;
    return share > 1 ? 1 : share;
}

bool plant_has_two_engines(Plant plant)
{
    return plant >= PLANT_2ME_FPP && plant != PLANT_UNSTATED;
}

double app2_minimum_speed(const Series *series, Load load, bool on_one_engine)
{
    static const double coefficient_a[][2] = {
        [PLANT_1ME_FPP] = {0.80, 0.80},    [PLANT_1ME_CPP] = {0.75, 0.75},
        [PLANT_1ME_SG_CPP] = {0.70, 0.70}, [PLANT_2ME_FPP] = {0.80, 0.65},
        [PLANT_2ME_CPP] = {0.75, 0.60},    [PLANT_2ME_SG_CPP] = {0.70, 0.55},
    };
    if (series->plant == PLANT_UNSTATED)
        return EMPTY;
    return coefficient_a[series->plant][on_one_engine] * series->speed_kn[load] /
           cbrt(series->power_factor);
}

double minimum_speed(const Series *series, Load load)
{
    const double own[LOADS] = {series->minimum_laden_kn,
                               (series->minimum_laden_kn + series->minimum_ballast_kn) / 2,
                               series->minimum_ballast_kn};
    return figure_or(own[load], app2_minimum_speed(series, load, true));
}

bool speed_is_below(double speed_kn, double limit_kn)
{
    return speed_kn < limit_kn - 1e-9;
}

const Zone *barred_zone(Zones zones, double speed_kn)
{
    EACH (zone, &zones)
        if (speed_is_below(zone->low_kn, speed_kn) && speed_is_below(speed_kn, zone->high_kn))
            return zone;
    return NULL;
}

double speed_above_zones(Zones zones, double speed_kn)
{
    for (const Zone *zone = barred_zone(zones, speed_kn); zone != NULL;
         zone = barred_zone(zones, speed_kn))
        speed_kn = zone->high_kn;
    return speed_kn;
}
