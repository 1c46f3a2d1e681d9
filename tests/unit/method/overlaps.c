#include "unit/fleet.h"

#include "method/overlap/corrections.h"
#include "method/overlap/supersede.h"

#define LOG "ship,start,end,mode,load,miles,power_kw,fuel_hfo_t\n"
#define FIRST_DAY "Alfa,2025-04-01 00:00,2025-04-02 00:00,"
#define SECOND_DAY "Alfa,2025-04-02 00:00,2025-04-03 00:00,"

static double aprils_miles(void)
{
    return fleet_month(ALFA, APRIL)->account.operation.miles;
}

static void start_with_two_days(void)
{
    fleet_start((Tables){0});
    fleet_send("inbox/first.csv", LOG FIRST_DAY ECONOMY "\n" SECOND_DAY ECONOMY "\n");
}

static Finding correction(FindingCode code)
{
    Findings findings = {0};
    corrections_of_log(&fleet.entries[ALFA], ALFA, APRIL, &findings);
    corrections_of_statements(&fleet.statements, APRIL, &findings);
    Finding found = *one_finding(&findings, code);
    LIST_FREE(&findings);
    return found;
}

static bool have_rivals(void)
{
    RowHeaders headers = {0};
    HEADERS_OF(&headers, &fleet.entries[ALFA]);
    bool is_needed = supersede_is_needed(&headers);
    LIST_FREE(&headers);
    return is_needed;
}

START_TEST(a_row_that_another_file_repeats_counts_once)
{
    start_with_two_days();
    ck_assert(!have_rivals());
    fleet_send("inbox/second.csv", LOG SECOND_DAY "economy,laden,360.0,3375,20.00\n");
    ck_assert(have_rivals());
    ck_assert_near(aprils_miles(), 720);
}
END_TEST

START_TEST(a_later_row_supersedes_whole_each_row_that_it_overlaps)
{
    start_with_two_days();
    fleet_send("inbox/second.csv", LOG "Alfa,2025-04-01 12:00,2025-04-02 12:00," FULL "\n");
    ck_assert_near(aprils_miles(), 480);
    Finding told = correction(FINDING_SUPERSEDED);
    ck_assert(told.correction.came_in.hours == 24 && told.correction.came_in.fuel_t == 48);
    ck_assert(told.correction.dropped_out.hours == 48 && told.correction.dropped_out.miles == 720);
}
END_TEST

START_TEST(an_old_row_sent_again_does_not_undo_its_correction)
{
    start_with_two_days();
    fleet_send("inbox/second.csv", LOG SECOND_DAY FULL "\n");
    fleet_send("inbox/first again.csv", LOG FIRST_DAY ECONOMY "\n" SECOND_DAY ECONOMY "\n");
    ck_assert_near(aprils_miles(), 840);
    ck_assert_str_eq(correction(FINDING_CORRECTION_KEPT).text, "inbox/second.csv");
}
END_TEST

START_TEST(against_spans_a_report_covers_the_time_since_the_one_before)
{
    start_with_two_days();
    fleet_send("inbox/second.csv", "ship,end,underway_h,mode,load,miles,power_kw,fuel_hfo_t\n"
                                   "Alfa,2025-04-02 00:00,24," FULL "\n"
                                   "Alfa,2025-04-03 00:00,24," FULL "\n");
    ck_assert_near(aprils_miles(), 960);
}
END_TEST

START_TEST(a_files_new_version_carries_the_rows_that_it_repeats_and_drops_the_rest)
{
    start_with_two_days();
    fleet_send("inbox/first.csv", LOG SECOND_DAY ECONOMY "\n");
    Entry *rows = fleet.entries[ALFA].items;
    RowHeader *headers[] = {&rows[0].header, &rows[1].header, &rows[2].header};
    supersede_own_rows(&(RowHeaders){headers, 2, 2}, &(RowHeaders){headers + 2, 1, 1},
                       headers[2]->parsed, month_start(APRIL), month_start(MAY));
    ck_assert_int_eq(headers[2]->status, ROW_REPEAT);
    ck_assert(headers[1]->has_moved && headers[1]->line == 2);
    supersede_resolve(&(RowHeaders){headers, 2, 2});
    ck_assert_int_eq(headers[0]->status, ROW_SUPERSEDED);
    ck_assert_int_eq(headers[1]->status, ROW_COUNTS);
}
END_TEST

START_TEST(a_later_statement_replaces_the_earlier)
{
#define STATEMENT "ship,month,underway_h,port_h,miles,fuel_std_t,power_factor\n"
    fleet_start((Tables){0});
    fleet_send("inbox/first.csv", STATEMENT "Alfa,2025-04,240,480,4800,600,0.8\n");
    fleet_send("inbox/second.csv", STATEMENT "Alfa,2025-04,240,480,4700,590,0.8\n");
    ck_assert_near(aprils_miles(), 4700);
    Finding told = correction(FINDING_STATEMENT_SUPERSEDED);
    ck_assert(told.correction.came_in.fuel_t == 590 && told.correction.dropped_out.fuel_t == 600);
}
END_TEST

SUITE(overlaps, a_row_that_another_file_repeats_counts_once,
      a_later_row_supersedes_whole_each_row_that_it_overlaps,
      an_old_row_sent_again_does_not_undo_its_correction,
      against_spans_a_report_covers_the_time_since_the_one_before,
      a_files_new_version_carries_the_rows_that_it_repeats_and_drops_the_rest,
      a_later_statement_replaces_the_earlier)
