/* The audit: a section for each kind of check. */
#include "report/finding_texts.h"
#include "report/sheet/reports.h"
#include "report/sheet/sheets.h"

typedef struct {
    const char *key;
    Phrase sheet; /* none to go on under the last */
    Phrase caption;
    Phrase stated; /* the headings of the two figures; none if it has no figures */
    Phrase ours;
} Section;

static const Section SECTIONS[] = {
    [CHECK_STATEMENT] = {"statement", N_("Statements"), N_("Statements against the log"),
                         N_("Statement"), N_("Log")},
    [CHECK_CLAIM] = {"claim", NULL, N_("Claimed norms and savings against ours"), N_("Claimed"),
                     N_("Ours")},
    [CHECK_PAYMENT] = {"payment", N_("Payments"), N_("Payments against what is due"), N_("Paid"),
                       N_("Due")},
    [CHECK_PERSON] = {"person", NULL, N_("Payments to each person"), N_("Paid"), N_("Due")},
    [CHECK_METHODS] = {"methods", N_("Methods"), N_("App. 5 beside App. 8"),
                       N_("By the other method, t"), N_("Credited, t")},
    [CHECK_CORRECTION] = {"correction", N_("Corrections"), N_("Corrections"), NULL, NULL},
    [CHECK_MONEY_MOVED] = {"money_moved", NULL,
                           N_("Changes that moved the bonuses of finished months"), NULL, NULL},
    [CHECK_MOVEMENT] = {"movement", N_("Changes"),
                        N_("How corrections, withdrawals and registry changes moved the savings"),
                        N_("Before, t"), N_("After, t")},
    [CHECK_YEAR_PRICE] = {"year_price", NULL, N_("Changes of the year's own price"), N_("Before"),
                          N_("After")},
    [CHECK_LATE_DATA] = {"late_data", N_("Late data"),
                         N_("Closed months that later data would change"), NULL, NULL},
    [CHECK_REOPENED] = {"reopened", NULL, N_("Reopened months: as they were closed, and now"),
                        N_("Before, t"), N_("Now, t")},
    [CHECK_HOLD] = {"hold", N_("Holds"), N_("Held months"), NULL, NULL},
    [CHECK_ACCEPTED] = {"accepted_hold", NULL, N_("Accepted holds"), NULL, NULL},
    [CHECK_DOUBT] = {"accepted_doubt", NULL, N_("Doubts in accepted and closed months"), NULL,
                     NULL},
    [CHECK_COPY] = {"copied_log", NULL, N_("Copied logs"), NULL, NULL},
    [CHECK_RULING] = {"ruling", NULL, N_("Doubts that were confirmed or struck"), NULL, NULL},
};

static const Phrase VERDICTS[] = {N_("agrees"), N_("differs"), N_("unpaid"), N_("noted")};

static const char *record_text(Report *report, const JournalRecord *record)
{
    static const Phrase actions[] = {
        [ACTION_REGISTRY] = N_("registry change, {c}"),
        [ACTION_IMPORT] = N_("correction"),
        [ACTION_REREAD] = N_("{c} read again"),
        [ACTION_WITHDRAW] = N_("{c} withdrawn"),
        [ACTION_ACCEPT] = N_("accepted: {d}"),
        [ACTION_CLOSE] = NC_("audit", "closed"),
        [ACTION_REOPEN] = N_("reopened: {d}"),
        [ACTION_RENAME] = "{c}",
        [ACTION_COPY] = "{c}",
        [ACTION_UPGRADE] = N_("a new release read the files again"),
        [ACTION_CONFIRM] = N_("confirmed: {d}"),
        [ACTION_STRIKE] = N_("struck: {d}"),
        [ACTION_ISSUE] = "{c}",
        [ACTION_UNKNOWN] = "?",
    };
    Placeholders values = {{(double)record->number},
                           {record->time, record->user, record->subject, record->detail}};
    return arena_format(&report->arena, "%s %s",
                        report_fill(report, actions[record->action], &values),
                        report_fill(report, N_("(record {0.0}, {a}, {b})"), &values));
}

static const char *remark_of(Report *report, const Check *check)
{
    Buffer remark = {0};
    if (check->cause != NULL)
        buffer_add_text(&remark, report_say(report, check->cause));
    if (check->holds != 0)
        buffer_add_item(&remark, "; ",
                        report_fill(report, N_("held: {a}"),
                                    &(Placeholders){.texts = {holds_text(report, check->holds)}}));
    if (check->finding != NULL)
        buffer_add_item(&remark, "; ", finding_message(report, check->finding));
    if (check->kind >= CHECK_DOUBT && check->finding != NULL)
        buffer_add_item(&remark, " ",
                        report_fill(report, N_("At stake: {0.3} t, {1.$} in money."),
                                    &(Placeholders){.figures = {check->finding->at_stake_t,
                                                                check->finding->at_stake_money}}));
    if (check->record != NULL)
        buffer_add_item(&remark, "; ", record_text(report, check->record));
    if (check->movement != NULL &&
        figures_differ(check->movement->before_money, check->movement->after_money))
        buffer_add_item(&remark, "; ",
                        report_fill(report, N_("money from {0.2} to {1.2}"),
                                    &(Placeholders){.figures = {check->movement->before_money,
                                                                check->movement->after_money}}));
    return buffer_finish(&remark, &report->arena);
}

static bool is_of_payments(CheckKind kind)
{
    return kind == CHECK_PAYMENT || kind == CHECK_PERSON;
}

static void add_check(Table *table, const Books *books, const Check *check)
{
    Report *report = table->sheet->report;
    const ColumnSpec *column =
        check->item == NULL || is_of_payments(check->kind) ? NULL : column_spec(check->item);
    table_row(table, check->verdict == VERDICT_DIFFERS ? ROW_SUBTOTAL : ROW_PLAIN);
    put_text(table, "check", SECTIONS[check->kind].key);
    put_text(table, "group", check->group);
    put_text(table, "ship",
             check->ship == NO_SHIP && !report_is_data(report)
                 ? check->group
                 : ship_name(books->registry, check->ship));
    put_text(table, "period", arena_text(&report->arena, period_text(check->period).text));
    put_text(table, "item",
             column == NULL || report_is_data(report) ? check->item
                                                      : report_heading(report, column->heading));
    put_number(table, "stated", check->stated);
    put_number(table, "ours", check->ours);
    bool is_change = check->kind >= CHECK_MOVEMENT && check->kind <= CHECK_REOPENED;
    if (is_change)
        put_formula(table, "difference", figure_or(check->ours, 0) - figure_or(check->stated, 0),
                    "[ours]-[stated]");
    else
        put_formula(table, "difference", check->stated - check->ours, "[stated]-[ours]");
    put_number(table, "tolerance", check->tolerance);
    put_word(table, "verdict",
             check->verdict == VERDICT_DIFFERS && !report_is_data(report)
                 ? N_("DIFFERS")
                 : VERDICTS[check->verdict]);
    put_place(table, check->file, check->line, 0);
    put_text(table, "person", check->person);
    put_text(table, "remark", remark_of(report, check));
}

static Table *new_section(Sheet *sheet, CheckKind kind)
{
    const Section *section = &SECTIONS[kind];
    Table *table = table_new(sheet, section->key, "ship period");
    /* A workbook goes to reports/, which must not name anyone: the file and the line do. */
    if (kind == CHECK_PERSON && sheet->report->format != FORMAT_XLSX)
        table_add_columns(table, "person");
    if (kind <= CHECK_PERSON)
        table_add_columns(table, is_of_payments(kind)
                                     ? "item stated ours difference verdict file line remark"
                                     : "item stated ours difference tolerance verdict file line");
    else
        table_add_columns(table,
                          section->stated != NULL ? "stated ours difference remark"
                          : kind == CHECK_CORRECTION || kind == CHECK_DOUBT || kind == CHECK_RULING
                              ? "file line remark"
                              : "remark");
    table->caption = report_say(sheet->report, section->caption);
    if (section->stated != NULL) {
        table_head(table, "stated", section->stated);
        table_head(table, "ours", section->ours);
    }
    if (is_of_payments(kind)) {
        table_head(table, "ship", N_("Ship or group"));
        table_head(table, "item", N_("Position"));
        EACH (column, &table->columns)
            column->show = column->show == SHOW_3 ? SHOW_2 : column->show;
    }
    return table;
}

static void add_sections(Report *report, const Books *books, const Checks *checks, Phrase title)
{
    Sheet *sheet = NULL;
    Phrase sheet_name = NULL;
    for (CheckKind kind = 0; kind < COUNT(SECTIONS); kind++) {
        Table *table = NULL;
        sheet = SECTIONS[kind].sheet != NULL ? NULL : sheet;
        sheet_name = SECTIONS[kind].sheet != NULL ? SECTIONS[kind].sheet : sheet_name;
        EACH (check, checks) {
            /* On a terminal, what agrees would bury what does not. */
            if (check->kind != kind ||
                (report->format == FORMAT_TEXT && check->verdict == VERDICT_AGREES))
                continue;
            sheet = sheet != NULL ? sheet : sheet_new(report, sheet_name, title, true);
            table = table != NULL ? table : new_section(sheet, kind);
            add_check(table, books, check);
        }
    }
}

void report_audit(Report *report, const Books *books, const Checks *checks, double tolerance_pct)
{
    Phrase title = N_("Audit of economy-mode savings and bonuses");
    describe_books(report, books);
    Sheet *sheet = sheet_new(report, N_("Audit"), title, false);
    if (report_is_data(report)) {
        Table *table = table_new(sheet, "audit",
                                 "check verdict group ship period item stated ours difference "
                                 "tolerance file line remark person");
        EACH (check, checks)
            add_check(table, books, check);
        return;
    }
    Placeholders values = {.figures = {[COUNT(VERDICTS)] = tolerance_pct}};
    EACH (check, checks)
        values.figures[check->verdict]++;
    sheet_note(sheet, report_fill(report,
                                  N_("Figures that differ: {1.0}. Figures that agree: {0.0}. "
                                     "Bonuses due with no payment on record: {2.0}."),
                                  &values));
    sheet_note(sheet, report_fill(report,
                                  N_("Tolerance: {4.g}% of our figure, but at least 0.5 (0.005 for "
                                     "the power factor); 0.01 for money."),
                                  &values));
    sheet_signature(sheet, N_("Auditor"), NULL);
    sheet_date(sheet);
    add_sections(report, books, checks, title);
}
