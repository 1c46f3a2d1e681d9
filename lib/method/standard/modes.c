#include "method/standard/modes.h"

#include "base/text.h"
#include "method/standard/app2_speeds.h"
#include "method/standard/app5_norm.h"
#include "method/standard/app8_curve.h"

static Mode blank_mode(const MonthFacts *facts, Load load, const RowHeader *first)
{
    return (Mode){
        .ship = facts->ship,
        .month = facts->month,
        .start = month_start(facts->month),
        .end = month_start(facts->month + 1),
        .voyage = "",
        .load = load,
        .file = first->parsed->path,
        .line = first->line,
        .last_line = first->line,
        .other_files = "",
        .grade = "",
        .cargo_t = EMPTY,
        .assigned_kn = assigned_by_terms(&facts->terms, load),
        .assigned_t_per_mile = EMPTY,
        .economy_t_per_mile = EMPTY,
        .calorific_factor = EMPTY,
    };
}

static bool continues(const Stretch *before, const Stretch *next, const Terms *terms)
{
    return stretch_is_economy(next) && next->start == before->end &&
           text_is(next->entry->voyage, before->entry->voyage) &&
           entry_load(next->entry, terms) == entry_load(before->entry, terms);
}

static void name_grade(Mode *mode, const Grade *grade)
{
    mode->grade = grade->name;
    mode->calorific_factor = grade->calorific_factor;
}

static void name_most_burnt(Mode *mode, const Stretch *run, size_t count, const Registry *registry)
{
    double *tonnes = memory_new(registry->grades.count, sizeof *tonnes);
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < run[i].entry->burns; j++)
            tonnes[run[i].entry->grade[j]] += run[i].share * run[i].entry->fuel_t[j];
    double most_t = 0;
    for (size_t grade = 0; grade < registry->grades.count; grade++) {
        if (tonnes[grade] > most_t) {
            most_t = tonnes[grade];
            name_grade(mode, &registry->grades.items[grade]);
        }
    }
    free(tonnes);
}

static Mode mode_of_run(const MonthFacts *facts, const Stretch *run, size_t count, Arena *arena)
{
    Mode mode = blank_mode(facts, entry_load(run->entry, &facts->terms), &run->entry->header);
    mode.start = run->start;
    mode.end = run[count - 1].end;
    mode.voyage = run->entry->voyage;
    mode.cargo_t = run->entry->cargo_t;
    Buffer others = {0};
    for (size_t i = 0; i < count; i++) {
        const RowHeader *header = &run[i].entry->header;
        mode.hours += stretch_steaming_h(&run[i]);
        mode.miles += stretch_miles(&run[i]);
        if (header->parsed->file == run->entry->header.parsed->file) {
            mode.line = SMALLER(mode.line, header->line);
            mode.last_line = LARGER(mode.last_line, header->line);
        } else if (header->parsed->file != run[i - 1].entry->header.parsed->file) {
            buffer_format(&others, "%s%s:%d", others.length > 0 ? ", " : "", header->parsed->path,
                          line_number(header->line));
        }
    }
    mode.other_files = buffer_finish(&others, arena);
    name_most_burnt(&mode, run, count, facts->terms.registry);
    return mode;
}

static void find_in_log(const MonthFacts *facts, MonthResult *result)
{
    const Timeline *log = facts->log;
    for (size_t i = 0; i < log->count;) {
        const Stretch *run = &log->items[i];
        size_t count = 1;
        if (stretch_is_economy(run)) {
            while (i + count < log->count && continues(&run[count - 1], &run[count], &facts->terms))
                count++;
            LIST_ADD(&result->modes, mode_of_run(facts, run, count, &result->arena));
        }
        i += count;
    }
}

static void find_in_statement(const MonthFacts *facts, MonthResult *result)
{
    for (Load load = LOAD_LADEN; load < LOAD_UNSTATED; load++) {
        Mode mode = blank_mode(facts, load, &facts->statement->header);
        mode.hours = figure_or(facts->statement->economy_h[load], 0);
        mode.miles = figure_or(facts->statement->economy_miles[load], 0);
        if (mode.hours > 0 || mode.miles > 0)
            LIST_ADD(&result->modes, mode);
    }
}

static void note(const Mode *mode, Findings *findings, FindingCode code, double first,
                 double second)
{
    Finding finding = {.code = code,
                       .month = mode->month,
                       .ship = mode->ship,
                       .file = mode->file,
                       .line = mode->line,
                       .last_line = mode->last_line,
                       .figures = {figure_ratio(mode->miles, mode->hours), first, second}};
    findings_add_row(findings, finding, false);
}

static bool exceed_month(const MonthFacts *facts, MonthResult *result)
{
    const Operation *month = &result->account.operation;
    double hours = 0;
    double miles = 0;
    EACH (mode, &result->modes) {
        hours += mode->hours;
        miles += mode->miles;
    }
    if (!result->account.from_statement ||
        (hours <= month->underway_h + 1e-6 && miles <= month->miles + 1e-6))
        return false;
    const RowHeader *header = &facts->statement->header;
    LIST_ADD(&result->findings,
             (Finding){.code = FINDING_ECONOMY_EXCEEDS_MONTH,
                       .month = facts->month,
                       .ship = facts->ship,
                       .file = header->parsed->path,
                       .line = header->line,
                       .figures = {hours, miles, month->underway_h, month->miles}});
    return true;
}

static void price_on_curve(Mode *mode, const Terms *terms, Findings *findings)
{
    Curve curve = terms->curves[mode->load];
    app8_work_out(mode, curve);
    if (mode->curve_verdict == CURVE_MISSING)
        note(mode, findings, FINDING_MODE_NO_CURVE, 0, 0);
    else if (mode->curve_verdict == CURVE_OUT_OF_RANGE)
        note(mode, findings, FINDING_MODE_OFF_CURVE, curve.points[0].speed_kn,
             curve.points[curve.count - 1].speed_kn);
    else if (mode->curve_verdict == CURVE_NO_SAVING)
        note(mode, findings, FINDING_MODE_NO_SAVING, mode->assigned_kn, 0);
    if (mode->grade[0] == '\0' && curve.count > 0) { /* a statement names no grade */
        mode->grade = curve.points->grade;
        mode->calorific_factor = curve.points->calorific_factor;
    }
}

/* The limits are only indicative (§3.2.2), so a mode outside them is still credited. */
static void check_limits(const Mode *mode, const Series *series, Findings *findings)
{
    double speed_kn = mode->miles / mode->hours;
    double minimum_kn = minimum_speed(series, mode->load);
    const Zone *zone = barred_zone(series->avoid, speed_kn);
    if (speed_is_below(speed_kn, minimum_kn))
        note(mode, findings, FINDING_BELOW_MINIMUM, minimum_kn, 0);
    if (zone != NULL)
        note(mode, findings, FINDING_BARRED_ZONE, zone->low_kn, zone->high_kn);
}

static void count_in(Mode *mode, Account *account)
{
    mode->time_gain_h = app5_time_gain(mode->hours, mode->miles, mode->assigned_kn);
    account->economy_h[mode->load] += mode->hours;
    account->economy_miles[mode->load] += mode->miles;
    account->savings.economy_h += mode->hours;
    account->savings.economy_miles += mode->miles;
    account->savings.time_gain_h += mode->time_gain_h;       /* App. 5 item 4 */
    account->savings.saving_curve_t += mode->saving_curve_t; /* App. 8 item 4 */
}

void modes_work_out(const MonthFacts *facts, MonthResult *result)
{
    if (result->account.from_statement)
        find_in_statement(facts, result);
    if (result->modes.count == 0)
        find_in_log(facts, result);

    bool has_curves = app8_has_any_curve(&facts->terms);
    bool impossible = exceed_month(facts, result);
    result->account.savings.saving_curve_t = has_curves ? 0 : EMPTY;
    EACH (mode, &result->modes) {
        mode->number = (int)(mode - result->modes.items) + 1;
        mode->saving_curve_t = has_curves ? 0 : EMPTY;
        mode->curve_verdict = CURVE_MISSING;
        if (impossible) {
            mode->verdict = MODE_EXCEEDS_MONTH;
        } else if (mode->miles == 0 ||
                   !speed_is_below(figure_ratio(mode->miles, mode->hours), mode->assigned_kn)) {
            mode->verdict = MODE_NOT_SLOWER;
            note(mode, &result->findings, FINDING_NOT_ECONOMY, mode->assigned_kn, 0);
        } else {
            if (has_curves || result->account.method == METHOD_CURVE)
                price_on_curve(mode, &facts->terms, &result->findings);
            check_limits(mode, facts->terms.series, &result->findings);
            count_in(mode, &result->account);
        }
    }
}

void modes_share_credit(const MonthFacts *facts, MonthResult *result)
{
    const Account *account = &result->account;
    EACH (mode, &result->modes) {
        if (account->method == METHOD_CURVE)
            mode->saving_t = figure_or(mode->saving_curve_t, 0);
        else if (mode->verdict == MODE_COUNTED)
            mode->saving_t =
                account->savings.saving_t * mode->time_gain_h / account->savings.time_gain_h;
        mode->natural_t = mode->saving_t / mode->calorific_factor;
        if (account->natural_costing) { /* App. 8 item 6 */
            mode->price =
                registry_price(facts->terms.registry, month_year(facts->month), mode->grade);
            mode->money = mode->saving_t == 0 ? 0 : mode->natural_t * mode->price;
        } else {
            mode->price = account->price;
            mode->money = mode->saving_t * mode->price;
        }
    }
}
