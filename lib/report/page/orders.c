/* The dispatcher's page, which lies beside the front page. */
#include "report/page/parts.h"

#include "report/sheet/reports.h"

void page_of_orders(Report *report, const SpeedOrders *orders)
{
    report_orders(report, orders);
    add_link(*LIST_LAST(&report->sheets), "orders.xlsx", N_("The same as a workbook"));
}
