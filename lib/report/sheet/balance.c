/* The fuel balance of each ship and grade. */
#include "report/sheet/reports.h"
#include "report/sheet/sheets.h"

void add_balance(Report *report, const Books *books)
{
    Sheet *sheet = sheet_new(report, N_("Balance"), N_("Fuel balance, in natural tonnes"), false);
    Table *table = table_new(
        sheet, "balance", "ship grade opening_t bunkered_t consumed_t closing_t residual_t gap_t");
    table_as_list(table, 1);
    table->is_sortable = true;
    EACH (balance, &books->balances) {
        table_row(table, ROW_PLAIN);
        put_text(table, "ship", ship_name(books->registry, balance->ship));
        put_text(table, "grade", balance->grade);
        put_number(table, "opening_t", balance->opening_t);
        put_number(table, "bunkered_t", balance->bunkered_t);
        put_number(table, "consumed_t", balance->consumed_t);
        put_number(table, "closing_t", balance->closing_t);
        put_number(table, "gap_t", balance_gap_t(balance));
        put_formula(table, "residual_t", balance->residual_t,
                    "[closing_t]-([opening_t]+[bunkered_t]-[consumed_t]+[gap_t])");
    }
    sheet_note(sheet, report_say(report, books->balances.count == 0
                                             ? N_("No log states the fuel remaining on board.")
                                             : N_("A negative residual is fuel that left the tanks "
                                                  "and is in no row of the log.")));
}

void report_balance(Report *report, const Books *books)
{
    describe_books(report, books);
    add_balance(report, books);
}
