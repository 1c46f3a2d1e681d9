/* Every kind of finding, in the words that the pages use. */
#include "report/page/manual.h"

#include "report/finding_texts.h"
#include "report/finding_words.h"
#include "report/page/parts.h"

#include <string.h>

/* With an ellipsis where a real finding has a figure or a name. */
static const char *with_gaps_open(Report *report, Phrase sentence)
{
    Buffer text = {0};
    for (const char *at = report_say(report, sentence); *at != '\0'; at++) {
        if (*at == '{') {
            buffer_add_text(&text, "…");
            at = strchr(at, '}');
            at += at[1] == '.';
        } else {
            buffer_add_char(&text, *at);
        }
    }
    return buffer_finish(&text, &report->arena);
}

static void add_finding(Table *table, FindingCode code)
{
    Report *report = table->sheet->report;
    const FindingWords *words = finding_words(code);
    table_row(table, ROW_PLAIN);
    put_word(table, "name", words->title);
    put_text(table, "message", with_gaps_open(report, words->message));
    put_text(table, "advice", finding_usual_advice(report, code));
}

void manual_add_findings(Report *report)
{
    static const Phrase captions[] = {
        [SEVERITY_ERROR] = N_("Errors: something is missing from the figures"),
        [SEVERITY_WARNING] = N_("Warnings: someone should act"),
        [SEVERITY_NOTE] = N_("Notes: usually nothing needs doing"),
    };
    Sheet *sheet = section_new(report, N_("Findings"));
    sheet_note(
        sheet,
        report_say(report, N_("These are all the findings that a page or a workbook can show. A "
                              "real one has its figures and names in place of the dots.")));
    for (Severity severity = SEVERITY_ERROR; severity <= SEVERITY_NOTE; severity++) {
        Table *table = table_new(sheet, "", "name message advice");
        table->caption = report_say(report, captions[severity]);
        table->look = LOOK_FOLDED;
        table_head(table, "name", N_("Finding"));
        for (FindingCode code = 0; code < FINDING_CODE_COUNT; code++)
            if (finding_severity(&(Finding){.code = code}) == severity)
                add_finding(table, code);
    }
}
