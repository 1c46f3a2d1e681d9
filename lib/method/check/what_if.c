#include "method/check/what_if.h"

#include "method/check/expected.h"
#include "method/standard/app2_speeds.h"
#include "method/standard/month_account.h"

/* A copy of a month's facts, which the what-ifs change. */
typedef struct {
    const MonthFacts *logged;
    MonthFacts facts;
    const Terms *logged_terms;
    Timeline log;
    Statement statement;
    Arena arena;
    /* These are of the whole month, and are applied once, after the rest. */
    double power_share;
    double residual_t;
    bool has_no_saving;
} AlteredFacts;

typedef void (*Change)(AlteredFacts *altered, const DoubtedRow *row);

static Stretch *stretch_of(AlteredFacts *altered, const DoubtedRow *row)
{
    return &altered->log.items[row->stretch];
}

/* A copy of its entry, which may be changed. */
static Entry *edit_entry(AlteredFacts *altered, Stretch *stretch)
{
    Entry *copy = arena_copy(&altered->arena, stretch->entry, 1, sizeof *copy);
    stretch->entry = copy;
    return copy;
}

static Entry *entry_of(AlteredFacts *altered, const DoubtedRow *row)
{
    return edit_entry(altered, stretch_of(altered, row));
}

static void add_standard_fuel(AlteredFacts *altered, Stretch *stretch, double tonnes)
{
    Entry *entry = edit_entry(altered, stretch);
    const Grade *grade = &altered->facts.terms.registry->grades.items[entry->grade[0]];
    entry->fuel_t[0] = (entry->burns > 0 ? entry->fuel_t[0] : 0) +
                       tonnes / stretch->share / grade->calorific_factor;
    entry->burns = LARGER(entry->burns, 1);
}

static void with_no_saving(AlteredFacts *altered, const DoubtedRow *row)
{
    (void)row;
    altered->has_no_saving = true;
}

/* For a statement's mode, the figure is its load. */
static void as_not_economy(AlteredFacts *altered, const DoubtedRow *row)
{
    if (row->stretch != WHOLE_MONTH)
        entry_of(altered, row)->activity = ACTIVITY_REDUCED;
    else
        altered->statement.economy_h[(size_t)row->figure] =
            altered->statement.economy_miles[(size_t)row->figure] = 0;
}

static void as_in_port(AlteredFacts *altered, const DoubtedRow *row)
{
    entry_of(altered, row)->activity = ACTIVITY_PORT;
}

/* The figure is 0 for the row's own cargo. For the office's, it is 1 more than the load. */
static void with_load_by_cargo(AlteredFacts *altered, const DoubtedRow *row)
{
    entry_of(altered, row)->load = row->figure > 0 ? (Load)(row->figure - 1) : LOAD_UNSTATED;
}

static void with_expected_fuel(AlteredFacts *altered, const DoubtedRow *row)
{
    const MonthFacts *logged = altered->logged;
    const Stretch *as_logged = &logged->log->items[row->stretch];
    double power_kw = entry_logged_power(as_logged->entry, logged->terms.series);
    if (power_kw == 0 && as_logged->underway_h > 0)
        power_kw = power_for_speed(as_logged, logged, stretch_speed(as_logged));
    entry_of(altered, row)->burns = 0;
    add_standard_fuel(altered, stretch_of(altered, row),
                      expected_fuel_t(as_logged, logged->terms.series, power_kw));
}

static void with_power_by_fuel(AlteredFacts *altered, const DoubtedRow *row)
{
    entry_of(altered, row)->power_kw =
        power_for_fuel(&altered->logged->log->items[row->stretch], altered->logged);
}

/* The standard's method estimates a power that is missing. */
static void with_power_by_speed(AlteredFacts *altered, const DoubtedRow *row)
{
    Entry *entry = entry_of(altered, row);
    entry->power_kw = entry->power_pct = EMPTY;
}

/* The figure is the usual power over the reported. */
static void with_usual_power(AlteredFacts *altered, const DoubtedRow *row)
{
    altered->power_share = fmin(altered->power_share, row->figure);
}

/* The figure is the standard fuel that is gone and was not logged. */
static void with_residual_burnt(AlteredFacts *altered, const DoubtedRow *row)
{
    altered->residual_t += row->figure;
}

/* In this and the next three, the figure is the hours too many. */
static void with_fewer_hours(AlteredFacts *altered, const DoubtedRow *row)
{
    Stretch *stretch = stretch_of(altered, row);
    stretch->port_h = fmax(0, stretch->port_h - fmax(0, row->figure - stretch->underway_h));
    stretch->underway_h = fmax(0, stretch->underway_h - row->figure);
}

/* For a row that may have been counted twice. Its fuel stays, which earns least. */
static void with_fewer_hours_and_miles(AlteredFacts *altered, const DoubtedRow *row)
{
    double underway_h = stretch_of(altered, row)->underway_h;
    if (underway_h > 0)
        entry_of(altered, row)->miles *= fmax(0, 1 - row->figure / underway_h);
    with_fewer_hours(altered, row);
}

static void with_less_standing(AlteredFacts *altered, const DoubtedRow *row)
{
    Stretch *stretch = stretch_of(altered, row);
    double standing_h = fmin(stretch->port_h, row->figure);
    stretch->port_h -= standing_h;
    stretch->underway_h = fmax(0, stretch->underway_h - (row->figure - standing_h));
}

/* The hours come off the statement's economy hours first. */
static void with_the_months_hours(AlteredFacts *altered, const DoubtedRow *row)
{
    Statement *statement = &altered->statement;
    double left_h = row->figure;
    for (size_t load = 0; load < LOADS; load++) {
        double hours = fmin(left_h, figure_or(statement->economy_h[load], 0));
        statement->economy_h[load] -= hours;
        statement->operation.underway_h = fmax(0, statement->operation.underway_h - hours);
        left_h -= hours;
    }
    statement->operation.port_h = fmax(0, statement->operation.port_h - left_h);
}

/* The figure is the true miles over the logged. */
static void with_more_miles(AlteredFacts *altered, const DoubtedRow *row)
{
    Entry *entry = entry_of(altered, row);
    entry->miles =
        fmax(entry->miles, row->figure * altered->logged->log->items[row->stretch].entry->miles);
}

/* The figure is the share of its hours under way that were spent in port. */
static void with_hours_in_port(AlteredFacts *altered, const DoubtedRow *row)
{
    Stretch *stretch = stretch_of(altered, row);
    double hours = row->figure * stretch_steaming_h(stretch);
    stretch->underway_h -= hours;
    stretch->port_h += hours;
}

static void with_miles_by_power(AlteredFacts *altered, const DoubtedRow *row)
{
    if (row->stretch == WHOLE_MONTH)
        return; /* a statement has no power for a mode */
    const MonthFacts *logged = altered->logged;
    const Stretch *stretch = &logged->log->items[row->stretch];
    double power_kw = entry_logged_power(stretch->entry, logged->terms.series);
    double speed_kn = cbrt((power_kw > 0 ? power_kw : power_for_fuel(stretch, logged)) /
                           power_for_speed(stretch, logged, 1));
    entry_of(altered, row)->miles = speed_kn * stretch_steaming_h(stretch) / stretch->share;
}

/* The figure is the place in the log of the stretch after the gap. */
static void fill_gap(AlteredFacts *altered, const DoubtedRow *row, bool like_row_after)
{
    const Timeline *log = altered->logged->log;
    size_t after = (size_t)row->figure;
    if (after == (like_row_after ? log->count : 0))
        return;
    Stretch filling = log->items[like_row_after ? after : after - 1];
    Time start = after == 0 ? month_start(altered->facts.month) : log->items[after - 1].end;
    Time end =
        after == log->count ? month_start(altered->facts.month + 1) : log->items[after].start;
    double times = figure_ratio(hours_between(start, end), stretch_span_h(&filling));
    if (times > 0)
        LIST_ADD(&altered->log, (Stretch){.entry = filling.entry,
                                          .start = start,
                                          .end = end,
                                          .share = times * filling.share,
                                          .underway_h = times * filling.underway_h,
                                          .port_h = times * filling.port_h});
}

static void like_row_before(AlteredFacts *altered, const DoubtedRow *row)
{
    fill_gap(altered, row, false);
}

static void like_row_after(AlteredFacts *altered, const DoubtedRow *row)
{
    fill_gap(altered, row, true);
}

static void with_logged_norms(AlteredFacts *altered, const DoubtedRow *row)
{
    (void)row;
    altered->facts.terms = *altered->logged_terms;
}

static const Change CHANGES[WHAT_IF_COUNT] = {
    [WHAT_IF_NO_SAVING] = with_no_saving,
    [WHAT_IF_NOT_ECONOMY] = as_not_economy,
    [WHAT_IF_IN_PORT] = as_in_port,
    [WHAT_IF_LOAD_BY_CARGO] = with_load_by_cargo,
    [WHAT_IF_EXPECTED_FUEL] = with_expected_fuel,
    [WHAT_IF_POWER_BY_FUEL] = with_power_by_fuel,
    [WHAT_IF_POWER_BY_SPEED] = with_power_by_speed,
    [WHAT_IF_USUAL_POWER] = with_usual_power,
    [WHAT_IF_RESIDUAL_BURNT] = with_residual_burnt,
    [WHAT_IF_FEWER_HOURS] = with_fewer_hours,
    [WHAT_IF_FEWER_HOURS_AND_MILES] = with_fewer_hours_and_miles,
    [WHAT_IF_LESS_STANDING] = with_less_standing,
    [WHAT_IF_MONTHS_HOURS] = with_the_months_hours,
    [WHAT_IF_MILES_BY_POWER] = with_miles_by_power,
    [WHAT_IF_LIKE_ROW_BEFORE] = like_row_before,
    [WHAT_IF_LIKE_ROW_AFTER] = like_row_after,
    [WHAT_IF_MORE_MILES] = with_more_miles,
    [WHAT_IF_HOURS_IN_PORT] = with_hours_in_port,
    [WHAT_IF_LOGGED_NORMS] = with_logged_norms,
};

/* A row whose power another what-if has changed is not lowered twice. */
static void lower_power(AlteredFacts *altered)
{
    const Series *series = altered->facts.terms.series;
    altered->statement.operation.power_factor *= altered->power_share;
    for (size_t i = 0; i < SMALLER(altered->log.count, altered->logged->log->count); i++) {
        Stretch *stretch = &altered->log.items[i];
        double logged_kw = entry_logged_power(altered->logged->log->items[i].entry, series);
        if (logged_kw > 0 && entry_logged_power(stretch->entry, series) == logged_kw)
            edit_entry(altered, stretch)->power_kw = altered->power_share * logged_kw;
    }
}

/* Fuel that other what-ifs have put back is the same fuel, and is not burnt twice. */
static void burn_residual(AlteredFacts *altered)
{
    const Registry *registry = altered->facts.terms.registry;
    double put_back_t = 0;
    Stretch *last = NULL;
    for (size_t i = 0; i < SMALLER(altered->log.count, altered->logged->log->count); i++) {
        Stretch *stretch = &altered->log.items[i];
        put_back_t += stretch_standard_t(stretch, registry) -
                      stretch_standard_t(&altered->logged->log->items[i], registry);
        last = stretch->entry->activity != ACTIVITY_REPAIR ? stretch : last;
    }
    altered->statement.operation.fuel_std_t += altered->residual_t;
    if (last != NULL)
        add_standard_fuel(altered, last,
                          altered->residual_t - fmax(0, fmin(put_back_t, altered->residual_t)));
}

static Account account_of_log(const AlteredFacts *altered, const Timeline *log)
{
    /* Without what has been put into its gaps, which a statement covers already. */
    Timeline rows = {log->items, altered->logged->log->count};
    MonthFacts facts = altered->facts;
    facts.log = &rows;
    facts.statement = NULL;
    MonthResult result = {0};
    month_account(&facts, &result);
    Account account = result.account;
    month_result_free(&result);
    return account;
}

/* How much of the economy steaming that the what-ifs have changed is among the stated hours. */
static double stated_share(const AlteredFacts *altered, Load load, double logged_h)
{
    double changed_h = 0;
    EACH (logged, altered->logged->log) {
        const Stretch *now = &altered->log.items[logged - altered->logged->log->items];
        if (stretch_is_economy(logged) &&
            entry_load(logged->entry, &altered->facts.terms) == load &&
            (now->entry != logged->entry || now->underway_h != logged->underway_h))
            changed_h += stretch_steaming_h(logged);
    }
    double left_out_h = logged_h - figure_or(altered->statement.economy_h[load], 0);
    return changed_h > 0 ? fmin(1, fmax(0, 1 - left_out_h / changed_h)) : 1;
}

/* A statement takes in the rows of the log, so it changes as they do. Economy hours that it has
 * left out already are not taken off twice. */
static void carry_into_statement(AlteredFacts *altered)
{
    Statement *statement = &altered->statement;
    Account was = account_of_log(altered, altered->logged->log);
    Account is = account_of_log(altered, &altered->log);
    Operation *stated = &statement->operation;
    double full_power_h = stated->power_factor * stated->underway_h +
                          is.operation.power_factor * is.operation.underway_h -
                          was.operation.power_factor * was.operation.underway_h;
    stated->underway_h =
        fmax(0, stated->underway_h + is.operation.underway_h - was.operation.underway_h);
    stated->port_h = fmax(0, stated->port_h + is.operation.port_h - was.operation.port_h);
    stated->miles = fmax(0, stated->miles + is.operation.miles - was.operation.miles);
    stated->fuel_std_t =
        fmax(0, stated->fuel_std_t + is.operation.fuel_std_t - was.operation.fuel_std_t);
    if (stated->power_factor > 0 && stated->underway_h > 0)
        stated->power_factor = fmax(0, full_power_h / stated->underway_h);

    bool has_modes = false;
    for (size_t load = 0; load < LOADS; load++)
        has_modes |= statement->economy_h[load] > 0;
    for (Load load = LOAD_LADEN; load < LOAD_UNSTATED && has_modes; load++) {
        double stated_h = figure_or(statement->economy_h[load], 0);
        double lost_h = was.economy_h[load] - is.economy_h[load];
        double share = stated_share(altered, load, was.economy_h[load]);
        double miles = figure_or(statement->economy_miles[load], 0) +
                       share * (is.economy_miles[load] - was.economy_miles[load]);
        statement->economy_h[load] = fmax(0, stated_h - share * lost_h);
        statement->economy_miles[load] = statement->economy_h[load] > 1e-6 ? fmax(0, miles) : 0;
    }
}

static void strike_out(MonthResult *result)
{
    Account *account = &result->account;
    account->is_struck_out = true;
    account->savings.saving_t = account->bonus_t = 0;
    account->savings.co2_avoided_t *= 0;
    account->money *= 0;
    EACH (mode, &result->modes) {
        mode->saving_t = 0;
        mode->natural_t *= 0;
        mode->money *= 0;
    }
}

void what_if_account(const Doubts *doubts, const WhatIf *what_ifs, MonthResult *result)
{
    AlteredFacts altered = {doubts->facts, *doubts->facts, .logged_terms = &doubts->logged_terms,
                            .power_share = 1};
    EACH (stretch, doubts->facts->log)
        LIST_ADD(&altered.log, *stretch);
    altered.facts.log = &altered.log;
    if (altered.facts.statement != NULL) {
        altered.statement = *altered.facts.statement;
        altered.facts.statement = &altered.statement;
    }
    EACH (row, &doubts->rows)
        if (what_ifs[row->doubt] != WHAT_IF_NONE)
            CHANGES[what_ifs[row->doubt]](&altered, row);
    if (doubts->rests_on_statement)
        carry_into_statement(&altered);
    else
        altered.facts.statement = NULL; /* or it would stand in for a power that is doubted */
    if (altered.power_share < 1)
        lower_power(&altered);
    if (altered.residual_t != 0)
        burn_residual(&altered);

    month_account(&altered.facts, result);
    /* A curve that is set aside is not missing from the registry. */
    if (memcmp(altered.facts.terms.curves, doubts->facts->terms.curves, LOADS * sizeof(Curve)) != 0)
        LIST_KEEP(&result->findings, finding, finding->code != FINDING_MODE_NO_CURVE);
    if (altered.has_no_saving)
        strike_out(result);
    LIST_FREE(&altered.log);
    arena_free(&altered.arena);
}
