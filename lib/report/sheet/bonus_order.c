/* The order to award a quarter's bonuses: who gets how much, and on what ground. */
#include "report/sheet/reports.h"
#include "report/sheet/sheets.h"

static const char *ground_of(Report *report, const Payroll *payroll, const Share *share)
{
    const Bonus *bonus = share->bonus;
    Placeholders values = {
        .figures = {bonus->base_money, bonus->percent, 100 * share->part, share->held_amount}};
    Buffer text = {0};
    buffer_add_text(&text, report_fill(report,
                                       bonus->is_one_product
                                           ? N_("{1.g}% of a saving of {0.$}")
                                           : N_("each month's rate of a saving of {0.$}"),
                                       &values));
    if (share->part < 1 - 1e-9)
        buffer_add_item(
            &text, "; ",
            report_fill(report, N_("{2.2}% of that, by the time in the post"), &values));
    if (share->held_amount > 0)
        buffer_add_item(&text, "; ", report_fill(report, N_("less {3.$} that is held"), &values));
    EACH (adjusted, &payroll->adjusted)
        if (&payroll->shares.items[adjusted->share] == share)
            buffer_add_item(&text, "; ", adjustment_text(report, adjusted->adjustment));
    return buffer_finish(&text, &report->arena);
}

static void add_people(Sheet *sheet, const Books *books, const Payroll *payroll)
{
    Report *report = sheet->report;
    const Share **shares =
        arena_new(&report->arena, payroll->lines.count + 1, sizeof(const Share *));
    EACH (share, &payroll->shares)
        shares[share->line] = share;
    Table *table =
        table_new(sheet, "order", "number person personnel_number position ship amount remark");
    table_head(table, "ship", N_("Ship or group"));
    table_head(table, "remark", NC_("of a bonus", "Ground"));
    EACH (line, &payroll->order) {
        const Share *share = shares[*line - payroll->lines.items];
        if (share == NULL || share->person_id == NOBODY || !(share->amount + share->taken_off > 0))
            continue;
        size_t row = table_row(table, ROW_PLAIN);
        put_pay_line(table, books->registry, *line);
        put_number(table, "number", (double)row + 1);
        put_number(table, "amount", money_round(share->amount - share->held_amount));
        put_text(table, "remark", ground_of(report, payroll, share));
    }
    if (table->rows.count == 0)
        return;
    size_t rows = table_row(table, ROW_TOTAL);
    put_word(table, "person", N_("Total"));
    put_column_sum(table, "amount", 0, rows);
}

void report_bonus_order(Report *report, const Books *books, const Payroll *payroll)
{
    const Settings *settings = report->settings;
    describe_books(report, books);
    Sheet *sheet =
        sheet_new(report, NC_("of a director", "Order"),
                  N_("Order No. ______ of ______________ on bonuses for saving fuel"), true);
    if (!books_are_closed(books))
        sheet_notice(
            sheet, TONE_FAULT,
            report_say(
                report,
                N_("Do not sign: the quarter has been reopened, and its figures may change.")));
    sheet_note(
        sheet,
        report_fill(
            report,
            N_("On the ground of RD 31.21.12-83 (§5 and App. 10), the company's bonus rates, and "
               "the accounts "
               "of the quarter, in which economy modes saved {0.3} t of standard fuel, I ORDER:"),
            &(Placeholders){.figures = {books_fleet(books)->savings.saving_t}}));
    sheet_note(sheet, report_say(report, N_("1. To award these bonuses.")));
    add_people(sheet, books, payroll);
    sheet_note(sheet, report_say(report,
                                 N_("2. The chief accountant is to pay them, less any advances.")));
    sheet_signature(sheet, N_("Head of the company"), settings->approver);
    sign_for_money(sheet);
}
