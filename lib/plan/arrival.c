#include "plan/arrival.h"

#include "method/standard/app2_speeds.h"
#include "method/standard/app5_norm.h"
#include "method/standard/app8_curve.h"

Arrival arrival_work_out(double miles, double allowed_h, double reserve_h)
{
    reserve_h = figure_or(reserve_h, 0.1 * allowed_h);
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

/* What App. 5's norms give for the passage, with the time gained otherwise spent standing. */
static double saving_by_norm(const Arrival *arrival, const Series *series, Load load)
{
    Account passage = {.power_kw = series->power_kw,
                       .norm_main = series->norm_main,
                       .norm_aux = series->norm_aux,
                       .norm_port = series->norm_port,
                       .operation = {.underway_h = arrival->passage_h}};
    return app5_fuel_by_norm(&passage, cubic_power_share(series, load, arrival->assigned_kn),
                             arrival->time_gain_h) -
           app5_fuel_by_norm(&passage, cubic_power_share(series, load, arrival->speed_kn), 0);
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
    Curve curve = terms->curves[load];
    arrival->saving_t = arrival->miles * (app8_fuel_per_mile(curve, arrival->assigned_kn) -
                                          app8_fuel_per_mile(curve, arrival->speed_kn));
    arrival->priced_by = is_empty(arrival->saving_t) ? METHOD_NORM : METHOD_CURVE;
    if (arrival->priced_by == METHOD_NORM)
        arrival->saving_t = saving_by_norm(arrival, series, load);
    arrival->money = arrival->saving_t * price;
}
