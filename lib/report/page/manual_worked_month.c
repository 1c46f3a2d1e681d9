/* One month in numbers, from its log to a slip (§6.2.2). */
#include "report/page/manual.h"

#include "model/month_facts.h"
#include "report/page/parts.h"
#include "report/sheet/reports.h"

static void add_log(Sheet *sheet, const Registry *registry, const MonthExplanation *explained)
{
    Report *report = sheet->report;
    Table *table = table_new(sheet, "", "start end name load hours miles logged_power_kw");
    table->caption = report_say(report, N_("The log"));
    table_head(table, "name", N_("Mode of steaming"));
    size_t first_grade = table->columns.count;
    EACH (grade, &registry->grades)
        table_add_column(
            table, SHOW_1,
            report_fill(report, N_("{a}, t"), &(Placeholders){.texts = {grade->name}}));
    EACH (stretch, &explained->log) {
        const Entry *entry = stretch->entry;
        table_row(table, ROW_PLAIN);
        put_number(table, "start", (double)stretch->start);
        put_number(table, "end", (double)stretch->end);
        put_word(table, "name", ACTIVITY_WORDS[entry->activity].name);
        put_word(table, "load", LOAD_WORDS[entry->load].name);
        put_number(table, "hours", stretch_span_h(stretch));
        put_number(table, "miles", entry->miles);
        put_number(table, "logged_power_kw", entry->power_kw > 0 ? entry->power_kw : EMPTY);
        for (size_t grade = 0; grade < registry->grades.count; grade++)
            put_number(table, table->columns.items[first_grade + grade].key,
                       stretch_burnt_t(stretch, grade));
    }
}

static void add_step(Table *steps, Phrase name, Phrase working, Placeholders values)
{
    table_row(steps, ROW_PLAIN);
    put_word(steps, "name", name);
    put_text(steps, "message", report_fill(steps->sheet->report, working, &values));
}

static const char *fuel_sum(Report *report, const Registry *registry,
                            const MonthExplanation *explained)
{
    Buffer sum = {0};
    for (size_t grade = 0; grade < registry->grades.count; grade++) {
        double burnt_t = 0;
        EACH (stretch, &explained->log)
            burnt_t += stretch_burnt_t(stretch, grade);
        buffer_add_item(
            &sum, " + ",
            report_fill(report, "{0.1} × {1.g}",
                        &(Placeholders){
                            .figures = {burnt_t, registry->grades.items[grade].calorific_factor}}));
    }
    return buffer_finish(&sum, &report->arena);
}

static void add_hours(Table *steps, const MonthExplanation *explained)
{
    const Account *account = explained->account;
    for (const Mode *mode = account->modes; mode < account->modes + account->mode_count; mode++)
        add_step(
            steps, N_("An economy mode"),
            N_("The assigned speed ({0.l}) is {1.g} × {2.g} = {3.2} kn. At that speed {4.0} miles "
               "would take {5.3} h. The ship took {6.0} h, which is {7.3} h more."),
            (Placeholders){.figures = {mode->load, explained->series->speed_kn[mode->load],
                                       explained->series->speed_factor, mode->assigned_kn,
                                       mode->miles, mode->miles / mode->assigned_kn, mode->hours,
                                       mode->time_gain_h}});
    add_step(steps, N_("The time gain"),
             N_("Together that is ΔZ = {0.3} h. The day of reduced speed adds nothing, since the "
                "ship did not slow down by choice (§1.1.5)."),
             (Placeholders){.figures = {account->savings.time_gain_h}});
}

static void add_tonnes(Table *steps, const Registry *registry, const MonthExplanation *explained)
{
    const Account *account = explained->account;
    const Operation *month = &account->operation;
    const Savings *savings = &account->savings;
    double gain_h = savings->time_gain_h;
    add_step(steps, N_("The norm"),
             N_("The ship was under way for {0.0} h, at a mean {1.2}% of its built power, and "
                "stood for {2.0} h. The norm for that is B = {3.3} t of standard fuel."),
             (Placeholders){.figures = {month->underway_h, 100 * month->power_factor, month->port_h,
                                        savings->norm_t}});
    add_step(
        steps, N_("The corrected norm"),
        N_("Without economy steaming it would have been under way for {0.3} h, at {1.2}% of its "
           "power, and stood for {2.3} h. The norm for that is B′ = {3.3} t."),
        (Placeholders){.figures = {month->underway_h - gain_h,
                                   100 * account->steps.corrected_power_factor,
                                   month->port_h + gain_h, savings->corrected_norm_t}});
    add_step(
        steps, N_("The fuel burnt"),
        N_("Each grade is multiplied by its calorific factor: {a} = {0.3} t of standard fuel. That "
           "is less than B′, so there is no overburn. With an overburn nothing would be credited."),
        (Placeholders){{month->fuel_std_t}, {fuel_sum(steps->sheet->report, registry, explained)}});
    add_step(
        steps, N_("The saving"), N_("Economy steaming saved B′ − B = {0.3} − {1.3} = {2.3} t."),
        (Placeholders){.figures = {savings->corrected_norm_t, savings->norm_t, savings->saving_t}});
}

static void add_money(Table *steps, const Account *account, const Payroll *payroll)
{
    const Bonus *bonus = payroll->settled.items;
    size_t at = (size_t)month_number(account->month) - 1;
    add_step(
        steps, N_("The money"),
        N_("At last year's price: {0.6} × {1.$} = {2.$}. The quarter has no other saving."),
        (Placeholders){.figures = {account->savings.saving_t, account->price, account->money}});
    add_step(steps, N_("The post's bonus"), "{a}: {0.$} × {1.g}% = {2.$}.",
             (Placeholders){{bonus->base_money, bonus->percent, bonus->amount}, {bonus->position}});
    EACH (share, &payroll->shares)
        add_step(steps, N_("A person's part"),
                 N_("{a}, by days in the post: {0.$} × {1.0} / {2.0} = {3.$}."),
                 (Placeholders){{bonus->amount, share->days[at], month_hours(account->month) / 24,
                                 share->amount},
                                {share->person}});
}

/* A slip is a sheet of its own, which describes the whole report. */
static void add_slip(Sheet *sheet, const Books *books, const Payroll *payroll)
{
    Report *report = sheet->report;
    Report before = *report;
    const char *person = LIST_LAST(&payroll->shares)->person;
    report_slips(report, books, payroll, person);
    Sheet *slip = report->sheets.items[--report->sheets.count];
    bool has_caption = false;
    EACH (block, &slip->blocks) {
        if (block->table != NULL && !has_caption) {
            block->table->caption =
                report_fill(report, N_("The slip: {a}"), &(Placeholders){.texts = {person}});
            has_caption = true;
        }
        if (has_caption) /* what comes before names the real company */
            LIST_ADD(&sheet->blocks, *block);
    }
    LIST_FREE(&slip->blocks);
    report->subject = before.subject;
    report->state = before.state;
}

void manual_add_worked_month(Report *report, const Explanation *quarter, const Payroll *payroll)
{
    const Registry *registry = quarter->books.registry;
    const MonthExplanation *explained = quarter->months.items;
    const Account *account = explained->account;
    Sheet *sheet = section_new(report, N_("A month worked through"));
    sheet_note(sheet,
               report_fill(report,
                           N_("The ship {a}, its people and its figures are made up. The program "
                              "works them out just as it does yours. The built power is {0.0} kW. "
                              "The norms, in kg/kW·h, are {1.g} for the main engine, {2.g} for the "
                              "auxiliaries under way, and {3.g} standing."),
                           &(Placeholders){{account->power_kw, account->norm_main,
                                            account->norm_aux, account->norm_port},
                                           {ship_name(registry, account->ship)}}));
    add_log(sheet, registry, explained);
    Table *steps = table_new(sheet, "", "name message");
    steps->caption = report_say(report, N_("Step by step"));
    steps->has_no_header = true;
    add_hours(steps, explained);
    add_tonnes(steps, registry, explained);
    add_money(steps, account, payroll);
    Buffer formulas = {0};
    tell_steps(report, &quarter->books, explained, &formulas);
    sheet_note(sheet, buffer_finish(&formulas, &report->arena));
    LIST_LAST(&sheet->blocks)->fold =
        report_say(report, N_("The same by the formulas of App. 5, item by item"));
    add_slip(sheet, &quarter->books, payroll);
}
