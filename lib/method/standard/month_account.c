#include "method/standard/month_account.h"

#include "method/standard/app2_speeds.h"
#include "method/standard/app5_norm.h"
#include "method/standard/modes.h"

static void note(const MonthFacts *facts, MonthResult *result, FindingCode code, double first,
                 double second)
{
    Finding finding = month_finding(facts, code);
    finding.figures[0] = first;
    finding.figures[1] = second;
    if (facts->statement != NULL && result->account.from_statement) {
        finding.file = facts->statement->header.parsed->path;
        finding.line = facts->statement->header.line;
    }
    LIST_ADD(&result->findings, finding);
}

static Account blank_account(const MonthFacts *facts)
{
    const Series *series = facts->terms.series;
    const Registry *registry = facts->terms.registry;
    Account account = {
        .ship = facts->ship,
        .month = facts->month,
        .series = series->name,
        .group = facts->terms.posting->group,
        .method = series->method,
        .capacity_t = series->capacity_t,
        .power_kw = series->power_kw,
        .norm_main = series->norm_main,
        .norm_aux = series->norm_aux,
        .norm_port = series->norm_port,
        .natural_costing =
            registry->settings.costing == COSTING_NATURAL && series->method == METHOD_CURVE,
        .price = registry_price(registry, month_year(facts->month) - 1, STANDARD_FUEL),
    };
    for (Load load = LOAD_LADEN; load < LOAD_UNSTATED; load++)
        account.assigned_kn[load] = assigned_by_terms(&facts->terms, load);
    return account;
}

static void sum_log(const MonthFacts *facts, Account *account)
{
    const Series *series = facts->terms.series;
    Operation *sum = &account->operation;
    Time spanned = 0;
    double kwh = 0;
    double co2_t = 0;
    EACH (stretch, facts->log) {
        const Entry *entry = stretch->entry;
        spanned += stretch->end - stretch->start;
        if (entry->activity == ACTIVITY_REPAIR)
            continue;
        sum->underway_h += stretch->underway_h;
        sum->port_h += stretch->port_h;
        sum->miles += stretch_miles(stretch);
        for (size_t i = 0; i < entry->burns; i++) {
            const Grade *grade = &facts->terms.registry->grades.items[entry->grade[i]];
            sum->fuel_std_t += stretch->share * entry->fuel_t[i] * grade->calorific_factor;
            co2_t += stretch->share * entry->fuel_t[i] * grade->co2_factor;
        }
        if (stretch->underway_h == 0)
            continue;
        double power_kw = entry_logged_power(entry, series);
        if (power_kw == 0) {
            power_kw =
                series->power_kw *
                cubic_power_share(series, entry_load(entry, &facts->terms), stretch_speed(stretch));
            account->power_source = POWER_ESTIMATED;
        }
        kwh += power_kw * stretch->underway_h;
    }
    sum->power_factor = figure_or(figure_ratio(kwh, series->power_kw * sum->underway_h), 0);
    account->co2_per_std_t = figure_ratio(co2_t, sum->fuel_std_t);
    account->coverage = hours_between(0, spanned) / month_hours(facts->month);
}

static void apply_statement(const MonthFacts *facts, MonthResult *result)
{
    Account *account = &result->account;
    const Operation *stated = &facts->statement->operation;
    if (account->coverage < FULL_COVERAGE) {
        account->from_statement = true;
        account->operation = *stated;
        account->power_source = POWER_STATED;
        note(facts, result, FINDING_STATEMENT_GOVERNS, 100 * account->coverage, 0);
    } else if (account->power_source == POWER_ESTIMATED && stated->power_factor > 0) {
        account->operation.power_factor = stated->power_factor;
        account->power_source = POWER_STATED;
    }
}

static void credit(const MonthFacts *facts, MonthResult *result)
{
    Account *account = &result->account;
    Savings *savings = &account->savings;
    App5 norm = app5_work_out(account);
    savings->norm_t = norm.norm_t;
    savings->corrected_norm_t = norm.corrected_norm_t;
    savings->result_t = norm.tonnes.result;
    savings->saving_norm_t = norm.tonnes.economy;
    savings->saving_t = account->method == METHOD_NORM ? savings->saving_norm_t
                                                       : figure_or(savings->saving_curve_t, 0);
    savings->co2_avoided_t = savings->saving_t * account->co2_per_std_t;

    bool capped = facts->terms.registry->settings.bonus_base == BONUS_CAPPED &&
                  account->method == METHOD_NORM;
    account->bonus_t =
        capped ? fmin(savings->saving_t, fmax(0, savings->result_t)) : savings->saving_t;

    if (norm.tonnes.result <= 0 && account->operation.fuel_std_t > 0)
        note(facts, result, FINDING_OVERBURN, -norm.tonnes.result,
             norm.corrected_norm_t - norm.norm_t);
    else if (norm.tonnes.technical < 0)
        note(facts, result, FINDING_TECHNICAL_NEGATIVE, norm.tonnes.result, norm.tonnes.economy);
    if (account->power_source == POWER_ESTIMATED)
        note(facts, result, FINDING_POWER_ESTIMATED, account->operation.power_factor, 0);
}

/* With no assigned speed there is no economy mode (§1.1.1). */
static void credit_nothing(Savings *savings)
{
    savings->norm_t = savings->corrected_norm_t = savings->result_t = EMPTY;
    savings->saving_norm_t = savings->saving_curve_t = EMPTY;
}

static void value(const MonthFacts *facts, MonthResult *result)
{
    Account *account = &result->account;
    modes_share_credit(facts, result);
    account->money = account->savings.saving_t * account->price;
    if (!account->natural_costing)
        return;
    account->money = 0;
    EACH (mode, &result->modes) {
        if (is_empty(mode->money)) {
            Finding finding = month_finding(facts, FINDING_PRICE_MISSING);
            finding.price.year = month_year(facts->month);
            finding.text = mode->grade;
            findings_add_row(&result->findings, finding, true);
        }
        account->money += mode->money;
    }
}

void month_account(const MonthFacts *facts, MonthResult *result)
{
    result->account = blank_account(facts);
    sum_log(facts, &result->account);
    if (facts->statement != NULL)
        apply_statement(facts, result);
    if (series_has_norms(facts->terms.series)) {
        modes_work_out(facts, result);
        credit(facts, result);
    } else {
        credit_nothing(&result->account.savings);
    }
    value(facts, result);
}
