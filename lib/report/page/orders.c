/* The dispatcher's page, which lies beside the front page. */
#include "report/page/parts.h"

#include "report/sheet/reports.h"

void page_of_orders(Report *report, const SpeedOrders *orders)
{
    report->home = "index.html";
    report_orders(report, orders);
    Table *table = table_new(*LIST_LAST(&report->sheets), "", "file");
    table->has_no_header = true;
    table_row(table, ROW_PLAIN);
    put_word(table, "file", N_("The same as a workbook"));
    put_link(table, "file", "orders.xlsx");
}

void add_link_to_orders(Sheet *sheet, const Catalogue *catalogue)
{
    const Paper *page = catalogue_find(catalogue, PAPER_ORDERS_PAGE, (Period){0}, NO_SHIP);
    if (page == NULL || page->path == NULL)
        return;
    Table *table = table_new(sheet, "", "file");
    table->has_no_header = true;
    table_row(table, ROW_PLAIN);
    put_paper(table, "file", page,
              report_say(sheet->report, N_("For the dispatcher: the speeds to order")));
}
