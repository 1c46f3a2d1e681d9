#include "method/check/power_checks.h"

#include "method/check/doubt_kinds.h"
#include "method/standard/app2_speeds.h"
#include "method/standard/app5_norm.h"
#include "method/standard/month_account.h"

#define SHORTEST_INDEXED_H 24.0
#define POWER_OVER_PASSPORT 1.20
#define POWER_OVER_HISTORY 1.10
#define DECIDING_POWER_OVER_HISTORY 1.02
#define FUEL_UNDER_HISTORY 0.85
#define LEAST_KG_PER_KWH 0.20 /* of standard fuel: an efficiency of 61%, which no engine has */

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

typedef bool DoubtFilter(const Finding *finding);

static bool explains_power(const Finding *finding)
{
    return doubt_kind(finding->code)->explains_power;
}

static bool is_unconfirmed(const Finding *finding)
{
    return finding->doubt.ruling != RULING_CONFIRM;
}

/* The month with its indexes, but without the rows that have no power or have such a doubt. A
 * power factor that a statement gives is of the whole month, so then every row stays. */
static Account index_month(const Doubts *doubts, DoubtFilter *is_left_out)
{
    MonthFacts facts = *doubts->facts;
    Account account = doubts->result->account;
    if (account.from_statement) {
        index_statement(&facts, &account);
        return account;
    }
    bool *left_out = memory_new(facts.log->count, sizeof *left_out);
    bool leaves_any = account.power_source == POWER_ESTIMATED;
    EACH (row, &doubts->rows)
        if (row->stretch != WHOLE_MONTH && is_left_out(&doubts->list.items[row->doubt]))
            leaves_any = left_out[row->stretch] = true;
    Timeline rest = {0};
    if (leaves_any && account.power_source != POWER_STATED) {
        LIST_TAKE(&rest, stretch, facts.log,
                  !left_out[stretch - facts.log->items] &&
                      entry_logged_power(stretch->entry, facts.terms.series) > 0);
        facts.log = &rest;
        facts.statement = NULL;
        MonthResult result = {0};
        month_account(&facts, &result);
        account = result.account;
        month_result_free(&result);
    }
    index_log(&facts, &account);
    LIST_FREE(&rest);
    free(left_out);
    return account;
}

static double result_at_power(Account account, double factor)
{
    account.operation.power_factor *= factor;
    return app5_work_out(&account).tonnes.result;
}

/* What happens in port is no part of a doubt about power, and does not end its ruling. */
static uint64_t under_way_hash(const MonthFacts *facts)
{
    uint64_t hash = facts->statement == NULL ? 0 : facts->statement->header.content;
    EACH (stretch, facts->log)
        hash += stretch->underway_h > 0 ? stretch_hash(facts, stretch) : 0;
    return hash;
}

typedef struct {
    FindingCode code;
    bool is_doubtful;
    double usual_share; /* of the reported power */
    double figures[2];
} PowerCheck;

static void check_reported_power(Doubts *doubts, const Account *judged)
{
    const MonthFacts *facts = doubts->facts;
    const Account *account = &doubts->result->account;
    const History *usual = &facts->history;
    double corrected = app5_work_out(judged).corrected_power_factor;
    double excess = judged->power_index / figure_or(usual->power_index, 1);
    bool is_too_high =
        excess > (is_empty(usual->power_index) ? POWER_OVER_PASSPORT : POWER_OVER_HISTORY);
    bool decides = !is_too_high && !is_empty(usual->power_index) &&
                   excess > DECIDING_POWER_OVER_HISTORY &&
                   result_at_power(*account, 1 / excess) <= 0;
    /* A statement's fuel includes what was burnt in port, so only the floor applies to it. */
    double least = fmax(LEAST_KG_PER_KWH,
                        account->from_statement ? 0 : FUEL_UNDER_HISTORY * usual->fuel_index);
    double usual_fuel = fmax(least, figure_or(usual->fuel_index, account->norm_main));

    const PowerCheck checks[] = {
        {FINDING_HELD_POWER_ABOVE_BUILT, corrected > 1, 1 / fmax(excess, corrected), {corrected}},
        {FINDING_HELD_POWER_VS_SPEED, is_too_high, 1 / excess, {100 * (excess - 1)}},
        {FINDING_HELD_POWER_DECIDES,
         decides,
         1 / excess,
         {100 * (excess - 1), account->savings.saving_t}},
        {FINDING_HELD_POWER_VS_FUEL,
         judged->fuel_index < least,
         judged->fuel_index / usual_fuel,
         {1000 * judged->fuel_index, 1000 * least}},
    };
    for (const PowerCheck *check = checks; check < checks + COUNT(checks); check++) {
        if (!check->is_doubtful && facts->rulings.count == 0)
            continue;
        DoubtedRow row = {WHOLE_MONTH, check->usual_share, .subject = under_way_hash(facts)};
        Finding finding = month_finding(facts, check->code);
        memcpy(finding.figures, check->figures, sizeof check->figures);
        /* The usual moves with the months before, and must not give back what was struck. */
        Ruling ruling = doubts_ruling_on(doubts, check->code, row);
        if (ruling.kind == RULING_STRIKE)
            row.figure = fmin(row.figure, ruling.what_if_figure);
        if (check->is_doubtful || ruling.kind == RULING_STRIKE)
            doubts_add(doubts, finding, row);
    }
}

/* Only like months make a history. What is doubted makes none, whether it is open or struck, so
 * that a strike raises no doubt in a later month. An incomplete log does not doubt the rows that it
 * has. */
static void set_history(const Doubts *doubts, const Account *indexed)
{
    bool is_telling = indexed->operation.underway_h >= SHORTEST_INDEXED_H;
    EACH (row, &doubts->rows) {
        const Finding *finding = &doubts->list.items[row->doubt];
        is_telling &= row->stretch != WHOLE_MONTH || !is_unconfirmed(finding) ||
                      doubt_kind(finding->code)->only_gains ||
                      finding->code == FINDING_HELD_COVERAGE;
    }
    Account *account = &doubts->result->account;
    account->power_index = is_telling ? indexed->power_index : EMPTY;
    account->fuel_index = is_telling && !account->from_statement ? indexed->fuel_index : EMPTY;
}

void power_check(Doubts *doubts)
{
    const Account *account = &doubts->result->account;
    Account undoubted = index_month(doubts, is_unconfirmed);
    if (account->method == METHOD_NORM && account->savings.saving_t > 0) {
        Account judged = doubts->rows.count == 0 ? undoubted : index_month(doubts, explains_power);
        check_reported_power(doubts, &judged);
    }
    set_history(doubts, &undoubted);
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
