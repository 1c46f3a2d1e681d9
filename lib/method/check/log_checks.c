#include "method/check/log_checks.h"

#include "method/check/doubt_kinds.h"
#include "method/check/expected.h"
#include "method/standard/app2_speeds.h"
#include "method/standard/app8_curve.h"

/* The thresholds are listed in docs/findings.md. */
#define MOST_POWER_OVER_BUILT 1.1
#define MOST_KG_PER_BUILT_KWH 0.8 /* some three times a diesel's rate at full power */
#define MOST_DRIFT_KN 3.0
/* Weather that takes 15% off the speed leaves the power at 1.63 times what that speed needs. */
#define FAR_MORE 1.7
#define FAR_MORE_UNEASED 1.5 /* for an engine that was never eased, or whose power is unknown */
#define FAR_LESS 0.4
#define LEAST_ROW_KG_PER_KWH 0.17 /* of standard fuel: the best engine's, less a day's scatter */
#define FUEL_ROUNDING_T 0.1
#define MOST_REPAIR_OVER_PORT 1.5

/* Each says whether the stretch is doubtful, and gives the figures of its finding. The first is
 * what the log says, and the second what was to be expected. */
typedef bool RowCheck(const Stretch *stretch, const MonthFacts *facts, double *figures);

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
    figures[1] = power_for_speed(stretch, facts, figures[2] = stretch_speed(stretch));
    bool is_eased = figures[0] < power_for_speed(stretch, facts, assigned_kn(stretch, facts));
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
                        expected_standing_t(stretch, series);
    figures[0] = stretch_standard_t(stretch, facts->terms.registry);
    figures[1] = fmax(expected_fuel_t(stretch, series, figures[1]), by_curve_t);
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
    figures[1] = expected_fuel_t(stretch, facts->terms.series, figures[2]);
    return 1000 * (figures[0] + FUEL_ROUNDING_T) <
           LEAST_ROW_KG_PER_KWH * figures[2] * stretch->underway_h;
}

static bool steams_on_nothing(const Stretch *stretch, const MonthFacts *facts, double *figures)
{
    (void)facts;
    figures[0] = stretch->underway_h;
    return stretch->underway_h > 0 && stretch->entry->burns == 0;
}

static bool lacks_power(const Stretch *stretch, const MonthFacts *facts, double *figures)
{
    figures[0] = stretch->underway_h;
    return stretch->underway_h > 0 && stretch->entry->burns > 0 &&
           entry_logged_power(stretch->entry, facts->terms.series) == 0;
}

/* Both the speed and the fuel must tell against it: a figure has dropped out. */
static bool is_too_weak(const Stretch *stretch, const MonthFacts *facts, double *figures)
{
    figures[0] = entry_logged_power(stretch->entry, facts->terms.series);
    if (stretch->underway_h == 0 || figures[0] == 0 ||
        figures[0] >= FAR_LESS * power_for_speed(stretch, facts, stretch_speed(stretch)))
        return false;
    figures[1] = power_for_fuel(stretch, facts);
    return figures[0] < FAR_LESS * figures[1];
}

/* She may have been on shore power. */
static bool stands_on_nothing(const Stretch *stretch, const MonthFacts *facts, double *figures)
{
    if (stretch->underway_h > 0 || stretch->entry->activity == ACTIVITY_REPAIR)
        return false;
    figures[0] = stretch_standard_t(stretch, facts->terms.registry);
    figures[1] = expected_standing_t(stretch, facts->terms.series);
    return 5 * (figures[0] + FUEL_ROUNDING_T) < figures[1];
}

static bool burns_in_repair(const Stretch *stretch, const MonthFacts *facts, double *figures)
{
    if (stretch->entry->activity != ACTIVITY_REPAIR)
        return false;
    figures[0] = stretch_standard_t(stretch, facts->terms.registry);
    figures[1] = expected_standing_t(stretch, facts->terms.series);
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

static const struct {
    FindingCode code;
    RowCheck *is_doubtful;
} ROW_CHECKS[] = {
    {FINDING_ECONOMY_TOO_SLOW, is_too_slow},       {FINDING_ECONOMY_POWER, is_held_back},
    {FINDING_ECONOMY_FUEL, burns_beyond_speed},    {FINDING_LOAD_VS_CARGO, contradicts_cargo},
    {FINDING_FUEL_BELOW_POWER, burns_below_power}, {FINDING_HELD_NO_FUEL, steams_on_nothing},
    {FINDING_HELD_ESTIMATED_POWER, lacks_power},   {FINDING_STANDING_NO_FUEL, stands_on_nothing},
    {FINDING_FUEL_IN_REPAIR, burns_in_repair},     {FINDING_IMPOSSIBLE_POWER, is_too_strong},
    {FINDING_POWER_TOO_LOW, is_too_weak},          {FINDING_IMPOSSIBLE_SPEED, is_too_fast},
    {FINDING_IMPOSSIBLE_FUEL, burns_too_much},     {FINDING_MILES_STANDING, moves_standing},
    {FINDING_SAME_REPORT_TIME, repeats_time},
};

static void check_rows(Doubts *doubts, FindingCode code, RowCheck *is_doubtful)
{
    const MonthFacts *facts = doubts->facts;
    /* A ship that logs no power has one thing to be asked, however many passages she makes. */
    bool is_one_run = code == FINDING_HELD_ESTIMATED_POWER;
    bool in_run = false;
    for (size_t i = 0; i < facts->log->count; i++) {
        const Stretch *stretch = &facts->log->items[i];
        double figures[3] = {0};
        DoubtedRow row = {i, .continues_run = in_run || is_one_run};
        in_run = is_doubtful(stretch, facts, figures) ||
                 (facts->rulings.count > 0 && doubts_was_struck(doubts, code, row));
        if (!in_run)
            continue;
        Finding finding = entry_finding(facts, stretch->entry, code);
        memcpy(finding.figures, figures, sizeof figures);
        if (doubt_kind(code)->what_ifs[0] == WHAT_IF_NONE)
            findings_add_row(&doubts->result->findings, finding, row.continues_run);
        else
            doubts_add(doubts, finding, row);
    }
}

void log_check(Doubts *doubts)
{
    /* The curves have no use for power, and a statement's power factor stands in for the log's. */
    const Account *account = &doubts->result->account;
    bool rests_on_estimate =
        account->method == METHOD_NORM && account->power_source == POWER_ESTIMATED;
    for (size_t i = 0; i < COUNT(ROW_CHECKS); i++)
        if (ROW_CHECKS[i].code != FINDING_HELD_ESTIMATED_POWER || rests_on_estimate)
            check_rows(doubts, ROW_CHECKS[i].code, ROW_CHECKS[i].is_doubtful);
}
