/* The Summary: a period's main figures, prices and charts. */
#include "report/finding_texts.h"
#include "report/sheet/sheets.h"

enum { MOST_CHARTED_SHIPS = 12, MOST_KINDS_OF_FINDING = 8 };

#define FIGURES "name saving_t saving_money time_gain_h co2_avoided_t"

static void put_from_app6(Table *table, const Workbook *workbook, const Total *total)
{
    size_t row = workbook->app6_rows[total - workbook->books->totals.items];
    put_formulaf(table, "saving_t", total->savings.saving_t, "[app6.saving_t@%zu]", row);
    put_formulaf(table, "saving_money", total->money,
                 "IF([app6.saving_money@%zu]=\"\",\"\",[app6.saving_money@%zu])", row, row);
    put_formulaf(table, "time_gain_h", total->savings.time_gain_h, "[app6.time_gain_h@%zu]", row);
    put_formulaf(table, "co2_avoided_t", total->savings.co2_avoided_t, "[app6.co2_avoided_t@%zu]",
                 row);
}

static Table *add_groups(Sheet *sheet, const Workbook *workbook)
{
    Table *table = table_new(sheet, "groups", FIGURES);
    table_head(table, "name", N_("Group"));
    EACH (total, &workbook->books->totals) {
        if (total->level < LEVEL_GROUP)
            continue;
        table_row(table, total->level == LEVEL_FLEET ? ROW_TOTAL : ROW_PLAIN);

        put_text(table, "name",
                 total->level == LEVEL_GROUP
                     ? total->group
                     : report_say(sheet->report, grand_total_name(workbook->books)));
        put_from_app6(table, workbook, total);
    }
    return table;
}

/* A month has no months to compare, so it compares its ships. */
static Table *add_best_ships(Sheet *sheet, const Workbook *workbook)
{
    Ranking ships = {0};
    rank_totals(workbook->books, LEVEL_SHIP, &ships);
    Table *table = table_new(sheet, "ships", FIGURES);
    table_head(table, "name",
               ships.count > MOST_CHARTED_SHIPS ? N_("The ships that saved most") : N_("Ship"));
    for (size_t i = 0; i < ships.count && i < MOST_CHARTED_SHIPS; i++) {
        table_row(table, ROW_PLAIN);
        put_text(table, "name", ship_name(workbook->books->registry, ships.items[i]->ship));
        put_from_app6(table, workbook, ships.items[i]);
    }
    LIST_FREE(&ships);
    return table;
}

static void add_prices(Sheet *sheet, const Workbook *workbook)
{
    const Books *books = workbook->books;
    Report *report = sheet->report;
    int year = month_year(books->period.first);
    Table *table = table_new(sheet, "prices", "name price");
    table_head(table, "name", N_("Standard fuel (change a price to see the totals move)"));
    EACH (price, &workbook->prices) {
        table_row(table, ROW_INPUT);
        bool is_current =
            !figures_differ(*price, registry_price(books->registry, year - 1, STANDARD_FUEL));
        put_text(table, "name",
                 report_fill(report,
                             is_current ? N_("Average price of {0.0}")
                                        : N_("Average price of {0.0}, as closed"),
                             &(Placeholders){.figures = {year - 1}}));
        put_number(table, "price", *price);
    }
    if (period_ends_year(books->period)) {
        table_row(table, ROW_INPUT);
        put_text(table, "name",
                 report_fill(report,
                             books->year_price.provisional ? N_("Provisional price of {0.0}")
                                                           : N_("Average price of {0.0}"),
                             &(Placeholders){.figures = {year}}));
        put_number(table, "price", books->year_price.price);
    }
}

static void add_attention(Sheet *sheet, const Findings *findings)
{
    Report *report = sheet->report;
    size_t counts[FINDING_CODE_COUNT] = {0};
    bool holds[FINDING_CODE_COUNT] = {0};
    size_t left = 0;
    EACH (finding, findings) {
        counts[finding->code] += finding_severity(finding) != SEVERITY_NOTE;
        left += finding_severity(finding) != SEVERITY_NOTE;
        holds[finding->code] |= finding->doubt.weight == WEIGHT_HELD && !finding->is_idle;
    }
    if (left == 0) {
        sheet_note(sheet, report_say(report, N_("Nothing needs attention.")));
        return;
    }
    Table *table = table_new(sheet, "attention", "name count");
    table_head(table, "name", N_("Needs attention (see Findings)"));
    for (FindingCode code = 0; code < FINDING_CODE_COUNT && left > 0; code++) {
        if (counts[code] == 0)
            continue;
        bool is_rest =
            table_row(table, ROW_PLAIN) + 1 == MOST_KINDS_OF_FINDING && counts[code] < left;
        const char *title = report_say(report, is_rest ? N_("others") : finding_title(code));
        put_text(table, "name",
                 holds[code] && !is_rest
                     ? report_fill(report, N_("held: {a}"), &(Placeholders){.texts = {title}})
                     : title);
        put_number(table, "count", (double)(is_rest ? left : counts[code]));
        left -= is_rest ? left : counts[code];
    }
}

static void draw(Chart *chart, const Table *table, size_t rows)
{
    LIST_ADD(&chart->series, (ChartSeries){.name = table->columns.items[1].heading,
                                           .table = table,
                                           .x_key = "name",
                                           .y_key = "saving_t",
                                           .first_row = 0,
                                           .last_row = rows - 1});
}

void add_summary(const Workbook *workbook)
{
    const Books *books = workbook->books;
    Sheet *sheet = sheet_new(workbook->report, N_("Summary"),
                             N_("Results of economy-mode steaming (RD 31.21.12-83)"), false);
    sheet->is_one_page = true;
    const Table *groups = add_groups(sheet, workbook);
    if (groups->rows.count > 1) {
        bool is_month = books->period.kind == PERIOD_MONTH;
        Chart *by_group = sheet_chart(sheet, CHART_BARS, N_("Standard fuel saved by group, t"));
        Chart *by_other =
            is_month ? sheet_chart(sheet, CHART_BARS, N_("Standard fuel saved by ship, t"))
                     : sheet_chart(sheet, CHART_BARS, N_("Standard fuel saved by month, t"));
        const Table *others =
            is_month ? add_best_ships(sheet, workbook) : add_month_sums(sheet, books);
        draw(by_group, groups, groups->rows.count - 1);
        draw(by_other, others, is_month ? others->rows.count : (size_t)books->period.kind);
        add_outlook(sheet, books);

        note_lacking_co2(sheet, books);
        add_prices(sheet, workbook);
    }
    add_attention(sheet, &books->findings);
}
