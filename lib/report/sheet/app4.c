/* App. 4: the company's form of results. */
#include "report/sheet/sheets.h"

#include "report/sheet/reports.h"

/* `row` is that of App. 6; NOT_FOUND if the workbook has none. */
static void put_figures(Table *table, const Total *total, size_t row)
{
    put_number(table, "ships", (double)total->ships);
    if (row == NOT_FOUND) {
        put_number(table, "speed_ratio", total->speed_ratio);
        put_number(table, "port_ratio", total->port_ratio);
        put_number(table, "saving_t", total->savings.saving_t);
        put_number(table, "saving_thousands", total->money / 1000);
        return;
    }
    put_formulaf(table, "speed_ratio", total->speed_ratio, "[app6.speed_ratio@%zu]", row);
    put_formulaf(table, "port_ratio", total->port_ratio, "[app6.port_ratio@%zu]", row);
    put_formulaf(table, "saving_t", total->savings.saving_t, "[app6.saving_t@%zu]", row);
    put_formulaf(table, "saving_thousands", total->money / 1000,
                 "IF([app6.saving_money@%zu]=\"\",\"\",[app6.saving_money@%zu]/1000)", row, row);
}

static void add_form(const Workbook *workbook, bool is_alone)
{
    const Books *books = workbook->books;
    Report *report = workbook->report;
    Sheet *sheet = sheet_new(report, N_("App. 4"),
                             N_("Summary results of the company's ships in economy modes"), false);
    sheet_approval(sheet);
    Table *table = table_new(
        sheet, "app4", "number series ships speed_ratio port_ratio saving_t saving_thousands");
    table_head(table, "series", N_("Series of ships"));
    table_head(table, "speed_ratio", N_("Relative change of operating speed due to economy modes"));
    table_head(table, "port_ratio",
               N_("Relative change of the standing-time factor due to economy modes"));
    table->has_numbered_columns = true;
    table_row(table, ROW_PLAIN);
    EACH (column, &table->columns)
        put_text(table, column->key,
                 arena_format(&report->arena, "%d", (int)(column - table->columns.items) + 1));
    int groups = 0;
    int series = 0;
    for (size_t row = 0; row < books->totals.count; row++) {
        const Total *total = &books->totals.items[workbook->app6_order[row]];
        if (total->level == LEVEL_SHIP)
            continue;
        if (total->level == LEVEL_SERIES && series == 0) {
            table_row(table, ROW_HEADING);
            put_text(table, "series",
                     arena_format(&report->arena, "%d. %s", ++groups, total->group));
        }
        if (total->level == LEVEL_SERIES) {
            table_row(table, ROW_PLAIN);
            put_number(table, "number", ++series);
            put_text(table, "series", total->series);
        } else {
            table_row(table, total->level == LEVEL_GROUP ? ROW_SUBTOTAL : ROW_TOTAL);
            put_word(table, "series",
                     total->level == LEVEL_GROUP ? N_("Group total") : grand_total_name(books));
            series = 0;
        }
        put_figures(table, total, is_alone ? NOT_FOUND : row);
    }
    note_transfers(sheet, books);
    sheet_signature(sheet, N_("Head of heat engineering"), report->settings->department_head);
    sheet_date(sheet);
}

void add_app4(const Workbook *workbook)
{
    add_form(workbook, false);
}

void report_app4(Report *report, const Books *books)
{
    Workbook workbook = {.report = report, .books = books};
    describe_books(report, books);
    app6_arrange(&workbook);
    add_form(&workbook, true);
}
