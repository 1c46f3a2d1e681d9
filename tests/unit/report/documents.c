/* What the documents say of the made-up fleet, whose figures the other suites work out. */
#include "unit/fleet.h"

#include "base/files.h"
#include "base/text.h"
#include "base/zip_xml.h"
#include "method/overlap/timeline.h"
#include "method/pay/payment_audit.h"
#include "plan/orders.h"
#include "report/links.h"
#include "report/page/pages.h"
#include "report/sheet/reports.h"
#include "report/write.h"
#include "report/xlsx/read_back.h"

#include <unistd.h>
#include <xlsxwriter.h>

static Arena arena;

static const char *scratch_path(void)
{
    return arena_format(&arena, "%s/slowsteam-test-%d.xlsx", files_temporary_folder(),
                        (int)getpid());
}

static Report *english(Format format)
{
    return report_new(format, ENGLISH, &fleet.registry->settings);
}

static void add_text(void *context, const char *text, size_t length)
{
    buffer_add(context, text, length);
}

static void end_element(void *context, const char *name)
{
    if (text_among(name, "v|t|f"))
        buffer_add_char(context, '|');
}

/* Frees the report. Of a workbook it gives each value and formula, with a bar after it. */
static const char *written(Report *report)
{
    Buffer text = {0};
    if (report->format == FORMAT_XLSX) {
        Error error = {0};
        ck_assert_msg(report_save(report, scratch_path(), &(bool){false}, &error), "%s",
                      error.message);
        ZipXml *workbook = zip_xml_from_file(scratch_path(), &error);
        for (size_t i = 0; i < zip_xml_count(workbook); i++)
            if (text_starts(zip_xml_name(workbook, i), "xl/worksheets/sheet"))
                zip_xml_visit(workbook, zip_xml_name(workbook, i),
                              &(XmlVisitor){&text, .text = add_text, .close = end_element}, &error);
        zip_xml_free(workbook);
        unlink(scratch_path());
    } else {
        report_write(report, &text);
    }
    report_free(report);
    return buffer_finish(&text, &arena);
}

/* Alfa saves 180 t in April, of which Captain A is due 600 and has had 100. Bravo's 18 t are held,
 * and he missed 72 t. */
static void start_april(void)
{
    fleet_start((Tables){
        .crew = CREW
        "Captain A,1,Captain,Alfa,2025-01-01,2025-04-10\nCaptain B,2,Captain,Alfa,2025-04-11,\n"});
    SEND_DAYS(ALFA, APRIL, {10, ECONOMY}, {19, PORT}, {1, PORT, .rob_t = "686"});
    SEND_DAYS(BRAVO, APRIL, {3, FULL}, {1, "waiting,laden,0,,6"}, {1, "economy,laden,360,8000,48"},
              {25, PORT});
    fleet_send("office/paid.csv", PAYMENTS "2025-04,Captain,Alfa,100,Captain A,,,\n");
}

START_TEST(a_periods_totals_are_the_same_in_every_format)
{
    static const struct {
        Format format;
        const char *money;
    } cases[] = {{FORMAT_CSV, ",198000.000000"},
                 {FORMAT_JSON, "\"saving_money\": 198000.000000"},
                 {FORMAT_TEXT, "198,000.00"},
                 {FORMAT_XLSX, "|198000|"}};
    start_april();
    for (size_t i = 0; i < COUNT(cases); i++) {
        Report *report = english(cases[i].format);
        report_period(report, fleet_books("2025-Q2"));
        const char *text = written(report);
        ck_assert_has(text, cases[i].money);
    }
}
END_TEST

START_TEST(the_years_workbook_is_at_the_years_own_price_and_its_totals_are_formulas)
{
    start_april();
    Report *report = english(FORMAT_XLSX);
    report_period(report, fleet_books("2025"));
    const char *text = written(report);
    ck_assert_has(text, "|237600|"); /* 198 t at 1,200 */
    ck_assert_has(text, "SUMIF('App. 5'!");
}
END_TEST

START_TEST(a_periods_page_shows_what_is_held_and_draws_the_ships)
{
    start_april();
    Report *report = english(FORMAT_HTML);
    static const Catalogue none;
    report_place(report, &none, NULL);
    page_of_period(report, fleet_books("2025-Q2"));
    const char *page = written(report);
    ck_assert_has(page, ">198.0");
    ck_assert_has(page, "held");
    ck_assert_has(page, "<svg");
}
END_TEST

START_TEST(the_payroll_and_the_slip_end_in_what_is_left_to_pay)
{
    start_april();
    Report *report = english(FORMAT_XLSX);
    report_payroll(report, fleet_books("2025-Q2"), fleet_payroll("2025-Q2"));
    const char *sheet = written(report);
    ck_assert_has(sheet, "Captain A|");
    ck_assert_has(sheet, "|500|");
    report = english(FORMAT_HTML);
    report_slips(report, fleet_books("2025-Q2"), fleet_payroll("2025-Q2"), "Captain A");
    const char *slip = written(report);
    ck_assert_has(slip, ">500.00");
    ck_assert_ptr_null(strstr(slip, "Captain B"));
}
END_TEST

START_TEST(the_audit_sets_what_was_paid_beside_what_is_due)
{
    start_april();
    Checks checks = {0};
    audit_payments(fleet_books("2025-Q2"), fleet_payroll("2025-Q2"), &checks);
    Report *report = english(FORMAT_CSV);
    report_audit(report, fleet_books("2025-Q2"), &checks, 0.5);
    const char *text = written(report);
    ck_assert_has(text, ",100.000000,1800.000000,");
    LIST_FREE(&checks);
}
END_TEST

START_TEST(a_ship_with_time_in_hand_is_ordered_the_speed_that_arrives_on_time)
{
    fleet_start((Tables){0});
    SEND_DAYS(ALFA, APRIL, {2, FULL});
    fleet_send(
        "office/passages.csv",
        "ship,departed,due,distance,reserve_h\nAlfa,2025-04-01 00:00,2025-04-07 00:00,2400,0\n");
    Timeline log = {0};
    Terms terms;
    timeline_build(&fleet.entries[ALFA], &log);
    ck_assert(registry_terms(fleet.registry, ALFA, APRIL, &terms));
    SpeedOrder order =
        order_work_out(fleet.passages.items, &log, &terms, month_start(APRIL) + 2 * DAY);
    LIST_FREE(&log);
    ck_assert_int_eq(order.state, ORDER_TIME_IN_HAND);
    ck_assert_near(order.speed_kn, 15); /* 1,440 miles in 96 h */
    ck_assert_near(order.saving_t, 72);
    Report *report = english(FORMAT_HTML);
    page_of_orders(report, &(SpeedOrders){.registry = fleet.registry, .list = {&order, 1, 1}});
    const char *page = written(report);
    ck_assert_has(page, ">15.0");
}
END_TEST

START_TEST(a_workbook_that_lacks_a_value_or_its_end_is_not_whole)
{
    enum { ROWS = 5000 };
    lxw_workbook *workbook = workbook_new(scratch_path());
    lxw_worksheet *sheet = workbook_add_worksheet(workbook, NULL);
    for (lxw_row_t row = 0; row < ROWS; row++)
        worksheet_write_number(sheet, row, 0, row, NULL);
    ck_assert_int_eq(workbook_close(workbook), LXW_NO_ERROR);
    ck_assert(xlsx_is_whole(scratch_path(), (const size_t[]){ROWS}, 1));
    ck_assert(!xlsx_is_whole(scratch_path(), (const size_t[]){ROWS + 1}, 1));
    ck_assert(!xlsx_is_whole(scratch_path(), (const size_t[]){ROWS, 0}, 2));
    ck_assert_int_eq(truncate(scratch_path(), stamp_of(scratch_path()).size - 100), 0);
    ck_assert(!xlsx_is_whole(scratch_path(), (const size_t[]){ROWS}, 1));
    unlink(scratch_path());
}
END_TEST

SUITE(documents, a_periods_totals_are_the_same_in_every_format,
      the_years_workbook_is_at_the_years_own_price_and_its_totals_are_formulas,
      a_periods_page_shows_what_is_held_and_draws_the_ships,
      the_payroll_and_the_slip_end_in_what_is_left_to_pay,
      the_audit_sets_what_was_paid_beside_what_is_due,
      a_ship_with_time_in_hand_is_ordered_the_speed_that_arrives_on_time,
      a_workbook_that_lacks_a_value_or_its_end_is_not_whole)
