/* A period month by month, so that the rows add up to its total. */
#include "report/sheet/sheets.h"

#include "report/links.h"

/* App. 6 items 4 and 5: a month is priced at last year's price, and the year at its own. */
void put_months_total(Table *table, const Books *books)
{
    const Total *fleet = books_fleet(books);
    size_t months = table->rows.count;
    double by_months = 0;
    EACH (account, &books->accounts)
        by_months += figure_or(account->money, 0);
    size_t groups = 0;
    EACH (total, &books->totals)
        groups += total->level == LEVEL_GROUP;
    if (period_ends_year(books->period) && fabs(fleet->money - by_months) >= 0.005) {
        table_row(table, ROW_PLAIN);
        put_word(table, "name", N_("Correction to this year's price"));
        put_formulaf(table, "saving_money", fleet->money - by_months,
                     "[groups.saving_money@%zu]-SUM([saving_money@0:%zu])", groups, months - 1);
    }
    size_t rows = table_row(table, ROW_TOTAL);
    put_word(table, "name", N_("Total"));
    EACH (column, &table->columns)
        if (shows_number(column->show))
            put_column_sum(table, column->key, 0, rows);
}

static void put_month_sum(Table *table, const Books *books, const char *key, double sum,
                          Month month)
{
    if (books->accounts.count > 0)
        put_formulaf(table, key, sum, "SUMIF([app5.month@0:%zu],DATE(%d,%d,1),[app5.%s@0:%zu])",
                     books->accounts.count - 1, month_year(month), month_number(month), key,
                     books->accounts.count - 1);
}

Table *add_month_sums(Sheet *sheet, const Books *books)
{
    Report *report = sheet->report;
    Table *table =
        table_new(sheet, "months", "name saving_t saving_money time_gain_h co2_avoided_t");
    table_head(table, "name", N_("Month"));
    for (Month month = books->period.first; month <= books->period.last; month++) {
        const MonthSum *sum = &books->month_sums[month_number(month) - 1];
        table_row(table, ROW_PLAIN);
        put_text(table, "name", wording_month_name(month, report->language));
        put_link(table, "name",
                 link_to_output(report, OUTPUT_PERIOD_PAGE, period_holding(PERIOD_MONTH, month),
                                NO_SHIP));
        put_month_sum(table, books, "saving_t", sum->saving_t, month);
        put_month_sum(table, books, "saving_money", sum->money, month);
        put_month_sum(table, books, "time_gain_h", sum->time_gain_h, month);
        put_month_sum(table, books, "co2_avoided_t", sum->co2_avoided_t, month);
    }
    put_months_total(table, books);
    if (table->rows.count > (size_t)books->period.kind + 1 &&
        fabs(books_fleet(books)->correction) >= 0.005)
        sheet_note(sheet, report_fill(
                              report,
                              N_("The months are at last year's price. Of the correction, {0.$} is "
                                 "for the tonnes saved earlier in the year (App. 6 item 5)."),
                              &(Placeholders){.figures = {books_fleet(books)->correction}}));
    return table;
}
