#include "unit/fleet.h"

static const Finding *in_april(FindingCode code)
{
    return one_finding(&fleet_month(ALFA, APRIL)->findings, code);
}

START_TEST(a_gap_holds_nothing_and_could_gain_what_its_neighbours_save)
{
    fleet_start((Tables){0});
    SEND_DAYS(ALFA, APRIL, {5, ECONOMY}, {1, NO_LOG}, {5, ECONOMY}, {19, PORT});
    const Finding *gap = in_april(FINDING_LOG_GAP);
    ck_assert_near(gap->gap.start, (double)(month_start(APRIL) + 5 * DAY));
    ck_assert_near(gap->gap.hours, 24);
    ck_assert_near(gap->doubt.could_gain_t, 18);
    ck_assert_near(fleet_month(ALFA, APRIL)->account.held_t, 0);
}
END_TEST

START_TEST(a_log_that_lacks_a_tenth_of_the_month_is_held_whole)
{
    fleet_start((Tables){0});
    SEND_DAYS(ALFA, APRIL, {10, ECONOMY}, {17, PORT});
    ck_assert_near(in_april(FINDING_HELD_COVERAGE)->first_figure, 90);
    ck_assert_near(fleet_month(ALFA, APRIL)->account.held_t, 180);
}
END_TEST

START_TEST(the_clocks_may_gain_an_hour_for_each_600_miles_and_no_more)
{
    fleet_start((Tables){0});
    SEND_DAYS(ALFA, APRIL, {5, ECONOMY, .underway_h = "25"}, {5, ECONOMY}, {20, PORT});
    ck_assert_uint_eq(count_findings(&fleet_month(ALFA, APRIL)->findings, FINDING_CLOCKS), 0);
    fleet_start((Tables){0});
    SEND_DAYS(ALFA, APRIL, {10, ECONOMY, .underway_h = "25"}, {20, PORT});
    ck_assert_near(in_april(FINDING_CLOCKS)->first_figure, 10);
    /* 3,600 miles in 250 h are 14.4 kn, and burn 0.0024 t a mile less than at 15. */
    ck_assert_near(in_april(FINDING_CLOCKS)->at_stake_t, 8.64);
}
END_TEST

START_TEST(hours_that_are_not_the_rows_span_are_doubted)
{
    fleet_start((Tables){0});
    fleet_send("inbox/log.csv", "ship,start,end,hours,mode,load,miles,power_kw,fuel_hfo_t\n"
                                "Alfa,2025-04-01 00:00,2025-04-02 00:00,20," ECONOMY "\n");
    ck_assert_near(in_april(FINDING_HOURS_DISAGREE)->mismatch.reported, 20);
    ck_assert_near(in_april(FINDING_HOURS_DISAGREE)->mismatch.expected, 24);
}
END_TEST

#define BY_DATE "ship,date,underway_h,mode,load,miles,power_kw,fuel_hfo_t\n"

START_TEST(the_rows_of_a_date_share_its_24_hours)
{
    fleet_start((Tables){0});
    fleet_send("inbox/log.csv", BY_DATE "Alfa,2025-04-01,10,economy,laden,150,3375,8.4\n"
                                        "Alfa,2025-04-01,6,full,laden,120,8000,12\n");
    const Account *april = &fleet_month(ALFA, APRIL)->account;
    ck_assert_near(april->operation.underway_h, 16);
    ck_assert_near(april->operation.port_h, 8);
    ck_assert_near(april->savings.time_gain_h, 2.5);
}
END_TEST

START_TEST(a_row_given_twice_makes_its_day_too_long)
{
    fleet_start((Tables){0});
    fleet_send("inbox/log.csv",
               BY_DATE "Alfa,2025-04-01,24," ECONOMY "\nAlfa,2025-04-01,24," ECONOMY "\n");
    ck_assert_near(in_april(FINDING_LONG_DAY)->figures[1], 48);
    ck_assert_int_eq(in_april(FINDING_ROW_TWICE)->line, 3);
}
END_TEST

START_TEST(a_report_runs_from_the_one_before_and_so_shows_lost_ones)
{
    fleet_start((Tables){0});
    Buffer log = {0};
    buffer_add_text(&log, "ship,end,underway_h,mode,load,miles,power_kw,fuel_hfo_t\n");
    for (Time watch = 1; watch <= 10; watch++)
        if (watch != 7 && watch != 8)
            buffer_format(&log, "Alfa,%s,6,economy,laden,90,3375,5\n",
                          time_text(month_start(APRIL) + watch * 6 * HOUR).text);
    fleet_send("inbox/log.csv", log.bytes);
    buffer_free(&log);
    ck_assert_near(in_april(FINDING_REPORTS_LOST)->mismatch.reported, 18);
    ck_assert_near(in_april(FINDING_REPORTS_LOST)->mismatch.expected, 6);
    ck_assert_near(fleet_month(ALFA, APRIL)->account.operation.port_h, 12);
}
END_TEST

SUITE(hours, a_gap_holds_nothing_and_could_gain_what_its_neighbours_save,
      a_log_that_lacks_a_tenth_of_the_month_is_held_whole,
      the_clocks_may_gain_an_hour_for_each_600_miles_and_no_more,
      hours_that_are_not_the_rows_span_are_doubted, the_rows_of_a_date_share_its_24_hours,
      a_row_given_twice_makes_its_day_too_long,
      a_report_runs_from_the_one_before_and_so_shows_lost_ones)
