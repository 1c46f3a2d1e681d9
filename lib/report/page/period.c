/* A period's page. */
#include "report/page/parts.h"

#include "report/sheet/sheets.h"

enum { MOST_CHARTED = 10, MOST_FINDINGS = 60 };

static void add_bars(Sheet *sheet, const Books *books, Level level, Table *table, Phrase title)
{
    Ranking totals = {0};
    rank_totals(books, level, &totals);
    table->look = LOOK_HIDDEN;
    for (size_t i = 0; i < totals.count && i < MOST_CHARTED; i++) {
        table_row(table, ROW_PLAIN);
        put_text(table, "name",
                 level == LEVEL_SHIP ? ship_name(books->registry, totals.items[i]->ship)
                                     : totals.items[i]->group);
        put_number(table, "saving_t", totals.items[i]->savings.saving_t);
    }
    Chart *chart = totals.count > 0 ? sheet_chart(sheet, CHART_BARS, title) : NULL;
    if (chart != NULL)
        LIST_ADD(&chart->series, (ChartSeries){.name = "",
                                               .table = table,
                                               .x_key = "name",
                                               .y_key = "saving_t",
                                               .last_row = table->rows.count - 1});
    LIST_FREE(&totals);
}

/* That of its least finished month. */
static Tone total_tone(const Books *books, const Total *total)
{
    Tone tone = total->account_count > 0 ? TONE_CLOSED : TONE_NONE;
    for (size_t i = 0; i < total->account_count; i++)
        tone = SMALLER(tone,
                       account_tone(&books->accounts.items[total->first_account + i], books->now));
    return tone;
}

static void add_ships(Sheet *sheet, const Books *books, const Catalogue *catalogue)
{
    Report *report = sheet->report;
    Table *table = table_new(
        sheet, "", "ship series underway_h economy_h time_gain_h saving_t saving_money state");
    EACH (column, &table->columns)
        column->show = shows_number(column->show) ? SHOW_0 : column->show;
    table_round(table, "saving_t", SHOW_1);
    Workbook workbook = {.report = report, .books = books};
    app6_arrange(&workbook);
    for (size_t row = 0; row < books->totals.count; row++) {
        const Total *total = &books->totals.items[workbook.app6_order[row]];
        if (total->level == LEVEL_SERIES)
            continue;
        if (total->level == LEVEL_SHIP && (row == 0 || *LIST_LAST(&table->rows) == ROW_SUBTOTAL)) {
            table_row(table, ROW_HEADING);
            put_text(table, "ship", total->group);
        }
        table_row(table, total->level == LEVEL_SHIP    ? ROW_PLAIN
                         : total->level == LEVEL_GROUP ? ROW_SUBTOTAL
                                                       : ROW_TOTAL);
        put_total(table, books, total);
        if (total->level != LEVEL_SHIP) {
            put_word(table, "ship",
                     total->level == LEVEL_GROUP ? N_("Group total") : grand_total_name(books));
            continue;
        }
        put_link(table, "ship", link_to_ship(report, catalogue, total->ship, books->period.first));
        put_word(table, "state", tone_name(total_tone(books, total)));
        put_tone(table, "state", total_tone(books, total));
    }
    note_transfers(sheet, books);
}

void page_of_period(Report *report, const Books *books, const Catalogue *catalogue)
{
    describe_books(report, books);
    report->home = TWO_UP;
    Sheet *top = section_new(report, N_("Results of economy-mode steaming"));
    add_tiles(top, books);
    add_outlook(top, books);
    note_correction(top, books);
    note_lacking_co2(top, books);
    if (books->period.kind != PERIOD_MONTH)
        add_month_chart(top, books, NULL);
    Table *tables[] = {table_new(top, "", "name saving_t"), table_new(top, "", "name saving_t")};
    add_bars(top, books, LEVEL_GROUP, tables[0], N_("Standard fuel saved by group, t"));
    add_bars(top, books, LEVEL_SHIP, tables[1], N_("The ships that saved most, t"));
    add_output_table(section_new(report, N_("Documents")), catalogue, books->period, false);
    add_ships(section_new(report, NC_("workspace", "Ships")), books, catalogue);
    Workbook workbook = {.report = report, .books = books};
    app6_arrange(&workbook);
    add_comparison(&workbook);
    add_trends(report, books);
    if (books->norms.count > 0)
        add_norms(report, books);
    if (books->ratings.count > 0)
        add_cii(report, books);
    if (books->findings.count > 0)
        add_finding_list(section_new(report, N_("Findings")), books->registry, &books->findings,
                         MOST_FINDINGS, catalogue);
}
