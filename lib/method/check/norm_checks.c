#include "method/check/norm_checks.h"

#include "base/digest.h"
#include "method/check/logged_days.h"
#include "method/check/medians.h"
#include "method/standard/app2_speeds.h"
#include "method/standard/app8_curve.h"

/* A speed that is too high overpays, so it is allowed less. */
#define MOST_ABOVE_LOGGED 0.04
#define MOST_BELOW_LOGGED 0.08
/* A ship's first months are paid too, so three days are enough to show a gross excess. */
#define FEWEST_EARLY_H 72.0
#define FAR_ABOVE_LOGGED 0.08
#define MOST_OFF_NORM 0.15
#define MOST_OFF_CURVE 0.25
/* A few days at one speed may all be of bad weather. That never doubles an undoubted row's fuel. */
#define FEWEST_PIECE_H 120.0
#define FAR_OFF_CURVE 2.0

static double early_excess(const LoggedMonths *year, Load load, const Series *series)
{
    return logged_hours(year, ACTIVITY_FULL, load) < FEWEST_EARLY_H
               ? EMPTY
               : assigned_speed(series, load) /
                         logged_median(year, ACTIVITY_FULL, load, day_speed_kn) -
                     1;
}

/* Empty unless the excess is gross. A load that has not even those hours goes by the others'. */
static double early_speed(const LoggedMonths *year, Load load, const Series *series)
{
    double excess = early_excess(year, load, series);
    bool has_own = !is_empty(excess);
    for (Load other = LOAD_LADEN; !has_own && other < LOAD_UNSTATED; other++)
        excess = fmax(excess, early_excess(year, other, series));
    return excess > FAR_ABOVE_LOGGED ? assigned_speed(series, load) / (1 + excess) : EMPTY;
}

/* The finding tells of the load that is furthest out by its own hours. */
static void check_speed(const LoggedMonths *year, Load load, Terms *terms, NormMismatch *found)
{
    double assigned_kn = assigned_speed(terms->series, load);
    double logged_kn = full_speed_median(year, load, day_speed_kn);
    if (is_empty(logged_kn))
        logged_kn = early_speed(year, load, terms->series);
    double excess = assigned_kn / logged_kn - 1;
    if (!(excess > MOST_ABOVE_LOGGED || excess < -MOST_BELOW_LOGGED))
        return;
    terms->logged_kn[load] = logged_kn;
    if (logged_hours(year, ACTIVITY_FULL, load) < FEWEST_EARLY_H ||
        fabs(excess) <= fabs(found->assigned_kn / found->logged_kn - 1))
        return;
    found->assigned_kn = assigned_kn;
    found->logged_kn = logged_kn;
    found->load = load;
}

static void check_burn(const LoggedMonths *year, Series *series, NormMismatch *found)
{
    Samples months = {0};
    EACH (month, year)
        LIST_ADD(&months, (Sample){logged_over_norm(month, series), 1});
    double ratio = samples_take_median(&months);
    if (!(fabs(ratio - 1) > MOST_OFF_NORM) ||
        logged_hours(year, ACTIVITY_FULL, ANY_LOAD) < FEWEST_FULL_H)
        return;
    found->burnt_over_norm = ratio;
    series->norm_main *= ratio;
    series->norm_aux *= ratio;
    series->norm_port *= ratio;
}

static bool is_off(double ratio, bool has_hours)
{
    return has_hours ? fabs(ratio - 1) > MOST_OFF_CURVE
                     : ratio > FAR_OFF_CURVE || ratio < 1 / FAR_OFF_CURVE;
}

/* Each piece between two points is judged alone, or one wrong point would hide among the rest. */
static bool is_piece_off(const LoggedMonths *year, Load load, Curve piece, bool has_hours,
                         NormMismatch *found)
{
    Samples ratios = {0};
    Samples speeds = {0};
    double hours = 0;
    EACH (month, year) {
        EACH (day, &month->days) {
            double by_curve = day_tells_of(day, ACTIVITY_ECONOMY, load) && day->port_h < 1
                                  ? app8_fuel_per_mile(piece, day_speed_kn(day))
                                  : EMPTY;
            if (is_empty(by_curve))
                continue;
            LIST_ADD(&ratios, (Sample){by_curve / day_t_per_mile(day), day->hours});
            LIST_ADD(&speeds, (Sample){day_speed_kn(day), day->hours});
            hours += day->hours;
        }
    }
    double ratio = samples_take_median(&ratios);
    double speed_kn = samples_take_median(&speeds);
    if (!is_off(ratio, has_hours && hours >= FEWEST_PIECE_H))
        return false;
    found->curve_over_burnt = ratio;
    found->curve_kn = speed_kn;
    return true;
}

/* A load with too few hours of its own goes by the others', which show only a gross slip. */
static bool is_curve_off(const LoggedMonths *year, Load load, const Terms *terms,
                         NormMismatch *found)
{
    Curve curve = terms->curves[load];
    if (curve.count == 0 || logged_hours(year, ACTIVITY_FULL, ANY_LOAD) < FEWEST_FULL_H)
        return false;
    bool has_hours = logged_hours(year, ACTIVITY_FULL, load) >= FEWEST_FULL_H;
    double assigned_kn = assigned_speed(terms->series, load);
    double ratio = app8_fuel_per_mile(curve, assigned_kn) /
                   logged_median(year, ACTIVITY_FULL, has_hours ? load : ANY_LOAD, day_t_per_mile);
    if (is_off(ratio, has_hours)) {
        found->curve_over_burnt = ratio;
        found->curve_kn = assigned_kn;
        return true;
    }
    for (size_t i = 1; i < curve.count; i++)
        if (is_piece_off(year, load, (Curve){&curve.points[i - 1], 2}, has_hours, found))
            return true;
    return false;
}

/* Of the series' row and its curves, as they stand by the end of the year. */
static uint64_t subject_of(const Terms *terms, int year)
{
    const Series *series = terms->series;
    const double figures[] = {year,
                              series->from,
                              series->capacity_t,
                              series->power_kw,
                              series->speed_factor,
                              series->norm_main,
                              series->norm_aux,
                              series->norm_port,
                              series->power_factor,
                              series->method,
                              series->plant,
                              series->minimum_laden_kn,
                              series->minimum_ballast_kn};
    uint64_t hash = hash_numbers(hash_text(0, series->name), figures, COUNT(figures));
    hash = hash_numbers(hash, series->speed_kn, LOADS);
    Curve all = registry_points(terms->registry, series->name);
    for (const CurvePoint *point = all.points; point != all.points + all.count; point++) {
        const double place[] = {point->from, point->load, point->speed_kn,
                                standard_t_per_mile(point)};
        if (point->from <= month_make(year, 12))
            hash = hash_numbers(hash, place, COUNT(place));
    }
    return hash;
}

void norm_check(Doubts *doubts)
{
    const MonthFacts *facts = doubts->facts;
    Series *series = arena_copy(&doubts->result->arena, facts->terms.series, 1, sizeof *series);
    Terms *terms = &doubts->logged_terms;
    *terms = facts->terms;
    terms->series = series;
    NormMismatch found = {EMPTY, EMPTY, EMPTY, EMPTY, EMPTY, EMPTY};
    Origin origin = series->origin;
    LoggedMonths year = logged_year(doubts);
    for (Load load = LOAD_LADEN; load < LOAD_UNSTATED; load++) {
        check_speed(&year, load, terms, &found);
        if (series->method == METHOD_CURVE && is_curve_off(&year, load, terms, &found)) {
            origin = terms->curves[load].points->origin;
            terms->curves[load] = (Curve){0};
        }
    }
    check_burn(&year, series, &found);
    LIST_FREE(&year);
    bool is_row_off = !is_empty(found.logged_kn) || !is_empty(found.burnt_over_norm);
    if (!is_row_off && is_empty(found.curve_kn))
        return;
    origin = is_row_off ? series->origin : origin;
    Finding finding = month_finding(facts, FINDING_NORM_VS_LOGS);
    finding.file = origin.file;
    finding.line = origin.line;
    finding.text = series->name;
    finding.norm = found;
    doubts_add(
        doubts, finding,
        (DoubtedRow){WHOLE_MONTH, .subject = subject_of(&facts->terms, month_year(facts->month))});
}
