#include "plan/optimum.h"

#include "method/standard/app2_speeds.h"
#include "method/standard/app8_curve.h"

enum { SCAN_STEPS = 2000, REFINEMENTS = 80 };

/* G(v), in kg/h. */
static double fuel_rate(const CostModel *model, double speed_kn)
{
    if (model->curve.count > 0)
        return 1000 * speed_kn * app8_fuel_per_mile(model->curve, speed_kn);
    if (model->term_count == 0)
        return model->power_factor * pow(speed_kn, model->power_exponent);
    double rate = 0;
    for (size_t i = 0; i < model->term_count; i++)
        rate = rate * speed_kn + model->terms[i];
    return rate;
}

CostPoint optimum_cost_at(const CostModel *model, double speed_kn)
{
    CostPoint point = {.speed_kn = speed_kn, .hours = model->miles / speed_kn};
    point.fuel_t = fuel_rate(model, speed_kn) * point.hours / 1000;
    point.fuel_cost = model->price * point.fuel_t;
    point.time_cost = model->hourly_cost * point.hours;
    point.cost = point.fuel_cost + point.time_cost;
    return point;
}

static double scanned_speed(Zone range, int step)
{
    return range.low_kn + (range.high_kn - range.low_kn) * step / SCAN_STEPS;
}

double optimum_bad_speed(const CostModel *model)
{
    for (int step = 0; step <= SCAN_STEPS; step++) {
        CostPoint point = optimum_cost_at(model, scanned_speed(model->speeds, step));
        if (!(point.fuel_t > 0) || !isfinite(point.cost))
            return point.speed_kn;
    }
    return EMPTY;
}

static double cost_at(const CostModel *model, double speed_kn)
{
    return optimum_cost_at(model, speed_kn).cost;
}

/* A scan finds the right valley, should there be several; a golden section finds its floor. */
static double cheapest_in(const CostModel *model, Zone range)
{
    int best = 0;
    for (int step = 1; step <= SCAN_STEPS; step++)
        if (cost_at(model, scanned_speed(range, step)) < cost_at(model, scanned_speed(range, best)))
            best = step;
    double low = scanned_speed(range, LARGER(best - 1, 0));
    double high = scanned_speed(range, SMALLER(best + 1, SCAN_STEPS));
    for (int i = 0; i < REFINEMENTS; i++) {
        double inset = (high - low) * (3 - sqrt(5)) / 2;
        if (cost_at(model, low + inset) < cost_at(model, high - inset))
            high -= inset;
        else
            low += inset;
    }
    if (!speed_is_below(range.low_kn, low))
        return range.low_kn;
    return speed_is_below(high, range.high_kn) ? (low + high) / 2 : range.high_kn;
}

static SpeedLimit limit_at(const CostModel *model, Zone range, double speed_kn)
{
    if (speed_kn == model->speeds.low_kn)
        return LIMIT_LOWEST;
    if (speed_kn == model->speeds.high_kn)
        return LIMIT_HIGHEST;
    return speed_kn == range.low_kn || speed_kn == range.high_kn ? LIMIT_ZONE : LIMIT_NONE;
}

bool optimum_find(const CostModel *model, Optimum *optimum)
{
    bool found = false;
    for (double low = speed_above_zones(model->avoid, model->speeds.low_kn);
         low <= model->speeds.high_kn;) {
        Zone range = {low, model->speeds.high_kn};
        low = INFINITY;
        EACH (zone, &model->avoid) {
            if (zone->low_kn >= range.low_kn && zone->low_kn < range.high_kn) {
                range.high_kn = zone->low_kn;
                low = speed_above_zones(model->avoid, zone->high_kn);
            }
        }
        CostPoint best = optimum_cost_at(model, cheapest_in(model, range));
        if (!found || best.cost < optimum->best.cost)
            *optimum = (Optimum){best, limit_at(model, range, best.speed_kn)};
        found = true;
    }
    return found;
}
