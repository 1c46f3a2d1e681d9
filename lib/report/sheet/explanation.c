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
    const MonthExplanation *about;
    const Account *account;
    const Registry *edition;
    Buffer *out;
    int sections;
} Explainer;

static void say(const Explainer *explainer, Phrase sentence, Placeholders values)
{
    text_add_printable(explainer->out, report_fill(explainer->report, sentence, &values));
    buffer_add_char(explainer->out, '\n');
}

#define SAY(explainer, sentence, ...) say(explainer, sentence, (Placeholders){__VA_ARGS__})

static void begin(Explainer *explainer, Phrase title)
{
    buffer_format(explainer->out, "\n%d. %s\n", ++explainer->sections,
                  report_say(explainer->report, title));
}

static const char *place(const Explainer *explainer, const char *file, int line, int last_line)
{
    return wording_place(&explainer->report->arena, file, line, last_line,
                         explainer->report->language);
}

/* With its version, where the month rests on several of one file. */
static const char *place_of(const Explainer *explainer, const RowHeader *header)
{
    int version = 0;
    size_t versions = 0;
    EACH (evidence, &explainer->about->evidence) {
        versions += text_is(evidence->record.subject, header->parsed->path);
        version = evidence->record.number == header->parsed->version ? evidence->version : version;
    }
    const char *text = place(explainer, header->parsed->path, header->line, 0);
    return versions < 2 || header->line != header->stored_line
               ? text
               : report_fill(explainer->report, N_("{a} (version {0.0})"),
                             &(Placeholders){{version}, {text}});
}

static const char *origin_of(const Explainer *explainer, Origin origin)
{
    return place(explainer, origin.file, origin.line, 0);
}

static void tell_files(Explainer *explainer)
{
    begin(explainer, N_("Files"));
    EACH (evidence, &explainer->about->evidence) {
        const JournalRecord *record = &evidence->record;
        SAY(explainer, N_("  {a}, version {0.0}, imported {b} by {c} (journal record {1.0})"),
            {evidence->version, (double)record->number},
            {record->subject, record->time, record->user});
        SAY(explainer, "    SHA-256 {a}", .texts = {record->sha256.hex});
    }
}

static const char *burns_text(const Explainer *explainer, const Stretch *stretch)
{
    Buffer text = {0};
    for (size_t i = 0; i < stretch->entry->burns; i++)
        buffer_add_item(
            &text, " + ",
            report_fill(
                explainer->report, N_("{0.3} t {a}"),
                &(Placeholders){
                    {stretch->share * stretch->entry->fuel_t[i]},
                    {explainer->books->registry->grades.items[stretch->entry->grade[i]].name}}));
    return text.length == 0 ? report_say(explainer->report, N_("no fuel"))
                            : buffer_finish(&text, &explainer->report->arena);
}

static void tell_stretch(const Explainer *explainer, const Stretch *stretch)
{
    Report *report = explainer->report;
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
        wording_fill(&more, N_(" (the {0.1}% of it that is in this time)"), report->language,
                     &(Placeholders){.figures = {100 * stretch->share}});
    if (entry->activity == ACTIVITY_REPAIR)
        buffer_add_text(&more, report_say(report, N_(" (left out)")));
    if (entry->note[0] != '\0')
        buffer_format(&more, "; %s", text_shorten(&report->arena, entry->note, 200));
    SAY(explainer,
        N_("  {a}  {0.t} to {1.t}  {b}: {2.1} h under way, {3.1} h standing, {4.1} miles, {c}{d}"),
        {(double)stretch->start, (double)stretch->end, stretch->underway_h, stretch->port_h,
         stretch->share * entry->miles},
        {place_of(explainer, &entry->header),
         report_say(report, ACTIVITY_WORDS[entry->activity].name), burns_text(explainer, stretch),
         buffer_text(&more)});
    buffer_free(&more);
}

static void tell_lines(Explainer *explainer)
{
    const MonthExplanation *about = explainer->about;
    begin(explainer, N_("Lines"));
    EACH (stretch, &about->log)
        tell_stretch(explainer, stretch);
    EACH (entry, &about->entries)
        if (entry->header.status == ROW_SUPERSEDED &&
            month_of(entry->header.at) == explainer->account->month)
            SAY(explainer, N_("  {a}  {0.t}  left out: superseded by {b}"),
                {(double)entry->header.at},
                {place_of(explainer, &entry->header), entry->header.beaten_by->path});
    if (about->statement != NULL)
        SAY(explainer, N_("  {a}  the month's statement"),
            .texts = {place_of(explainer, &about->statement->header)});
}

static void tell_grades(const Explainer *explainer)
{
    const Registry *registry = explainer->books->registry;
    for (size_t grade = 0; grade < registry->grades.count; grade++) {
        double tonnes = 0;
        EACH (stretch, &explainer->about->log)
            tonnes +=
                stretch->entry->activity == ACTIVITY_REPAIR ? 0 : stretch_burnt_t(stretch, grade);
        size_t then = registry_find_grade(explainer->edition, registry->grades.items[grade].name);
        const Grade *row = then == NOT_FOUND ? NULL : &explainer->edition->grades.items[then];
        if (tonnes > 0 && row != NULL)
            SAY(explainer,
                N_("  {a}  {b}: {0.3} t × calorific factor {1.g} = {2.3} t of standard fuel"),
                {tonnes, row->calorific_factor, tonnes * row->calorific_factor},
                {origin_of(explainer, row->origin), row->name});
    }
}

static void tell_registry(Explainer *explainer)
{
    const Account *account = explainer->account;
    const Series *series = explainer->about->series;
    begin(explainer, account->closed ? N_("Registry rows in force when the month was closed")
                                     : N_("Registry rows in force"));
    if (explainer->about->posting != NULL)
        SAY(explainer, N_("  {a}  series {b}, group {c}"),
            .texts = {origin_of(explainer, explainer->about->posting->origin), account->series,
                      account->group});
    if (series == NULL || !series_has_norms(series))
        return;
    SAY(explainer, N_("  {a}  Q = {0.g} t, N = {1.g} kW, Cз = {2.g}, credited by the {b}"),
        {series->capacity_t, series->power_kw, series->power_factor},
        {origin_of(explainer, series->origin),
         report_say(explainer->report, METHOD_WORDS[series->method].name)});
    if (!is_empty(series->norm_main))
        SAY(explainer,
            N_("    norms, kg/kW·h: main engine {0.g}, auxiliaries {1.g}, standing {2.g}"),
            .figures = {series->norm_main, series->norm_aux, series->norm_port});
    for (Load load = LOAD_LADEN; load < LOAD_UNSTATED; load++)
        SAY(explainer, N_("    assigned speed, {0.l} (§1.1.1): {1.g} × {2.g} = {3.3} kn"),
            .figures = {load, series->speed_kn[load], series->speed_factor,
                        series->speed_kn[load] * series->speed_factor});
    for (Load load = LOAD_LADEN; load < LOAD_UNSTATED; load++) {
        Curve curve = registry_curve(explainer->edition, series->name, load, account->month);
        if (curve.count > 0)
            SAY(explainer, N_("  {a}  curve, {0.l}: {1.g} to {2.g} kn"),
                {load, curve.points[0].speed_kn, curve.points[curve.count - 1].speed_kn},
                {place(explainer, curve.points->origin.file, curve.points->origin.line,
                       curve.points[curve.count - 1].origin.line)});
    }
    tell_grades(explainer);
}

static void tell_operation(Explainer *explainer)
{
    static const Phrase powers[] = {
        [POWER_LOGGED] = N_("  C = Σ(power × hours under way) / (N × Zx) = {0.5}"),
        [POWER_ESTIMATED] =
            N_("  C = {0.5}, with power that is not logged estimated as Cз × (v / Vт)³ (App. 2)"),
        [POWER_STATED] = N_("  C = {0.5}, from the statement"),
    };
    const Account *account = explainer->account;
    const Operation *month = &account->operation;
    begin(explainer, N_("The month (App. 5 item 1)"));
    say(explainer,
        account->from_statement
            ? N_("  The log spans {0.1}% of the month, so the statement governs.")
            : N_("  The log spans {0.1}% of the month, and its figures are used."),
        (Placeholders){.figures = {100 * account->coverage}});
    SAY(explainer,
        N_("  Zx = {0.3} h under way, Zc = {1.3} h standing, L = {2.3} miles, Bф = {3.3} t"),
        .figures = {month->underway_h, month->port_h, month->miles, month->fuel_std_t});
    say(explainer, powers[account->power_source], (Placeholders){.figures = {month->power_factor}});
}

static void tell_mode(const Explainer *explainer, const Mode *mode)
{
    const char *remark = mode_remark(explainer->report, explainer->account, mode);
    SAY(explainer,
        N_("  Mode {0.0}, {a}{b}{c}, {1.l}: {2.g} miles in {3.g} h = {4.3} kn, assigned {5.3} kn"),
        {mode->number, mode->load, round(1e3 * mode->miles) / 1e3, round(1e3 * mode->hours) / 1e3,
         figure_ratio(mode->miles, mode->hours), mode->assigned_kn},
        {place(explainer, mode->file, mode->line, mode->last_line),
         mode->other_files[0] != '\0' ? ", " : "", mode->other_files});
    if (mode->verdict != MODE_COUNTED) {
        SAY(explainer, N_("    left out: {a} (§1.1.1)"), .texts = {remark});
        return;
    }
    SAY(explainer, N_("    counted: ΔZq = {0.3} − {1.3} / {2.3} = {3.3} h (App. 8 item 1)"),
        .figures = {mode->hours, mode->miles, mode->assigned_kn, mode->time_gain_h});
    if (mode->curve_verdict == CURVE_SAVES)
        SAY(explainer, N_("    ΔBq = {0.3} × ({1.6} − {2.6}) = {3.3} t (App. 8 item 3)"),
            .figures = {mode->miles, mode->assigned_t_per_mile, mode->economy_t_per_mile,
                        mode->saving_curve_t});
    else if (remark[0] != '\0')
        SAY(explainer, N_("    ΔBq = 0: {a}"), .texts = {remark});
}

static void tell_modes(Explainer *explainer)
{
    const Account *account = explainer->account;
    begin(explainer, N_("Economy modes"));
    for (size_t i = 0; i < account->office_mode_count; i++)
        SAY(explainer, "  {a}",
            .texts = {office_mode_text(explainer->report, &account->office_modes[i])});
    for (size_t i = 0; i < account->mode_count; i++)
        tell_mode(explainer, &account->modes[i]);
    EACH (stretch, &explainer->about->log)
        if (stretch->entry->activity == ACTIVITY_REDUCED)
            SAY(explainer, N_("  {a} is reduced speed, which never counts (§1.1.5)"),
                .texts = {place_of(explainer, &stretch->entry->header)});
    SAY(explainer, N_("  ΔZ = {0.3} h (App. 5 items 3–4)"),
        .figures = {account->savings.time_gain_h});
    if (!is_empty(account->savings.saving_curve_t))
        SAY(explainer, N_("  Saving by the curve = {0.3} t (App. 8 item 4)"),
            .figures = {account->savings.saving_curve_t});
}

static void tell_corrections(const Explainer *explainer)
{
    const Account *account = explainer->account;
    const Operation *month = &account->operation;
    const App5 *steps = &account->steps;
    double gain_h = account->savings.time_gain_h;
    if (gain_h == 0)
        SAY(explainer, N_("  item 5   V̄ = K̄ = C̄ = 1, since there is no time gain"), .figures = {0});
    else
        SAY(explainer,
            N_("  item 5   V̄ = 1 − {0.3} / {1.3} = {2.5};  K̄ = V̄ / (1 + {0.3} / {3.3}) = {4.5};  C̄ "
               "= V̄^2.5 = {5.5}"),
            .figures = {gain_h, month->underway_h, steps->speed_ratio, month->port_h,
                        steps->port_ratio, steps->power_ratio});
    SAY(explainer,
        N_("  item 6   V′ = L / Zx / V̄ = {0.4} kn;  K′ = Zc / Zx / K̄ = {1.5};  C′ = C / C̄ = {2.5}"),
        .figures = {steps->corrected_speed_kn, steps->corrected_port_factor,
                    steps->corrected_power_factor});
    if (is_empty(steps->corrected_rate)) {
        SAY(explainer,
            N_("  item 8   B′ = {0.3} t, by the form of B below with C′, Zx − ΔZ and Zc + ΔZ, "
               "since there are no miles"),
            .figures = {account->savings.corrected_norm_t});
        return;
    }
    SAY(explainer,
        N_("  item 7   H′ = ({0.5} × {1.g} + {2.g} + {3.5} × {4.g}) × {5.g} / ({6.g} × {7.4}) × "
           "1010 = {8.5} kg per 1000 tonne-miles"),
        .figures = {steps->corrected_power_factor, account->norm_main, account->norm_aux,
                    steps->corrected_port_factor, account->norm_port, account->power_kw,
                    account->capacity_t, steps->corrected_speed_kn, steps->corrected_rate});
    SAY(explainer, N_("  item 8   B′ = {0.g} × {1.3} × {2.5} / 10⁶ = {3.3} t"),
        .figures = {account->capacity_t, month->miles, steps->corrected_rate,
                    account->savings.corrected_norm_t});
}

static void tell_norm(Explainer *explainer)
{
    const Account *account = explainer->account;
    const Operation *month = &account->operation;
    const Savings *savings = &account->savings;
    const App5 *steps = &account->steps;
    if (is_empty(savings->norm_t))
        return;
    begin(explainer, N_("Saving by the norm (App. 5)"));
    tell_corrections(explainer);
    SAY(explainer,
        N_("           B = 0.00101 × {0.g} × (({1.5} × {2.g} + {3.g}) × {4.3} + {5.g} × {6.3}) = "
           "{7.3} t"),
        .figures = {account->power_kw, month->power_factor, account->norm_main, account->norm_aux,
                    month->underway_h, account->norm_port, month->port_h, savings->norm_t});
    SAY(explainer, N_("  item 9   ΔB = {0.3} − {1.3} = {2.3} t ({3.2}%)"),
        .figures = {savings->corrected_norm_t, month->fuel_std_t, savings->result_t,
                    steps->percent.result});
    if (savings->result_t <= 0) {
        SAY(explainer,
            N_("           An overburn is not split, so the norm credits nothing; B′ − B would be "
               "{0.3} t."),
            .figures = {savings->corrected_norm_t - savings->norm_t});
        return;
    }
    SAY(explainer, N_("  item 10  by economy modes: {0.3} − {1.3} = {2.3} t ({3.2}%)"),
        .figures = {savings->corrected_norm_t, savings->norm_t, savings->saving_norm_t,
                    steps->percent.economy});
    SAY(explainer, N_("  item 11  by technical measures: {0.3} − {1.3} = {2.3} t ({3.2}%)"),
        .figures = {savings->result_t, savings->saving_norm_t, steps->tonnes.technical,
                    steps->percent.technical});
}

/* The steps after this are worked on the rows as struck, and not as logged. */
static void tell_strikes(Explainer *explainer)
{
    int sections = explainer->sections;
    EACH (finding, &explainer->books->findings) {
        if (finding->doubt.ruling != RULING_STRIKE || finding->month != explainer->account->month)
            continue;
        if (explainer->sections == sections)
            begin(explainer, N_("Struck by the office"));
        SAY(explainer, "  {a}", .texts = {strike_text(explainer->report, finding)});
    }
}

static void tell_money(Explainer *explainer)
{
    const Account *account = explainer->account;
    const char *currency = explainer->report->currency;
    int year = month_year(account->month);
    const Price *price = registry_price_row(explainer->edition, year - 1, STANDARD_FUEL);
    begin(explainer, N_("Credit and money"));
    SAY(explainer, N_("  Credited by the {a}: {0.3} t of standard fuel; CO₂ avoided: {1.3} t"),
        {account->savings.saving_t, account->savings.co2_avoided_t},
        {report_say(explainer->report, METHOD_WORDS[account->method].name)});
    if (account->is_struck_out)
        SAY(explainer, "  {a}",
            .texts = {report_say(explainer->report, what_if_sentence(WHAT_IF_NO_SAVING))});
    if (account_is_held(account))
        SAY(explainer, N_("  Of that, {0.3} t is held until its doubts are settled."),
            .figures = {account->held_t});
    for (size_t i = 0; i < account->mode_count && account->natural_costing; i++)
        SAY(explainer, N_("  Mode {0.0}: {1.3} t of {a} × {2.2} = {3.2} {b}"),
            {account->modes[i].number, account->modes[i].natural_t, account->modes[i].price,
             account->modes[i].money},
            {account->modes[i].grade, currency});
    if (account->natural_costing)
        SAY(explainer, N_("  Money, at the prices of the grades burnt: {0.2} {a} (App. 8 item 6)"),
            {account->money}, {currency});
    else if (price == NULL || is_empty(account->price))
        SAY(explainer, N_("  There is no price of standard fuel for {0.0}, so the money is empty."),
            .figures = {year - 1});
    else
        SAY(explainer,
            N_("  Money: {0.6} t × {1.2} = {2.2} {a}, at the price of {3.0}, {b} (App. 6 items "
               "4–5)"),
            {account->savings.saving_t, account->price, account->money, year - 1},
            {currency, origin_of(explainer, price->origin)});
    if (figures_differ(account->bonus_t, account->savings.saving_t))
        SAY(explainer, N_("  Bonuses are capped at the whole result, {0.3} t."),
            .figures = {account->bonus_t});
    EACH (bonus, &explainer->about->advances)
        if (bonus->level == LEVEL_SHIP)
            SAY(explainer, N_("  Advance, {a}: {0.2} × {1.g}% = {2.2} {b}{c}"),
                {bonus->base_money, bonus->percent, bonus->amount},
                {bonus->position, currency,
                 bonus->holds != 0 ? report_fill(explainer->report, N_(", of which {0.2} is held"),
                                                 &(Placeholders){.figures = {bonus->held_amount}})
                                   : ""});
}

static void tell_findings(Explainer *explainer)
{
    int sections = explainer->sections;
    EACH (finding, &explainer->books->findings) {
        if (finding->month != NO_MONTH && finding->month != explainer->account->month)
            continue;
        if (explainer->sections == sections)
            begin(explainer, N_("Findings"));
        SAY(explainer,
            finding->at_stake_t > 0 ? N_("  {a}{b}{c} At stake: {0.3} t.") : "  {a}{b}{c}",
            {finding->at_stake_t},
            {finding->line > 0 ? place(explainer, finding->file, finding->line, finding->last_line)
                               : "",
             finding->line > 0 ? "  " : "", finding_message(explainer->report, finding)});
    }
}

static void tell_from_registry_to_money(Explainer *explainer)
{
    tell_registry(explainer);
    tell_strikes(explainer);
    tell_operation(explainer);
    tell_modes(explainer);
    tell_norm(explainer);
    tell_money(explainer);
}

/* A closed month's rows are cited in the versions that brought them, whose lines never move. */
static bool is_cited_with(const Explainer *explainer, const ParsedVersion *a,
                          const ParsedVersion *b)
{
    return explainer->account->closed ? a == b : text_is(a->path, b->path);
}

static void tell_rows(const Explainer *explainer, RowHeader first, int last_line)
{
    const char *lines = place(explainer, first.parsed->path, SMALLER(first.line, last_line),
                              LARGER(first.line, last_line));
    EACH (evidence, &explainer->about->evidence)
        if (explainer->account->closed && evidence->record.number == first.parsed->version)
            lines = report_fill(explainer->report, N_("{a} (version {0.0})"),
                                &(Placeholders){{evidence->version}, {lines}});
    SAY(explainer, "  {a}", .texts = {lines});
}

static void tell_runs_of_rows(Explainer *explainer)
{
    const MonthExplanation *about = explainer->about;
    begin(explainer, N_("Lines"));
    const Timeline *log = &about->log;
    for (size_t first = 0, last = 0; first < log->count; first = ++last) {
        RowHeader row = log->items[first].entry->header;
        while (last + 1 < log->count &&
               is_cited_with(explainer, row.parsed, log->items[last + 1].entry->header.parsed))
            last++;
        tell_rows(explainer, row, log->items[last].entry->header.line);
    }
    if (about->statement != NULL)
        tell_rows(explainer, about->statement->header, about->statement->header.line);
}

void tell_steps(Report *report, const Books *books, const MonthExplanation *explained, Buffer *out)
{
    Explainer explainer = {.report = report,
                           .books = books,
                           .about = explained,
                           .account = explained->account,
                           .edition = books_edition(books, explained->account->month),
                           .out = out};
    tell_runs_of_rows(&explainer);
    tell_from_registry_to_money(&explainer);
}

void report_explanation(Report *report, const Explanation *explanation, Buffer *out)
{
    const Books *books = &explanation->books;
    EACH (explained, &explanation->months) {
        Explainer explainer = {.report = report,
                               .books = books,
                               .about = explained,
                               .account = explained->account,
                               .edition = books_edition(books, explained->account->month),
                               .out = out,
                               .sections = 0};
        Books month = books_of_account(books, explained->account);
        describe_books(report, books->period.kind == PERIOD_MONTH ? books : &month);
        buffer_add_text(out, out->length > 0 ? "\n" : "");
        SAY(&explainer, "{a}", .texts = {report->subject});
        SAY(&explainer, "{a}", .texts = {report->state});
        tell_files(&explainer);
        tell_lines(&explainer);
        tell_from_registry_to_money(&explainer);
        tell_findings(&explainer);
    }
}
