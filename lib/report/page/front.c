/* The front page: what must be done today. */
#include "report/page/parts.h"

#include "base/text.h"
#include "report/finding_texts.h"
#include "report/sheet/sheets.h"

enum { MOST_OTHER_FINDINGS = 200, MOST_ROWS_UNFOLDED = 12 };

/* By ship and month of the year; TONE_NONE where nothing is expected. */
typedef struct {
    Tone tone;
    double saving_t;
} Square;

typedef Square GridRow[12];

static GridRow *grid_of(Report *report, const Books *books)
{
    const Registry *registry = books->registry;
    GridRow *grid = arena_new(&report->arena, registry->ships.count, sizeof *grid);
    EACH (finding, &books->findings)
        for (int i = 0; finding->code == FINDING_SHIP_SILENT && i < (int)finding->silent_months;
             i++)
            grid[finding->ship][month_number(finding->month + i) - 1] =
                (Square){TONE_MISSING, EMPTY};
    EACH (account, &books->accounts)
        grid[account->ship][month_number(account->month) - 1] =
            (Square){account_tone(account, books->now), account->savings.saving_t};
    return grid;
}

static bool is_registry(const char *path)
{
    return text_starts(path, "registry") || text_starts(path, "layouts");
}

static bool has_faulty_registry(const Overview *overview)
{
    EACH (refusal, &overview->refusals)
        if (is_registry(refusal->path))
            return true;
    return false;
}

/* A fault in a table that only the payroll needs does not stop the rest. */
static bool is_registry_refused(const Overview *overview)
{
    EACH (refusal, &overview->refusals)
        if (is_registry(refusal->path) && registry_pay_table(refusal->path) == NULL)
            return true;
    return false;
}

static void tell_run(Sheet *sheet, const Overview *overview)
{
    Report *report = sheet->report;
    if (overview->failure != NULL)
        sheet_notice(sheet, TONE_FAULT,
                     report_fill(report,
                                 N_("The run of {0.t} failed, so the documents may be out of date. "
                                    "Tell the administrator: {a}"),
                                 &(Placeholders){{(double)overview->now}, {overview->failure}}));
    if (overview->rebuilt != NULL)
        sheet_notice(sheet, TONE_FAULT,
                     report_fill(report, N_("Tell the administrator: {a}"),
                                 &(Placeholders){.texts = {overview->rebuilt}}));
    if (is_registry_refused(overview))
        sheet_notice(
            sheet, TONE_FAULT,
            report_say(report, N_("The registry was not taken. Until its faults below are mended, "
                                  "no file is imported and no decision is carried out.")));
    else if (has_faulty_registry(overview))
        sheet_notice(sheet, TONE_FAULT,
                     report_say(report, N_("The payroll is stopped until the registry's faults "
                                           "below are mended. The fuel accounts go on.")));
}

static void tell_backups(Sheet *sheet, const Overview *overview)
{
    Report *report = sheet->report;
    if (overview->has_unsaved_closing)
        sheet_notice(
            sheet, TONE_HELD,
            report_say(report, N_("The latest closing is in no backup yet. If this is still "
                                  "here tomorrow, tell the administrator.")));
    if (overview->last_backup != 0)
        sheet_note(sheet, report_fill(report, N_("Last backup: {0.t}."),
                                      &(Placeholders){.figures = {(double)overview->last_backup}}));
}

/* The refusals and the faults are both by file, so `next` only goes forward. */
static void add_refusal(Sheet *sheet, const Refusal *refusal, const Faults *faults, size_t *next)
{
    Report *report = sheet->report;
    Table *table = table_new(sheet, "", "cell name message");
    table_head(table, "name", N_("Column"));
    table_head(table, "message", N_("What is wrong, and what is expected"));
    table->caption = report_fill(report, PLURAL("{0.0} fault in {a}", "{0.0} faults in {a}"),
                                 &(Placeholders){{(double)refusal->fault_count}, {refusal->path}});
    for (; *next < faults->list.count && text_is(faults->list.items[*next].file, refusal->path);
         ++*next) {
        const Fault *fault = &faults->list.items[*next];
        table_row(table, ROW_PLAIN);
        put_text(table, "cell", fault_cell(report, fault));
        put_message(table, "name", fault->column);
        put_message(table, "message", fault->message);
    }
    table->look = table->rows.count > MOST_ROWS_UNFOLDED ? LOOK_FOLDED : LOOK_PLAIN;
    sheet_note(
        sheet,
        report_say(report, is_registry(refusal->path)
                               ? N_("Correct the table and save it. The next run reads it again.")
                           : refusal->has_earlier_version
                               ? N_("Its earlier version still counts. Correct the file and save "
                                    "it under the same name.")
                               : N_("Nothing in it counts. Correct the file and save it under the "
                                    "same name, or take it out of the folder.")));
}

static void add_grid(Sheet *sheet, const Books *books, const Catalogue *catalogue)
{
    Report *report = sheet->report;
    GridRow *grid = grid_of(report, books);
    Table *table = table_new(sheet, "", "ship");
    const char *keys[12];
    for (int i = 0; i < 12; i++)
        keys[i] = table_add_column(
            table, SHOW_1,
            wording_month_brief(books->period.first + i, &report->arena, report->language));
    const char *form = table_add_column(table, SHOW_TEXT, "");
    table->look = LOOK_GRID;
    for (size_t ship = 0; ship < books->registry->ships.count; ship++) {
        bool is_expected = false;
        for (int i = 0; i < 12; i++)
            is_expected |= grid[ship][i].tone != TONE_NONE;
        if (!is_expected)
            continue;
        table_row(table, ROW_PLAIN);
        put_text(table, "ship", ship_name(books->registry, ship));
        put_link(table, "ship", link_to_ship(report, ship, books->period.first));
        for (int i = 0; i < 12; i++) {
            put_number(table, keys[i],
                       grid[ship][i].tone == TONE_NONE ? EMPTY : grid[ship][i].saving_t);
            put_tone(table, keys[i], grid[ship][i].tone);
        }
        put_output_link(table, form, catalogue_find(catalogue, OUTPUT_APP9, books->period, ship),
                        report_say(report, N_("App. 9")));
    }
}

static Sheet *section_of_year(Report *report, Phrase title, const Books *books)
{
    return section_new(
        report,
        report_fill(report, title, &(Placeholders){.figures = {month_year(books->period.first)}}));
}

static bool is_listed(const Findings *findings, const Finding *like)
{
    EACH (finding, findings)
        if (findings_are_alike(finding, like))
            return true;
    return false;
}

/* The warnings that nothing waits on. Doubts and silences have their own lines above. */
static bool is_worth_a_look(const Books *books, const Finding *finding)
{
    return finding_severity(finding) == SEVERITY_WARNING && finding->doubt.id.text[0] == '\0' &&
           finding->code != FINDING_SHIP_SILENT && finding->code != FINDING_HELD_PRICE &&
           (finding->ship == NO_SHIP || !period_holds(books->period, finding->month) ||
            books_closing(books, finding->month)->record == 0);
}

static void add_other_findings(Report *report, const Overview *overview)
{
    Findings others = {0};
    LIST_TAKE(&others, finding, &overview->unreported,
              finding_severity(finding) != SEVERITY_NOTE &&
                  !todos_have_finding(&overview->todos, finding));
    EACH (books, &overview->years)
        LIST_TAKE(&others, finding, &books->findings,
                  others.count <= MOST_OTHER_FINDINGS && is_worth_a_look(books, finding) &&
                      !is_listed(&others, finding) &&
                      !todos_have_finding(&overview->todos, finding));
    findings_sort(&others);
    if (others.count > 0)
        add_finding_list(section_new(report, N_("Also worth a look")), overview->registry, &others,
                         MOST_OTHER_FINDINGS, NULL);
    LIST_FREE(&others);
}

static void add_decisions(Report *report, const Overview *overview)
{
    Sheet *sheet = section_new(report, N_("Decisions"));
    Table *table = NULL;
    EACH (decision, &overview->decisions) {
        if (table == NULL ||
            (table->rows.count == MOST_ROWS_UNFOLDED && table->look == LOOK_PLAIN)) {
            table = table_new(sheet, "", "tried decision by file result message");
            table_head(table, "message", N_("Detail"));
            table->look = sheet->blocks.count > 1 ? LOOK_FOLDED : LOOK_PLAIN;
            table->caption =
                sheet->blocks.count > 1 ? report_say(report, N_("Earlier decisions")) : NULL;
        }
        Time tried = decision->tried_ns / NANOSECONDS + overview->utc_offset;
        table_row(table, ROW_PLAIN);
        put_number(table, "tried", (double)tried);
        put_text(table, "decision",
                 arena_format(&report->arena, "%s %s %s %s%s",
                              report_say(report, DECISION_WORDS[decision->kind].name),
                              decision->period.kind == 0 ? "" : period_text(decision->period).text,
                              decision->ship, decision->file, decision->doubt));
        put_text(table, "by", decision->by);
        put_text(table, "file",
                 arena_format(&report->arena, "%s:%d", decision->origin.file,
                              line_number(decision->origin.line)));
        put_word(table, "result", decision->is_done ? N_("done") : N_("declined"));
        put_tone(table, "result", decision->is_done ? TONE_READY : TONE_FAULT);
        put_message(table, "message", decision->outcome);
    }
    sheet_note(sheet, report_say(report,
                                 N_("To settle a doubt or close a period, fill in "
                                    "templates/pending.xlsx and save it in decisions/. To reopen a "
                                    "period or withdraw a file, use templates/decisions.xlsx.")));
}

void page_at_front(Report *report, const Overview *overview)
{
    Sheet *today = section_new(report, N_("Economy-mode steaming: what to do now"));
    if (overview->last_run > overview->utc_offset && overview->registry != NULL)
        report->state = report_fill(
            report,
            overview->is_set_back ? N_("As of {1.t}. Last run: {0.t}") : N_("Last run: {0.t}"),
            &(Placeholders){.figures = {(double)overview->last_run, (double)overview->now}});
    tell_run(today, overview);
    if (overview->registry == NULL)
        return;
    add_todos(today, overview);
    if (overview->todos.count == 0 && overview->years.count > 0 && overview->failure == NULL &&
        overview->rebuilt == NULL)
        sheet_notice(today, TONE_READY, report_say(report, N_("There is nothing to do.")));
    if (overview->years.count == 0)
        sheet_note(
            today,
            report_say(report,
                       overview->registry->ships.count == 0
                           ? N_("The registry has no ships yet. Fill in series.xlsx and ships.xlsx "
                                "from templates/registry/, and save them in registry/.")
                           : N_("There are no accounts yet. Put the ships' logs in "
                                "inbox/; templates/ has blank forms.")));
    tell_backups(today, overview);
    if (overview->has_registry && !has_faulty_registry(overview))
        sheet_note(today, report_say(report, N_("The registry was taken.")));
    Sheet *refused = overview->refusals.count > 0 ? section_new(report, N_("Refused files")) : NULL;
    size_t next_fault = 0;
    EACH (refusal, &overview->refusals)
        add_refusal(refused, refusal, &overview->faults, &next_fault);
    const Books *latest = overview->years.items;
    if (latest != NULL) {
        Sheet *year = section_of_year(report, N_("The year {0.0} so far"), latest);
        add_tiles(year, latest);
        add_outlook(year, latest);
        add_month_chart(year, latest, overview->years.count > 1 ? latest + 1 : NULL);
    }
    EACH (books, &overview->years) {
        Sheet *sheet = section_of_year(report, N_("Ships by month, {0.0}"), books);
        sheet_note(sheet, report_say(report, N_("Tonnes of standard fuel saved.")));
        add_grid(sheet, books, overview->catalogue);
    }
    add_other_findings(report, overview);
    add_decisions(report, overview);
    add_documents(report, overview);
}
