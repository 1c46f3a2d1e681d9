#include "method/check/log_checks.h"

#include "method/standard/app2_speeds.h"
#include "method/standard/app8_curve.h"

/* The thresholds are listed in docs/findings.md. */
#define MOST_POWER_OVER_BUILT 1.1
#define MOST_KG_PER_BUILT_KWH 0.8 /* some three times a diesel's rate at full power */
#define MOST_DRIFT_KN 3.0
/* Weather that takes 15% off the speed leaves the power at 1.63 times what that speed needs. */
#define FAR_MORE 1.7
#define FAR_MORE_UNEASED 1.5 /* for an engine that was never eased, or whose power is unknown */
#define MOST_USUAL_POWER_INDEX 1.5
#define LEAST_ROW_KG_PER_KWH 0.17 /* of standard fuel: the best engine's, less a day's scatter */
#define FUEL_ROUNDING_T 0.1
#define MOST_REPAIR_OVER_PORT 1.5
/* In kg/kW·h, for a series that has no norms. */
#define USUAL_NORM_MAIN 0.24
#define USUAL_NORM_PORT 0.03

/* Each says whether the stretch is doubtful, and gives the figures of its finding. The first is
 * what the log says, and the second what was to be expected. */
typedef bool RowCheck(const Stretch *stretch, const MonthFacts *facts, double *figures);

static double standing_norm_t(const Stretch *stretch, const Series *series)
{
    return figure_or(series->norm_port, USUAL_NORM_PORT) * series->power_kw * stretch->port_h /
           1000;
}

static double norm_t(const Stretch *stretch, const Series *series, double power_kw)
{
    double kg_an_hour = figure_or(series->norm_main, USUAL_NORM_MAIN) * power_kw +
                        figure_or(series->norm_aux, 0) * series->power_kw;
    return kg_an_hour * stretch->underway_h / 1000 + standing_norm_t(stretch, series);
}

/* By the cubic law, and more for a ship that has always taken more. */
static double power_needed(const Stretch *stretch, const MonthFacts *facts, double speed_kn)
{
    const Series *series = facts->terms.series;
    return series->power_kw *
           cubic_power_share(series, entry_load(stretch->entry, &facts->terms), speed_kn) *
           fmin(fmax(facts->history.power_index, 1), MOST_USUAL_POWER_INDEX);
}

static double assigned_kn(const Stretch *stretch, const MonthFacts *facts)
{
    return assigned_speed(facts->terms.series, entry_load(stretch->entry, &facts->terms));
}

static bool is_too_slow(const Stretch *stretch, const MonthFacts *facts, double *figures)
{
    if (!stretch_is_economy(stretch))
        return false;
    figures[0] = stretch_speed(stretch);
    figures[1] = assigned_kn(stretch, facts);
    return figures[0] < SLOWEST_OF_ASSIGNED * figures[1];
}

static bool is_held_back(const Stretch *stretch, const MonthFacts *facts, double *figures)
{
    if (!stretch_is_economy(stretch) || is_too_slow(stretch, facts, figures))
        return false;
    figures[0] = entry_logged_power(stretch->entry, facts->terms.series);
    figures[1] = power_needed(stretch, facts, figures[2] = stretch_speed(stretch));
    bool is_eased = figures[0] < power_needed(stretch, facts, assigned_kn(stretch, facts));
    return figures[0] > (is_eased ? FAR_MORE : FAR_MORE_UNEASED) * figures[1];
}

static bool burns_beyond_speed(const Stretch *stretch, const MonthFacts *facts, double *figures)
{
    if (!stretch_is_economy(stretch) || is_too_slow(stretch, facts, figures) ||
        is_held_back(stretch, facts, figures))
        return false;
    const Series *series = facts->terms.series;
    Curve curve = facts->terms.curves[entry_load(stretch->entry, &facts->terms)];
    bool has_power = figures[0] > 0;
    double by_curve_t = stretch_miles(stretch) * app8_fuel_per_mile(curve, figures[2]) +
                        standing_norm_t(stretch, series);
    figures[0] = stretch_standard_t(stretch, facts->terms.registry);
    figures[1] = fmax(norm_t(stretch, series, figures[1]), by_curve_t);
    return figures[0] > (has_power ? FAR_MORE : FAR_MORE_UNEASED) * figures[1] + FUEL_ROUNDING_T;
}

static bool contradicts_cargo(const Stretch *stretch, const MonthFacts *facts, double *figures)
{
    const Entry *entry = stretch->entry;
    if (!stretch_is_economy(stretch) || entry->load == LOAD_UNSTATED || is_empty(entry->cargo_t))
        return false;
    figures[0] = entry->load;
    figures[1] = cargo_load(entry->cargo_t, &facts->terms);
    figures[2] = entry->cargo_t;
    return figures[0] != figures[1];
}

static bool burns_below_power(const Stretch *stretch, const MonthFacts *facts, double *figures)
{
    figures[2] = entry_logged_power(stretch->entry, facts->terms.series);
    if (stretch->entry->burns == 0 || figures[2] * stretch->underway_h == 0)
        return false;
    figures[0] = stretch_standard_t(stretch, facts->terms.registry);
    figures[1] = norm_t(stretch, facts->terms.series, figures[2]);
    return 1000 * (figures[0] + FUEL_ROUNDING_T) <
           LEAST_ROW_KG_PER_KWH * figures[2] * stretch->underway_h;
}

/* She may have been on shore power. */
static bool stands_on_nothing(const Stretch *stretch, const MonthFacts *facts, double *figures)
{
    if (stretch->underway_h > 0 || stretch->entry->activity == ACTIVITY_REPAIR)
        return false;
    figures[0] = stretch_standard_t(stretch, facts->terms.registry);
    figures[1] = standing_norm_t(stretch, facts->terms.series);
    return 5 * (figures[0] + FUEL_ROUNDING_T) < figures[1];
}

static bool burns_in_repair(const Stretch *stretch, const MonthFacts *facts, double *figures)
{
    if (stretch->entry->activity != ACTIVITY_REPAIR)
        return false;
    figures[0] = stretch_standard_t(stretch, facts->terms.registry);
    figures[1] = standing_norm_t(stretch, facts->terms.series);
    return figures[0] > MOST_REPAIR_OVER_PORT * figures[1] + FUEL_ROUNDING_T;
}

static bool is_too_strong(const Stretch *stretch, const MonthFacts *facts, double *figures)
{
    figures[0] = entry_logged_power(stretch->entry, facts->terms.series);
    figures[1] = facts->terms.series->power_kw;
    return stretch->underway_h > 0 && figures[0] > MOST_POWER_OVER_BUILT * figures[1];
}

static bool is_too_fast(const Stretch *stretch, const MonthFacts *facts, double *figures)
{
    const double *technical_kn = facts->terms.series->speed_kn;
    figures[0] = figure_ratio(stretch_miles(stretch), stretch->underway_h);
    figures[1] = LARGER(technical_kn[LOAD_LADEN], technical_kn[LOAD_BALLAST]);
    return figures[0] > FASTEST_OVER_TECHNICAL * figures[1];
}

static bool moves_standing(const Stretch *stretch, const MonthFacts *facts, double *figures)
{
    (void)facts;
    figures[0] = stretch->entry->miles;
    return stretch->underway_h == 0 &&
           stretch_miles(stretch) > MOST_DRIFT_KN * LARGER(stretch_span_h(stretch), 1);
}

static bool burns_too_much(const Stretch *stretch, const MonthFacts *facts, double *figures)
{
    double hours = LARGER(stretch_span_h(stretch), stretch->underway_h) / stretch->share;
    if (stretch->entry->claim.form != FORM_SPAN)
        hours = LARGER(hours, 24);
    figures[0] = entry_natural_t(stretch->entry);
    figures[1] = hours;
    return 1000 * figures[0] >
           MOST_KG_PER_BUILT_KWH * facts->terms.series->power_kw * LARGER(hours, 1);
}

static bool repeats_time(const Stretch *stretch, const MonthFacts *facts, double *figures)
{
    (void)facts;
    figures[0] = (double)stretch->end;
    return stretch->entry->claim.form == FORM_REPORT && stretch->entry->claim.turn > 0;
}

/* The rereadings. A doubt's figure is the second of its finding. */

static void as_not_economy(Trial *trial, const Doubt *doubt)
{
    trial_entry(trial, doubt)->activity = ACTIVITY_REDUCED;
}

static void as_in_port(Trial *trial, const Doubt *doubt)
{
    trial_entry(trial, doubt)->activity = ACTIVITY_PORT;
}

static void with_load_by_cargo(Trial *trial, const Doubt *doubt)
{
    trial_entry(trial, doubt)->load = LOAD_UNSTATED;
}

static void with_expected_fuel(Trial *trial, const Doubt *doubt)
{
    Entry *entry = trial_entry(trial, doubt);
    entry->burns = 1;
    entry->fuel_t[0] = doubt->figure / trial_stretch(trial, doubt)->share /
                       trial->facts.terms.registry->grades.items[entry->grade[0]].calorific_factor;
}

static void with_power_by_fuel(Trial *trial, const Doubt *doubt)
{
    Entry *entry = trial_entry(trial, doubt);
    double share = stretch_standard_t(trial_stretch(trial, doubt), trial->facts.terms.registry) /
                   doubt->figure;
    entry->power_kw = fmax(1, share * entry_logged_power(entry, trial->facts.terms.series));
}

static void with_power_by_speed(Trial *trial, const Doubt *doubt)
{
    Entry *entry = trial_entry(trial, doubt);
    entry->power_kw = entry->power_pct = EMPTY;
}

/* Those with no rereading could only cost the ship. */
static const struct {
    FindingCode code;
    RowCheck *is_doubtful;
    Doubt doubt;
} ROW_CHECKS[] = {
    {FINDING_ECONOMY_TOO_SLOW, is_too_slow, {.ways = {as_not_economy}}},
    {FINDING_ECONOMY_POWER, is_held_back, {.ways = {as_not_economy, with_power_by_speed}}},
    {FINDING_ECONOMY_FUEL, burns_beyond_speed, {.ways = {as_not_economy}}},
    {FINDING_LOAD_VS_CARGO, contradicts_cargo, {.ways = {with_load_by_cargo}}},
    {FINDING_FUEL_BELOW_POWER,
     burns_below_power,
     {.ways = {with_expected_fuel, with_power_by_fuel}}},
    {FINDING_STANDING_NO_FUEL, stands_on_nothing, {.ways = {with_expected_fuel}, .is_faint = true}},
    {FINDING_FUEL_IN_REPAIR, burns_in_repair, {.ways = {as_in_port}}},
    {FINDING_IMPOSSIBLE_POWER, is_too_strong, {.ways = {with_power_by_speed}}},
    {FINDING_IMPOSSIBLE_SPEED, .is_doubtful = is_too_fast},
    {FINDING_IMPOSSIBLE_FUEL, .is_doubtful = burns_too_much},
    {FINDING_MILES_STANDING, .is_doubtful = moves_standing},
    {FINDING_SAME_REPORT_TIME, .is_doubtful = repeats_time},
};

void log_check(Doubts *doubts)
{
    const MonthFacts *facts = doubts->facts;
    for (size_t i = 0; i < COUNT(ROW_CHECKS); i++) {
        bool in_run = false;
        EACH (stretch, facts->log) {
            double figures[3] = {0};
            bool continues_run = in_run;
            in_run = ROW_CHECKS[i].is_doubtful(stretch, facts, figures);
            if (!in_run)
                continue;
            Finding finding = entry_finding(facts, stretch->entry, ROW_CHECKS[i].code);
            memcpy(finding.figures, figures, sizeof figures);
            Doubt doubt = ROW_CHECKS[i].doubt;
            doubt.stretch = (size_t)(stretch - facts->log->items);
            doubt.figure = figures[1];
            doubts_add(doubts, finding, continues_run, doubt);
        }
    }
}
