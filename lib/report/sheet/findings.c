/* The list of findings. */
#include "report/finding_texts.h"
#include "report/sheet/reports.h"
#include "report/sheet/sheets.h"

void add_findings(Report *report, const Registry *registry, const Findings *findings)
{
    Sheet *sheet = sheet_new(report, N_("Findings"), N_("Findings"), true);
    Table *table = table_new(
        sheet, "findings",
        report_is_data(report)
            ? "severity code ship month file line last_line count message advice at_stake_t "
              "at_stake_money"
            : "severity code ship month at_stake_t at_stake_money file lines message advice");
    table_as_list(table, 0);
    table->is_sortable = true;
    EACH (finding, findings) {
        table_row(table, ROW_PLAIN);
        put_word(table, "severity", severity_name(finding_severity(finding->code)));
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
        put_text(table, "message", finding_message(report, finding));
        put_text(table, "advice", report_say(report, finding_advice(finding->code)));
    }
    if (findings->count == 0)
        sheet_note(sheet, report_say(report, N_("There are no findings.")));
}

void report_findings(Report *report, const Books *books)
{
    describe_books(report, books);
    add_findings(report, books->registry, &books->findings);
}
