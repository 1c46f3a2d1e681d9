#include "plan/arrival.h"

#include "method/standard/app2_speeds.h"
#include "method/standard/app5_norm.h"
#include "method/standard/app8_curve.h"

Arrival arrival_work_out(double miles, double allowed_h, double reserve_h)
{
    reserve_h = figure_or(reserve_h, RESERVE_SHARE * allowed_h);
    double speed_kn = miles / (allowed_h - reserve_h);
    return (Arrival){
        .miles = miles,
        .allowed_h = allowed_h,
        .reserve_h = reserve_h,
        .computed_kn = speed_kn,
        .speed_kn = speed_kn,
        .passage_h = allowed_h - reserve_h,
        .advice = ADVICE_COMPUTED,
        .assigned_kn = EMPTY,
        .minimum_kn = EMPTY,
        .time_gain_h = EMPTY,
        .saving_t = EMPTY,
        .money = EMPTY,
    };
}

/* What App. 5's norms give for the miles, with the time gained otherwise spent standing. */
static double saving_by_norm(const Series *series, Load load, double miles, double from_kn,
                             double to_kn)
{
    Account passage = {.power_kw = series->power_kw,
                       .norm_main = series->norm_main,
                       .norm_aux = series->norm_aux,
                       .norm_port = series->norm_port,
                       .operation = {.underway_h = miles / to_kn}};
    return app5_fuel_by_norm(&passage, cubic_power_share(series, load, from_kn),
                             miles / to_kn - miles / from_kn) -
           app5_fuel_by_norm(&passage, cubic_power_share(series, load, to_kn), 0);
}

static double saving_by_curve(Curve curve, double miles, double from_kn, double to_kn)
{
    return miles * (app8_fuel_per_mile(curve, from_kn) - app8_fuel_per_mile(curve, to_kn));
}

double slowing_saves_t(const Terms *terms, Load load, double miles, double from_kn, double to_kn)
{
    return figure_or(saving_by_curve(terms->curves[load], miles, from_kn, to_kn),
                     saving_by_norm(terms->series, load, miles, from_kn, to_kn));
}

double planning_price(const Registry *registry, Month month)
{
    int year = month_year(month);
    double price = figure_or(registry_price(registry, year - 1, STANDARD_FUEL),
                             registry_price(registry, year, STANDARD_FUEL));
    for (year -= 2; is_empty(price) && year >= FIRST_YEAR; year--)
        price = registry_price(registry, year, STANDARD_FUEL);
    return price;
}

void arrival_fit_ship(Arrival *arrival, const Terms *terms, Load load, double price)
{
    const Series *series = terms->series;
    arrival->assigned_kn = assigned_speed(series, load);
    arrival->minimum_kn = minimum_speed(series, load);
    if (speed_is_below(arrival->speed_kn, arrival->minimum_kn)) {
        arrival->speed_kn = arrival->minimum_kn;
        arrival->advice = ADVICE_MINIMUM;
    }
    if (barred_zone(series->avoid, arrival->speed_kn) != NULL) {
        arrival->speed_kn = speed_above_zones(series->avoid, arrival->speed_kn);
        arrival->advice = ADVICE_ZONE_EDGE;
    }
    if (!speed_is_below(arrival->speed_kn, arrival->assigned_kn)) { /* §1.1.2 */
        arrival->speed_kn = fmax(arrival->computed_kn, arrival->assigned_kn);
        arrival->advice = ADVICE_NO_ECONOMY;
        arrival->passage_h = arrival->miles / arrival->speed_kn;
        arrival->time_gain_h = arrival->saving_t = arrival->money = 0;
        return;
    }
    arrival->passage_h = arrival->miles / arrival->speed_kn;
    arrival->time_gain_h = app5_time_gain(arrival->passage_h, arrival->miles, arrival->assigned_kn);
    double by_curve_t = saving_by_curve(terms->curves[load], arrival->miles, arrival->assigned_kn,
                                        arrival->speed_kn);
    arrival->priced_by = is_empty(by_curve_t) ? METHOD_NORM : METHOD_CURVE;
    arrival->saving_t =
        slowing_saves_t(terms, load, arrival->miles, arrival->assigned_kn, arrival->speed_kn);
    arrival->money = arrival->saving_t * price;
}
