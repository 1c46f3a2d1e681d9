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

/* Each says whether the stretch is doubtful, and gives the figures of its finding. */
typedef bool RowCheck(const Stretch *stretch, const MonthFacts *facts, Mismatch *found);

static double assigned_kn(const Stretch *stretch, const MonthFacts *facts)
{
    return assigned_speed(facts->terms.series, entry_load(stretch->entry, &facts->terms));
}

static bool is_too_slow(const Stretch *stretch, const MonthFacts *facts, Mismatch *found)
{
    if (!stretch_is_economy(stretch))
        return false;
    found->reported = stretch_speed(stretch);
    found->expected = assigned_kn(stretch, facts);
    return found->reported < SLOWEST_OF_ASSIGNED * found->expected;
}

static bool has_power_beyond_speed(const Stretch *stretch, const MonthFacts *facts, Mismatch *found)
{
    if (!stretch_is_economy(stretch) || is_too_slow(stretch, facts, found))
        return false;
    found->reported = entry_logged_power(stretch->entry, facts->terms.series);
    found->basis = stretch_speed(stretch);
    found->expected = power_for_speed(stretch, facts, found->basis);
    bool is_eased = found->reported < power_for_speed(stretch, facts, assigned_kn(stretch, facts));
    return found->reported > (is_eased ? FAR_MORE : FAR_MORE_UNEASED) * found->expected;
}

static bool burns_beyond_speed(const Stretch *stretch, const MonthFacts *facts, Mismatch *found)
{
    Mismatch power = {0};
    if (!stretch_is_economy(stretch) || is_too_slow(stretch, facts, found) ||
        has_power_beyond_speed(stretch, facts, &power))
        return false;
    const Series *series = facts->terms.series;
    Curve curve = facts->terms.curves[entry_load(stretch->entry, &facts->terms)];
    found->basis = stretch_speed(stretch);
    double by_curve_t = stretch_miles(stretch) * app8_fuel_per_mile(curve, found->basis) +
                        expected_standing_t(stretch, series);
    found->reported = stretch_standard_t(stretch, facts->terms.registry);
    found->expected = fmax(expected_fuel_t(stretch, series, power.expected), by_curve_t);
    return found->reported >
           (power.reported > 0 ? FAR_MORE : FAR_MORE_UNEASED) * found->expected + FUEL_ROUNDING_T;
}

bool log_doubts_miles(const Stretch *stretch, const MonthFacts *facts)
{
    Mismatch unused = {0};
    return is_too_slow(stretch, facts, &unused) ||
           has_power_beyond_speed(stretch, facts, &unused) ||
           burns_beyond_speed(stretch, facts, &unused);
}

static bool contradicts_cargo(const Stretch *stretch, const MonthFacts *facts, Mismatch *found)
{
    const Entry *entry = stretch->entry;
    if (!stretch_is_economy(stretch) || entry->load == LOAD_UNSTATED || is_empty(entry->cargo_t))
        return false;
    found->reported = entry->load;
    found->expected = cargo_load(entry->cargo_t, &facts->terms);
    found->basis = entry->cargo_t;
    return found->reported != found->expected;
}

static bool burns_below_power(const Stretch *stretch, const MonthFacts *facts, Mismatch *found)
{
    found->basis = entry_logged_power(stretch->entry, facts->terms.series);
    if (stretch->entry->burns == 0 || found->basis * stretch->underway_h == 0)
        return false;
    found->reported = stretch_standard_t(stretch, facts->terms.registry);
    found->expected = expected_fuel_t(stretch, facts->terms.series, found->basis);
    return 1000 * (found->reported + FUEL_ROUNDING_T) <
           LEAST_ROW_KG_PER_KWH * found->basis * stretch->underway_h;
}

static bool steams_on_nothing(const Stretch *stretch, const MonthFacts *facts, Mismatch *found)
{
    (void)facts;
    found->reported = stretch->underway_h;
    return stretch->underway_h > 0 && stretch->entry->burns == 0;
}

static bool lacks_power(const Stretch *stretch, const MonthFacts *facts, Mismatch *found)
{
    found->reported = stretch->underway_h;
    return stretch->underway_h > 0 && stretch->entry->burns > 0 &&
           entry_logged_power(stretch->entry, facts->terms.series) == 0;
}

/* Both the speed and the fuel must tell against it: a figure has dropped out. */
static bool has_too_little_power(const Stretch *stretch, const MonthFacts *facts, Mismatch *found)
{
    found->reported = entry_logged_power(stretch->entry, facts->terms.series);
    if (stretch->underway_h == 0 || found->reported == 0 ||
        found->reported >= FAR_LESS * power_for_speed(stretch, facts, stretch_speed(stretch)))
        return false;
    found->expected = power_for_fuel(stretch, facts);
    return found->reported < FAR_LESS * found->expected;
}

/* She may have been on shore power. */
static bool stands_on_nothing(const Stretch *stretch, const MonthFacts *facts, Mismatch *found)
{
    if (stretch->underway_h > 0 || stretch->entry->activity == ACTIVITY_REPAIR)
        return false;
    found->reported = stretch_standard_t(stretch, facts->terms.registry);
    found->expected = expected_standing_t(stretch, facts->terms.series);
    return 5 * (found->reported + FUEL_ROUNDING_T) < found->expected;
}

static bool burns_in_repair(const Stretch *stretch, const MonthFacts *facts, Mismatch *found)
{
    if (stretch->entry->activity != ACTIVITY_REPAIR)
        return false;
    found->reported = stretch_standard_t(stretch, facts->terms.registry);
    found->expected = expected_standing_t(stretch, facts->terms.series);
    return found->reported > MOST_REPAIR_OVER_PORT * found->expected + FUEL_ROUNDING_T;
}

static bool has_too_much_power(const Stretch *stretch, const MonthFacts *facts, Mismatch *found)
{
    found->reported = entry_logged_power(stretch->entry, facts->terms.series);
    found->expected = facts->terms.series->power_kw;
    return stretch->underway_h > 0 && found->reported > MOST_POWER_OVER_BUILT * found->expected;
}

static bool is_too_fast(const Stretch *stretch, const MonthFacts *facts, Mismatch *found)
{
    const double *technical_kn = facts->terms.series->speed_kn;
    found->reported = figure_ratio(stretch_miles(stretch), stretch->underway_h);
    found->expected = LARGER(technical_kn[LOAD_LADEN], technical_kn[LOAD_BALLAST]);
    return found->reported > FASTEST_OVER_TECHNICAL * found->expected;
}

static bool moves_standing(const Stretch *stretch, const MonthFacts *facts, Mismatch *found)
{
    (void)facts;
    found->reported = stretch->entry->miles;
    return stretch->underway_h == 0 &&
           stretch_miles(stretch) > MOST_DRIFT_KN * LARGER(stretch_span_h(stretch), 1);
}

static bool burns_too_much(const Stretch *stretch, const MonthFacts *facts, Mismatch *found)
{
    double hours = LARGER(stretch_span_h(stretch), stretch->underway_h) / stretch->share;
    if (stretch->entry->header.form != FORM_SPAN)
        hours = LARGER(hours, 24);
    found->reported = entry_natural_t(stretch->entry);
    found->expected = hours;
    return 1000 * found->reported >
           MOST_KG_PER_BUILT_KWH * facts->terms.series->power_kw * LARGER(hours, 1);
}

static bool repeats_time(const Stretch *stretch, const MonthFacts *facts, Mismatch *found)
{
    (void)facts;
    found->reported = (double)stretch->end;
    return stretch->entry->header.form == FORM_REPORT && stretch->entry->header.turn > 0;
}

static const struct {
    FindingCode code;
    RowCheck *is_doubtful;
} ROW_CHECKS[] = {
    {FINDING_ECONOMY_TOO_SLOW, is_too_slow},       {FINDING_ECONOMY_POWER, has_power_beyond_speed},
    {FINDING_ECONOMY_FUEL, burns_beyond_speed},    {FINDING_LOAD_VS_CARGO, contradicts_cargo},
    {FINDING_FUEL_BELOW_POWER, burns_below_power}, {FINDING_HELD_NO_FUEL, steams_on_nothing},
    {FINDING_HELD_ESTIMATED_POWER, lacks_power},   {FINDING_STANDING_NO_FUEL, stands_on_nothing},
    {FINDING_FUEL_IN_REPAIR, burns_in_repair},     {FINDING_IMPOSSIBLE_POWER, has_too_much_power},
    {FINDING_POWER_TOO_LOW, has_too_little_power}, {FINDING_IMPOSSIBLE_SPEED, is_too_fast},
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
        Mismatch found = {0};
        DoubtedRow row = {i, .continues_run = in_run || is_one_run};
        in_run = is_doubtful(stretch, facts, &found) ||
                 doubts_ruling_on(doubts, code, row).kind == RULING_STRIKE;
        if (!in_run)
            continue;
        Finding finding = entry_finding(facts, stretch->entry, code);
        finding.mismatch = found;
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
