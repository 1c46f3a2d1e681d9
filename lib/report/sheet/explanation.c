/* One ship's month told step by step, from its lines to its money. */
#include "report/doubt_texts.h"
#include "report/finding_texts.h"
#include "report/sheet/reports.h"
#include "report/sheet/sheets.h"

#include "base/text.h"
#include "model/month_facts.h"

typedef struct {
    Report *report;
    const Books *books;
    const Story *about;
    const Account *account;
    const Registry *edition;
    Buffer *out;
    int sections;
} Teller;

static void say(const Teller *teller, Phrase sentence, Placeholders values)
{
    text_add_printable(teller->out, report_fill(teller->report, sentence, &values));
    buffer_add_char(teller->out, '\n');
}

#define SAY(teller, sentence, ...) say(teller, sentence, (Placeholders){__VA_ARGS__})

static void begin(Teller *teller, Phrase title)
{
    buffer_format(teller->out, "\n%d. %s\n", ++teller->sections, report_say(teller->report, title));
}

static const char *place(const Teller *teller, const char *file, int line, int last_line)
{
    return wording_place(&teller->report->arena, file, line, last_line, teller->report->language);
}

/* With its version, where the month rests on several of one file. */
static const char *place_of(const Teller *teller, const RowHeader *header)
{
    int version = 0;
    size_t versions = 0;
    EACH (evidence, &teller->about->evidence) {
        versions += text_is(evidence->record.subject, header->parsed->path);
        version = evidence->record.number == header->parsed->version ? evidence->version : version;
    }
    const char *text = place(teller, header->parsed->path, header->line, 0);
    return versions < 2 || header->line != header->stored_line
               ? text
               : report_fill(teller->report, N_("{a} (version {0.0})"),
                             &(Placeholders){{version}, {text}});
}

static const char *origin_of(const Teller *teller, Origin origin)
{
    return place(teller, origin.file, origin.line, 0);
}

static void tell_files(Teller *teller)
{
    begin(teller, N_("Files"));
    EACH (evidence, &teller->about->evidence) {
        const JournalRecord *record = &evidence->record;
        SAY(teller, N_("  {a}, version {0.0}, imported {b} by {c} (journal record {1.0})"),
            {evidence->version, (double)record->number},
            {record->subject, record->time, record->user});
        SAY(teller, "    SHA-256 {a}", .texts = {record->sha256.hex});
    }
}

static const char *burns_text(const Teller *teller, const Stretch *stretch)
{
    Buffer text = {0};
    for (size_t i = 0; i < stretch->entry->burns; i++)
        buffer_add_item(
            &text, " + ",
            report_fill(
                teller->report, N_("{0.3} t {a}"),
                &(Placeholders){
                    {stretch->share * stretch->entry->fuel_t[i]},
                    {teller->books->registry->grades.items[stretch->entry->grade[i]].name}}));
    return text.length == 0 ? report_say(teller->report, N_("no fuel"))
                            : buffer_finish(&text, &teller->report->arena);
}

static void tell_stretch(const Teller *teller, const Stretch *stretch)
{
    Report *report = teller->report;
    const Entry *entry = stretch->entry;
    Buffer more = {0};
    if (stretch->underway_h > 0)
        wording_fill(&more,
                     entry->power_kw > 0    ? N_(", {0.0} kW")
                     : entry->power_pct > 0 ? N_(", power {1.1}%")
                                            : N_(", no power logged"),
                     report->language,
                     &(Placeholders){.figures = {entry->power_kw, entry->power_pct}});
    if (stretch->share < 1)
        wording_fill(&more, N_(" (the {0.1}% of it that is in this month)"), report->language,
                     &(Placeholders){.figures = {100 * stretch->share}});
    if (entry->activity == ACTIVITY_REPAIR)
        buffer_add_text(&more, report_say(report, N_(" (left out)")));
    if (entry->note[0] != '\0')
        buffer_format(&more, "; %s", text_shorten(&report->arena, entry->note, 200));
    SAY(teller,
        N_("  {a}  {0.t} to {1.t}  {b}: {2.1} h under way, {3.1} h standing, {4.1} miles, {c}{d}"),
        {(double)stretch->start, (double)stretch->end, stretch->underway_h, stretch->port_h,
         stretch->share * entry->miles},
        {place_of(teller, &entry->header), report_say(report, ACTIVITY_WORDS[entry->activity].name),
         burns_text(teller, stretch), buffer_text(&more)});
    buffer_free(&more);
}

static void tell_lines(Teller *teller)
{
    const Story *about = teller->about;
    begin(teller, N_("Lines"));
    EACH (stretch, &about->log)
        tell_stretch(teller, stretch);
    EACH (entry, &about->entries)
        if (entry->header.status == ROW_SUPERSEDED &&
            month_of(entry->header.at) == teller->account->month)
            SAY(teller, N_("  {a}  {0.t}  left out: superseded by {b}"), {(double)entry->header.at},
                {place_of(teller, &entry->header), entry->header.beaten_by->path});
    if (about->statement != NULL)
        SAY(teller, N_("  {a}  the month's statement"),
            .texts = {place_of(teller, &about->statement->header)});
}

static void tell_grades(const Teller *teller)
{
    const Registry *registry = teller->books->registry;
    for (size_t grade = 0; grade < registry->grades.count; grade++) {
        double tonnes = 0;
        EACH (stretch, &teller->about->log)
            tonnes +=
                stretch->entry->activity == ACTIVITY_REPAIR ? 0 : stretch_burnt_t(stretch, grade);
        size_t then = registry_find_grade(teller->edition, registry->grades.items[grade].name);
        const Grade *row = then == NOT_FOUND ? NULL : &teller->edition->grades.items[then];
        if (tonnes > 0 && row != NULL)
            SAY(teller,
                N_("  {a}  {b}: {0.3} t × calorific factor {1.g} = {2.3} t of standard fuel"),
                {tonnes, row->calorific_factor, tonnes * row->calorific_factor},
                {origin_of(teller, row->origin), row->name});
    }
}

static void tell_registry(Teller *teller)
{
    const Account *account = teller->account;
    const Series *series = teller->about->series;
    begin(teller, account->closed ? N_("Registry rows in force when the month was closed")
                                  : N_("Registry rows in force"));
    if (teller->about->posting != NULL)
        SAY(teller, N_("  {a}  series {b}, group {c}"),
            .texts = {origin_of(teller, teller->about->posting->origin), account->series,
                      account->group});
    if (series == NULL)
        return;
    SAY(teller, N_("  {a}  Q = {0.g} t, N = {1.g} kW, Cз = {2.g}, credited by the {b}"),
        {series->capacity_t, series->power_kw, series->power_factor},
        {origin_of(teller, series->origin),
         report_say(teller->report, METHOD_WORDS[series->method].name)});
    if (!is_empty(series->norm_main))
        SAY(teller, N_("    norms, kg/kW·h: main engine {0.g}, auxiliaries {1.g}, standing {2.g}"),
            .figures = {series->norm_main, series->norm_aux, series->norm_port});
    for (Load load = LOAD_LADEN; load < LOAD_UNSTATED; load++)
        SAY(teller, N_("    assigned speed, {0.l} (§1.1.1): {1.g} × {2.g} = {3.3} kn"),
            .figures = {load, series->speed_kn[load], series->speed_factor,
                        account->assigned_kn[load]});
    for (Load load = LOAD_LADEN; load < LOAD_UNSTATED; load++) {
        Curve curve = registry_curve(teller->edition, series->name, load, account->month);
        if (curve.count > 0)
            SAY(teller, N_("  {a}  curve, {0.l}: {1.g} to {2.g} kn"),
                {load, curve.points[0].speed_kn, curve.points[curve.count - 1].speed_kn},
                {place(teller, curve.points->origin.file, curve.points->origin.line,
                       curve.points[curve.count - 1].origin.line)});
    }
    tell_grades(teller);
}

static void tell_operation(Teller *teller)
{
    static const Phrase powers[] = {
        [POWER_LOGGED] = N_("  C = Σ(power × hours under way) / (N × Zx) = {0.5}"),
        [POWER_ESTIMATED] =
            N_("  C = {0.5}, with power that is not logged estimated as Cз × (v / Vт)³ (App. 2)"),
        [POWER_STATED] = N_("  C = {0.5}, from the statement"),
    };
    const Account *account = teller->account;
    const Operation *month = &account->operation;
    begin(teller, N_("The month (App. 5 item 1)"));
    say(teller,
        account->from_statement
            ? N_("  The log spans {0.1}% of the month, so the statement governs.")
            : N_("  The log spans {0.1}% of the month, and its figures are used."),
        (Placeholders){.figures = {100 * account->coverage}});
    SAY(teller,
        N_("  Zx = {0.3} h under way, Zc = {1.3} h standing, L = {2.3} miles, Bф = {3.3} t"),
        .figures = {month->underway_h, month->port_h, month->miles, month->fuel_std_t});
    say(teller, powers[account->power_source], (Placeholders){.figures = {month->power_factor}});
}

static void tell_mode(const Teller *teller, const Mode *mode)
{
    const char *remark = mode_remark(teller->report, teller->account, mode);
    SAY(teller,
        N_("  Mode {0.0}, {a}{b}{c}, {1.l}: {2.g} miles in {3.g} h = {4.3} kn, assigned {5.3} kn"),
        {mode->number, mode->load, round(1e3 * mode->miles) / 1e3, round(1e3 * mode->hours) / 1e3,
         figure_ratio(mode->miles, mode->hours), mode->assigned_kn},
        {place(teller, mode->file, mode->line, mode->last_line),
         mode->other_files[0] != '\0' ? ", " : "", mode->other_files});
    if (mode->verdict != MODE_COUNTED) {
        SAY(teller, N_("    left out: {a} (§1.1.1)"), .texts = {remark});
        return;
    }
    SAY(teller, N_("    counted: ΔZq = {0.3} − {1.3} / {2.3} = {3.3} h (App. 8 item 1)"),
        .figures = {mode->hours, mode->miles, mode->assigned_kn, mode->time_gain_h});
    if (mode->curve_verdict == CURVE_SAVES)
        SAY(teller, N_("    ΔBq = {0.3} × ({1.6} − {2.6}) = {3.3} t (App. 8 item 3)"),
            .figures = {mode->miles, mode->assigned_t_per_mile, mode->economy_t_per_mile,
                        mode->saving_curve_t});
    else if (remark[0] != '\0')
        SAY(teller, N_("    ΔBq = 0: {a}"), .texts = {remark});
}

static void tell_modes(Teller *teller)
{
    const Account *account = teller->account;
    begin(teller, N_("Economy modes"));
    for (size_t i = 0; i < account->mode_count; i++)
        tell_mode(teller, &account->modes[i]);
    EACH (stretch, &teller->about->log)
        if (stretch->entry->activity == ACTIVITY_REDUCED)
            SAY(teller, N_("  {a} is reduced speed, which never counts (§1.1.5)"),
                .texts = {place_of(teller, &stretch->entry->header)});
    SAY(teller, N_("  ΔZ = {0.3} h (App. 5 items 3–4)"), .figures = {account->savings.time_gain_h});
    if (!is_empty(account->savings.saving_curve_t))
        SAY(teller, N_("  Saving by the curve = {0.3} t (App. 8 item 4)"),
            .figures = {account->savings.saving_curve_t});
}

static void tell_corrections(const Teller *teller)
{
    const Account *account = teller->account;
    const Operation *month = &account->operation;
    const App5 *steps = &account->steps;
    double gain_h = account->savings.time_gain_h;
    if (gain_h == 0)
        SAY(teller, N_("  item 5   V̄ = K̄ = C̄ = 1, since there is no time gain"), .figures = {0});
    else
        SAY(teller,
            N_("  item 5   V̄ = 1 − {0.3} / {1.3} = {2.5};  K̄ = V̄ / (1 + {0.3} / {3.3}) = {4.5};  C̄ "
               "= V̄^2.5 = {5.5}"),
            .figures = {gain_h, month->underway_h, steps->speed_ratio, month->port_h,
                        steps->port_ratio, steps->power_ratio});
    SAY(teller,
        N_("  item 6   V′ = L / Zx / V̄ = {0.4} kn;  K′ = Zc / Zx / K̄ = {1.5};  C′ = C / C̄ = {2.5}"),
        .figures = {steps->corrected_speed_kn, steps->corrected_port_factor,
                    steps->corrected_power_factor});
    if (is_empty(steps->corrected_rate)) {
        SAY(teller,
            N_("  item 8   B′ = {0.3} t, by the form of B below with C′, Zx − ΔZ and Zc + ΔZ, "
               "since there are no miles"),
            .figures = {account->savings.corrected_norm_t});
        return;
    }
    SAY(teller,
        N_("  item 7   H′ = ({0.5} × {1.g} + {2.g} + {3.5} × {4.g}) × {5.g} / ({6.g} × {7.4}) × "
           "1010 = {8.5} kg per 1000 tonne-miles"),
        .figures = {steps->corrected_power_factor, account->norm_main, account->norm_aux,
                    steps->corrected_port_factor, account->norm_port, account->power_kw,
                    account->capacity_t, steps->corrected_speed_kn, steps->corrected_rate});
    SAY(teller, N_("  item 8   B′ = {0.g} × {1.3} × {2.5} / 10⁶ = {3.3} t"),
        .figures = {account->capacity_t, month->miles, steps->corrected_rate,
                    account->savings.corrected_norm_t});
}

static void tell_norm(Teller *teller)
{
    const Account *account = teller->account;
    const Operation *month = &account->operation;
    const Savings *savings = &account->savings;
    const App5 *steps = &account->steps;
    if (is_empty(savings->norm_t))
        return;
    begin(teller, N_("Saving by the norm (App. 5)"));
    tell_corrections(teller);
    SAY(teller,
        N_("           B = 0.00101 × {0.g} × (({1.5} × {2.g} + {3.g}) × {4.3} + {5.g} × {6.3}) = "
           "{7.3} t"),
        .figures = {account->power_kw, month->power_factor, account->norm_main, account->norm_aux,
                    month->underway_h, account->norm_port, month->port_h, savings->norm_t});
    SAY(teller, N_("  item 9   ΔB = {0.3} − {1.3} = {2.3} t ({3.2}%)"),
        .figures = {savings->corrected_norm_t, month->fuel_std_t, savings->result_t,
                    steps->percent.result});
    if (savings->result_t <= 0) {
        SAY(teller,
            N_("           An overburn is not split, so the norm credits nothing; B′ − B would be "
               "{0.3} t."),
            .figures = {savings->corrected_norm_t - savings->norm_t});
        return;
    }
    SAY(teller, N_("  item 10  by economy modes: {0.3} − {1.3} = {2.3} t ({3.2}%)"),
        .figures = {savings->corrected_norm_t, savings->norm_t, savings->saving_norm_t,
                    steps->percent.economy});
    SAY(teller, N_("  item 11  by technical measures: {0.3} − {1.3} = {2.3} t ({3.2}%)"),
        .figures = {savings->result_t, savings->saving_norm_t, steps->tonnes.technical,
                    steps->percent.technical});
}

/* The steps after this are worked on the rows as struck, and not as logged. */
static void tell_strikes(Teller *teller)
{
    int sections = teller->sections;
    EACH (finding, &teller->books->findings) {
        if (finding->doubt.ruling != RULING_STRIKE || finding->month != teller->account->month)
            continue;
        if (teller->sections == sections)
            begin(teller, N_("Struck by the office"));
        SAY(teller, "  {a}", .texts = {strike_text(teller->report, finding)});
    }
}

static void tell_money(Teller *teller)
{
    const Account *account = teller->account;
    const char *currency = teller->report->currency;
    int year = month_year(account->month);
    const Price *price = registry_price_row(teller->edition, year - 1, STANDARD_FUEL);
    begin(teller, N_("Credit and money"));
    SAY(teller, N_("  Credited by the {a}: {0.3} t of standard fuel; CO₂ avoided: {1.3} t"),
        {account->savings.saving_t, account->savings.co2_avoided_t},
        {report_say(teller->report, METHOD_WORDS[account->method].name)});
    if (account->is_struck_out)
        SAY(teller, "  {a}",
            .texts = {report_say(teller->report, what_if_sentence(WHAT_IF_NO_SAVING))});
    if (account_is_held(account))
        SAY(teller, N_("  Of that, {0.3} t is held until its doubts are settled."),
            .figures = {account->held_t});
    for (size_t i = 0; i < account->mode_count && account->natural_costing; i++)
        SAY(teller, N_("  Mode {0.0}: {1.3} t of {a} × {2.2} = {3.2} {b}"),
            {account->modes[i].number, account->modes[i].natural_t, account->modes[i].price,
             account->modes[i].money},
            {account->modes[i].grade, currency});
    if (account->natural_costing)
        SAY(teller, N_("  Money, at the prices of the grades burnt: {0.2} {a} (App. 8 item 6)"),
            {account->money}, {currency});
    else if (price == NULL || is_empty(account->price))
        SAY(teller, N_("  There is no price of standard fuel for {0.0}, so the money is empty."),
            .figures = {year - 1});
    else
        SAY(teller,
            N_("  Money: {0.6} t × {1.2} = {2.2} {a}, at the price of {3.0}, {b} (App. 6 items "
               "4–5)"),
            {account->savings.saving_t, account->price, account->money, year - 1},
            {currency, origin_of(teller, price->origin)});
    if (figures_differ(account->bonus_t, account->savings.saving_t))
        SAY(teller, N_("  Bonuses are capped at the whole result, {0.3} t."),
            .figures = {account->bonus_t});
    EACH (bonus, &teller->about->advances)
        if (bonus->level == LEVEL_SHIP)
            SAY(teller, N_("  Advance, {a}: {0.2} × {1.g}% = {2.2} {b}{c}"),
                {bonus->base_money, bonus->percent, bonus->amount},
                {bonus->position, currency,
                 bonus->holds != 0 ? report_fill(teller->report, N_(", of which {0.2} is held"),
                                                 &(Placeholders){.figures = {bonus->held_amount}})
                                   : ""});
}

static void tell_findings(Teller *teller)
{
    int sections = teller->sections;
    EACH (finding, &teller->books->findings) {
        if (finding->month != NO_MONTH && finding->month != teller->account->month)
            continue;
        if (teller->sections == sections)
            begin(teller, N_("Findings"));
        SAY(teller, finding->at_stake_t > 0 ? N_("  {a}{b}{c} At stake: {0.3} t.") : "  {a}{b}{c}",
            {finding->at_stake_t},
            {finding->line > 0 ? place(teller, finding->file, finding->line, finding->last_line)
                               : "",
             finding->line > 0 ? "  " : "", finding_message(teller->report, finding)});
    }
}

static void tell_from_registry_to_money(Teller *teller)
{
    tell_registry(teller);
    tell_strikes(teller);
    tell_operation(teller);
    tell_modes(teller);
    tell_norm(teller);
    tell_money(teller);
}

void tell_steps(Report *report, const Books *books, const Story *story, Buffer *out)
{
    tell_from_registry_to_money(&(Teller){report, books, story, story->account,
                                          books_edition(books, story->account->month), out, 0});
}

void report_explanation(Report *report, const Explanation *explanation, Buffer *out)
{
    const Books *books = &explanation->books;
    EACH (story, &explanation->months) {
        Teller teller = {
            report, books, story, story->account, books_edition(books, story->account->month),
            out,    0};
        Books month = books_of_account(books, story->account);
        describe_books(report, books->period.kind == PERIOD_MONTH ? books : &month);
        buffer_add_text(out, out->length > 0 ? "\n" : "");
        SAY(&teller, "{a}", .texts = {report->subject});
        SAY(&teller, "{a}", .texts = {report->state});
        tell_files(&teller);
        tell_lines(&teller);
        tell_from_registry_to_money(&teller);
        tell_findings(&teller);
    }
}
