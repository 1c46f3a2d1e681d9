/* The list of findings. */
#include "report/doubt_texts.h"
#include "report/finding_texts.h"
#include "report/sheet/reports.h"
#include "report/sheet/sheets.h"

Findings findings_to_show(const Report *report, const Findings *findings)
{
    Findings shown = {0};
    LIST_TAKE(&shown, finding, findings, true);
    if (report->format == FORMAT_XLSX || report->format == FORMAT_HTML)
        findings_fold_notes(&shown);
    return shown;
}

void add_strikes(Sheet *sheet, const Books *books, const Account *account)
{
    EACH (finding, &books->findings) {
        if (finding->doubt.ruling != RULING_STRIKE ||
            (account != NULL &&
             (finding->ship != account->ship || finding->month != account->month)))
            continue;
        const char *text = strike_text(sheet->report, finding);
        sheet_note(sheet, account != NULL
                              ? text
                              : arena_format(&sheet->report->arena, "%s, %s",
                                             ship_name(books->registry, finding->ship), text));
    }
}

void add_findings(Report *report, const Registry *registry, const Findings *findings)
{
    Sheet *sheet = sheet_new(report, N_("Findings"), N_("Findings"), true);
    Table *table = table_new(
        sheet, "findings",
        report_is_data(report)
            ? "severity code ship month file line last_line count message advice at_stake_t "
              "at_stake_money could_gain_t doubt ruling"
            : "severity code ship month at_stake_t at_stake_money could_gain_t doubt file lines "
              "message advice");
    table_as_list(table, 0);
    table->is_sortable = true;
    Findings shown = findings_to_show(report, findings);
    EACH (finding, &shown) {
        table_row(table, ROW_PLAIN);
        put_word(table, "severity", severity_name(finding_severity(finding)));
        put_text(table, "code",
                 report_is_data(report) || report->language == ENGLISH
                     ? finding_key(finding->code)
                     : report_say(report, finding_title(finding->code)));
        put_text(table, "ship", ship_name(registry, finding->ship));
        put_number(table, "month", finding->month == NO_MONTH ? EMPTY : finding->month);
        put_place(table, finding->file, finding->line, finding->last_line);
        put_number(table, "count", LARGER(finding->count, 1));
        put_number(table, "at_stake_t", finding->is_priced ? finding->at_stake_t : EMPTY);
        put_number(table, "at_stake_money", finding->is_priced ? finding->at_stake_money : EMPTY);
        put_number(table, "could_gain_t", finding->is_priced ? finding->doubt.could_gain_t : EMPTY);
        put_text(table, "doubt", arena_text(&report->arena, finding->doubt.id.text));
        put_word(table, "ruling", ruling_name(finding->doubt.ruling));
        put_text(table, "message", finding_message(report, finding));
        put_text(table, "advice", finding_next_step(report, finding));
    }
    LIST_FREE(&shown);
    if (findings->count == 0)
        sheet_note(sheet, report_say(report, N_("There are no findings.")));
}

void report_findings(Report *report, const Books *books)
{
    describe_books(report, books);
    add_findings(report, books->registry, &books->findings);
}
