#include "report/page/parts.h"

#include "base/text.h"
#include "model/month_facts.h"
#include "report/doubt_texts.h"
#include "report/finding_texts.h"
#include "report/sheet/sheets.h"

void put_output_link(Table *table, const char *key, const OutputFile *output, const char *text)
{
    const char *link = link_to(table->sheet->report, output);
    put_text(table, key, link == NULL ? NULL : text);
    put_link(table, key, link);
}

Sheet *section_new(Report *report, Phrase title)
{
    return sheet_new(report, title, title, false);
}

Tone account_tone(const Account *account, Time now)
{
    if (account->closed)
        return TONE_CLOSED;
    bool is_short =
        account->coverage < FULL_COVERAGE && !account->from_statement && account->accepted == 0;
    if (is_short || account->month >= month_of(now))
        return TONE_INCOMPLETE;
    Holds doubts = account_open_holds(account) & ~finding_hold(FINDING_HELD_PRICE);
    if (doubts != 0)
        return TONE_HELD;
    return account_zero_is_unsure(account) ? TONE_INCOMPLETE : TONE_READY;
}

void round_for_page(Table *table)
{
    EACH (column, &table->columns)
        if (shows_number(column->show))
            column->show = text_ends(column->key, "_t") ? SHOW_1 : SHOW_0;
}

void add_tiles(Sheet *sheet, const Books *books)
{
    const Total *total = books_fleet(books);
    Table *table =
        table_new(sheet, "",
                  "saving_t result_t overburn_t measured_t saving_money time_gain_h co2_avoided_t");
    table->look = LOOK_TILES;
    round_for_page(table);
    table_row(table, ROW_PLAIN);
    put_total(table, books, total);
    put_number(table, "saving_t", figure_or(total->savings.saving_t, 0));
    if (!is_empty(total->savings.result_t))
        sheet_note(sheet, report_say(sheet->report,
                                     N_("The saving is what economy modes are credited with. ΔB is "
                                        "the corrected norm less the fuel burnt, "
                                        "whatever the cause. It is net of the overburn, which adds "
                                        "up the months above the norm.")));
}

void add_month_chart(Sheet *sheet, const Books *books, const Books *before)
{
    Report *report = sheet->report;
    Table *table = table_new(sheet, "", "name saving_t before_t");
    table->look = LOOK_HIDDEN;
    for (Month month = books->period.first; month <= books->period.last; month++) {
        table_row(table, ROW_PLAIN);
        put_text(table, "name", wording_month_name(month, report->language));
        put_number(table, "saving_t", books->month_sums[month_number(month) - 1].saving_t);
        put_number(table, "before_t",
                   before == NULL ? EMPTY : before->month_sums[month_number(month) - 1].saving_t);
    }
    Chart *chart = sheet_chart(sheet, CHART_COLUMNS, N_("Standard fuel saved by month, t"));
    int year = month_year(books->period.first);
    LIST_ADD(&chart->series, (ChartSeries){.name = arena_format(&report->arena, "%d", year),
                                           .table = table,
                                           .x_key = "name",
                                           .y_key = "saving_t",
                                           .last_row = table->rows.count - 1});
    if (before != NULL)
        LIST_ADD(&chart->series,
                 (ChartSeries){
                     .name = arena_format(&report->arena, "%d", month_year(before->period.first)),
                     .table = table,
                     .x_key = "name",
                     .y_key = "before_t",
                     .last_row = table->rows.count - 1});
}

void add_finding_list(Sheet *sheet, const Registry *registry, const Findings *all, size_t most,
                      const Books *books)
{
    Report *report = sheet->report;
    Findings shown = findings_to_show(report, all);
    const Findings *findings = &shown;
    bool has_ships = false;
    bool has_stakes = false;
    EACH (finding, findings) {
        has_ships |= finding->ship != NO_SHIP && (books == NULL || books->only_ship == NO_SHIP);
        has_stakes |= finding->at_stake_t > 0;
    }
    Table *table = table_new(sheet, "", has_ships ? "ship dates" : "dates");
    table_add_columns(table,
                      has_stakes ? "at_stake_t at_stake_money message advice" : "message advice");
    for (size_t i = 0; i < findings->count && i < most; i++) {
        const Finding *finding = &findings->items[i];
        const char *message = finding_message(report, finding);
        const char *place = wording_place(&report->arena, finding->file, finding->line,
                                          finding->last_line, report->language);
        if (finding->line > 0 && finding->ship != NO_SHIP && books != NULL &&
            period_holds(books->period, finding->month) &&
            books_closing(books, finding->month)->record != 0)
            place = report_fill(report, N_("{a}, as the file stood at the closing"),
                                &(Placeholders){.texts = {place}});
        table_row(table, ROW_PLAIN);
        put_text(table, "ship", ship_name(registry, finding->ship));
        put_link(table, "ship", link_to_ship(report, finding->ship, finding->month));
        if (finding->doubt.id.text[0] != '\0')
            put_text(table, "dates", doubt_dates(report, &finding->doubt));
        else if (finding->month != NO_MONTH)
            put_text(table, "dates",
                     wording_period(&report->arena, period_holding(PERIOD_MONTH, finding->month),
                                    report->language));
        put_number(table, "at_stake_t", finding->at_stake_t > 0 ? finding->at_stake_t : EMPTY);
        put_number(table, "at_stake_money",
                   finding->at_stake_t > 0 ? finding->at_stake_money : EMPTY);
        put_text(table, "message",
                 place[0] == '\0' ? message
                                  : arena_format(&report->arena, "%s (%s)", message, place));
        if (finding_severity(finding) == SEVERITY_ERROR)
            put_tone(table, "message", TONE_FAULT);
        put_text(table, "advice", finding_next_step(report, finding));
    }
    if (findings->count > most)
        sheet_note(
            sheet,
            report_fill(
                report,
                N_("These are the first {0.0} of {1.0}. The period's workbook has them all."),
                &(Placeholders){.figures = {(double)most, (double)findings->count}}));
    LIST_FREE(&shown);
}

const char *fault_cell(Report *report, const Fault *fault)
{
    if (fault->line == 0)
        return "";
    if (fault->place == 0)
        return report_fill(report, N_("row {0.0}"),
                           &(Placeholders){.figures = {line_number(fault->line)}});
    return arena_format(&report->arena, "%s%d", column_letters(fault->place - 1).text,
                        line_number(fault->line));
}

void add_link(Sheet *sheet, const char *link, Phrase text)
{
    if (link == NULL)
        return;
    Table *table = table_new(sheet, "", "file");
    table->has_no_header = true;
    table_row(table, ROW_PLAIN);
    put_word(table, "file", text);
    put_link(table, "file", link);
}
