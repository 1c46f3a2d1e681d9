#include "method/check/power_checks.h"

#include "method/standard/app2_speeds.h"
#include "method/standard/app5_norm.h"

#define LARGEST_RESULT_PCT 30.0
#define SHORTEST_INDEXED_H 24.0
#define POWER_OVER_PASSPORT 1.20
#define POWER_OVER_HISTORY 1.10
#define DECIDING_POWER_OVER_HISTORY 1.02
#define FUEL_UNDER_HISTORY 0.85
#define LEAST_KG_PER_KWH 0.20 /* of standard fuel: an efficiency of 61%, which no engine has */

static void hold(MonthResult *result, Finding finding, double first, double second)
{
    finding.figures[0] = first;
    finding.figures[1] = second;
    result->account.holds |= finding_hold(finding.code);
    findings_add_row(&result->findings, finding, true);
}

/* A statement knows the speeds of its modes, and one mean speed for the rest. */
static void index_statement(const MonthFacts *facts, Account *account)
{
    const Series *series = facts->terms.series;
    const Operation *month = &account->operation;
    double rest_h = month->underway_h - account->savings.economy_h;
    double rest_miles = month->miles - account->savings.economy_miles;
    double expected =
        rest_h > 0 ? rest_h * cubic_power_share(series, LOAD_LADEN, rest_miles / rest_h) : 0;
    for (Load load = LOAD_LADEN; load < LOAD_UNSTATED; load++)
        if (account->economy_h[load] > 0)
            expected += account->economy_h[load] *
                        cubic_power_share(series, load,
                                          account->economy_miles[load] / account->economy_h[load]);
    double reported = month->power_factor * month->underway_h;
    account->power_index = figure_ratio(reported, expected);
    account->fuel_index = figure_ratio(1000 * month->fuel_std_t, reported * series->power_kw);
}

static void index_log(const MonthFacts *facts, Account *account)
{
    const Series *series = facts->terms.series;
    double expected = 0;
    double fuel_t = 0;
    EACH (stretch, facts->log) {
        const Entry *entry = stretch->entry;
        if (stretch->underway_h == 0)
            continue;
        double share =
            cubic_power_share(series, entry_load(entry, &facts->terms), stretch_speed(stretch));
        /* In a gale or a fairway, anything up to the usual full power is believable. */
        if (entry->activity == ACTIVITY_REDUCED || entry->activity == ACTIVITY_MANOEUVRE)
            share = fmax(share, fmin(entry_logged_power(entry, series) / series->power_kw,
                                     series->power_factor));
        expected += share * stretch->underway_h;
        fuel_t += stretch_standard_t(stretch, facts->terms.registry);
    }
    double reported = account->operation.power_factor * account->operation.underway_h;
    account->power_index = figure_ratio(reported, expected);
    account->fuel_index = figure_ratio(1000 * fuel_t, reported * series->power_kw);
}

static double result_at_power(Account account, double factor)
{
    account.operation.power_factor *= factor;
    return app5_work_out(&account).tonnes.result;
}

static void check_reported_power(const MonthFacts *facts, MonthResult *result)
{
    const Account *account = &result->account;
    const History *usual = &facts->history;
    double corrected = app5_work_out(account).corrected_power_factor;
    if (corrected > 1)
        hold(result, month_finding(facts, FINDING_HELD_POWER_ABOVE_BUILT), corrected, 0);

    double excess = account->power_index / figure_or(usual->power_index, 1);
    if (excess > (is_empty(usual->power_index) ? POWER_OVER_PASSPORT : POWER_OVER_HISTORY))
        hold(result, month_finding(facts, FINDING_HELD_POWER_VS_SPEED), 100 * (excess - 1), 0);
    else if (!is_empty(usual->power_index) && excess > DECIDING_POWER_OVER_HISTORY &&
             result_at_power(*account, 1 / excess) <= 0)
        hold(result, month_finding(facts, FINDING_HELD_POWER_DECIDES), 100 * (excess - 1),
             account->savings.saving_t);

    /* A statement's fuel includes what was burnt in port, so only the floor applies to it. */
    double least = fmax(LEAST_KG_PER_KWH,
                        account->from_statement ? 0 : FUEL_UNDER_HISTORY * usual->fuel_index);
    if (account->fuel_index < least)
        hold(result, month_finding(facts, FINDING_HELD_POWER_VS_FUEL), 1000 * account->fuel_index,
             1000 * least);
}

static void check_power(const MonthFacts *facts, MonthResult *result)
{
    Account *account = &result->account;
    bool at_stake = account->method == METHOD_NORM && account->savings.saving_t > 0;
    account->power_index = account->fuel_index = EMPTY;
    if (account->power_source == POWER_ESTIMATED) {
        if (at_stake)
            hold(result, month_finding(facts, FINDING_HELD_ESTIMATED_POWER),
                 account->savings.saving_t, 0);
        return;
    }
    if (account->from_statement)
        index_statement(facts, account);
    else
        index_log(facts, account);
    if (at_stake)
        check_reported_power(facts, result);

    /* Only like months make a history. */
    if (account->from_statement || account->operation.underway_h < SHORTEST_INDEXED_H)
        account->fuel_index = EMPTY;
    if (account->operation.underway_h < SHORTEST_INDEXED_H)
        account->power_index = EMPTY;
}

static void check_readable(const MonthFacts *facts, MonthResult *result, const Claim *claim)
{
    if (claim->reading->is_unreadable)
        hold(result,
             (Finding){FINDING_HELD_UNREADABLE, facts->month, facts->ship, claim->reading->path,
                       .line = claim->line},
             0, 0);
}

void holds_check(const MonthFacts *facts, MonthResult *result)
{
    const Account *account = &result->account;
    if (account->coverage < FULL_COVERAGE && facts->statement == NULL)
        hold(result, month_finding(facts, FINDING_HELD_COVERAGE), 100 * account->coverage, 0);
    EACH (stretch, facts->log)
        if (stretch->underway_h > 0 && stretch->entry->burns == 0)
            hold(result, entry_finding(facts, stretch->entry, FINDING_HELD_NO_FUEL),
                 stretch->underway_h, 0);
    EACH (stretch, facts->log) {
        check_readable(facts, result, &stretch->entry->claim);
        Finding finding = entry_finding(facts, stretch->entry, FINDING_HELD_UNREAD_FUEL);
        finding.text = stretch->entry->unread_fuel;
        if (finding.text[0] != '\0')
            hold(result, finding, 0, 0);
    }
    if (facts->statement != NULL)
        check_readable(facts, result, &facts->statement->claim);
    double result_pct =
        figure_ratio(100 * account->savings.result_t, account->savings.corrected_norm_t);
    if (result_pct > LARGEST_RESULT_PCT)
        hold(result, month_finding(facts, FINDING_HELD_LARGE_RESULT), result_pct, 0);
    check_power(facts, result);
    /* FINDING_PRICE_MISSING tells of this one, once for the whole fleet. */
    if (is_empty(account->natural_costing ? account->money : account->price))
        result->account.holds |= finding_hold(FINDING_HELD_PRICE);
}

static double median(double *figures, size_t count)
{
    list_sort(figures, count, sizeof *figures, figure_order);
    return count == 0 ? EMPTY : (figures[(count - 1) / 2] + figures[count / 2]) / 2;
}

History history_median(const History *months, size_t count)
{
    double power[HISTORY_MONTHS];
    double fuel[HISTORY_MONTHS];
    size_t powers = 0;
    size_t fuels = 0;
    for (size_t i = 0; i < count && i < HISTORY_MONTHS; i++) {
        if (!is_empty(months[i].power_index))
            power[powers++] = months[i].power_index;
        if (!is_empty(months[i].fuel_index))
            fuel[fuels++] = months[i].fuel_index;
    }
    return (History){median(power, powers), median(fuel, fuels)};
}
