/* A log against what else is known: statements, stocks, passages and positions. */
#include "unit/fleet.h"

#include "base/text.h"
#include "method/check/audit.h"
#include "method/check/balance.h"

#define STATEMENT                                                                                  \
    "ship,month,underway_h,port_h,miles,fuel_std_t,power_factor,economy_laden_miles,economy_"      \
    "laden_h,economy_t\n"
#define PASSAGE "ship,departed,due,arrived,distance,cargo_t\nAlfa,2025-04-01 00:00,"

static const Findings *april(void)
{
    return &fleet_month(ALFA, APRIL)->findings;
}

static void start_with_statement(const char *text)
{
    fleet_start((Tables){0});
    fleet_send("inbox/statement.csv", text);
}

START_TEST(a_statement_is_accounted_from_its_figures_and_its_claim_is_only_compared)
{
    start_with_statement(STATEMENT "Alfa,2025-04,240,480,3600,320,0.3375,3600,240,200\n");
    ck_assert_near(fleet_month(ALFA, APRIL)->account.savings.saving_t, 180);
    ck_assert_near(one_finding(april(), FINDING_CLAIM_DIFFERS)->mismatch.reported, 200);
    ck_assert_near(one_finding(april(), FINDING_CLAIM_DIFFERS)->mismatch.expected, 180);
}
END_TEST

START_TEST(hours_that_a_month_cannot_hold_come_off_the_statements_economy_hours)
{
    /* Without the 60 h, its 3,600 miles were at 20 kn, and saved nothing. */
    start_with_statement(STATEMENT "Alfa,2025-04,240,540,3600,320,0.3375,3600,240,\n");
    ck_assert_near(one_finding(april(), FINDING_STATEMENT_HOURS)->mismatch.expected, 720);
    ck_assert_near(one_finding(april(), FINDING_STATEMENT_HOURS)->at_stake_t, 180);
}
END_TEST

START_TEST(a_statements_speed_and_power_are_doubted_as_a_logs_are)
{
    start_with_statement(STATEMENT "Alfa,2025-04,240,480,1200,320,0.3375,1200,240,\n"
                                   "Delta,2025-04,240,480,3600,400,0.45,3600,240,\n");
    ck_assert_near(one_finding(april(), FINDING_ECONOMY_TOO_SLOW)->mismatch.reported, 5);
    ck_assert_near(one_finding(&fleet_month(DELTA, APRIL)->findings, FINDING_HELD_POWER_VS_SPEED)
                       ->first_figure,
                   100.0 / 3);
}
END_TEST

START_TEST(part_of_a_log_disproves_a_statement_that_has_less_fuel)
{
    start_with_statement(STATEMENT "Alfa,2025-04,240,480,3600,150,0.3375,3600,240,\n");
    SEND_DAYS(ALFA, APRIL, {10, ECONOMY});
    const Finding *doubt = one_finding(april(), FINDING_STATEMENT_DISPROVED);
    ck_assert_str_eq(doubt->text, "fuel_std_t");
    ck_assert_near(doubt->mismatch.expected, 200);
    ck_assert_near(doubt->at_stake_t, 180);
}
END_TEST

/* The statement adds up the log, with a day of no miles among its eleven of economy. By the curve
 * 3,600 miles save 180 t in 240 h. In 264 h they are at 13.64 kn, 0.04455 t a mile, and save 199.64
 * t. */
START_TEST(a_statement_undoes_no_doubt_about_a_row_and_no_strike)
{
    start_with_statement(STATEMENT "Alfa,2025-04,264,456,3600,390,0.3375,3600,264,\n");
    SEND_DAYS(ALFA, APRIL, {10, ECONOMY}, {1, "economy,laden,,3375,20"}, {9, PORT});
    ck_assert_double_eq_tol(fleet_month(ALFA, APRIL)->account.held_t, 19.636, 0.001);
    const Doubt *doubt = &one_finding(april(), FINDING_ECONOMY_TOO_SLOW)->doubt;
    LIST_ADD(&fleet.rulings, (Ruling){RULING_STRIKE, 1, doubt->rows});
    ck_assert_near(fleet_month(ALFA, APRIL)->account.savings.saving_t, 180);
}
END_TEST

START_TEST(a_statement_that_leaves_the_doubted_row_out_loses_nothing_more)
{
    start_with_statement(STATEMENT "Alfa,2025-04,264,456,3600,390,0.3375,3600,240,\n");
    SEND_DAYS(ALFA, APRIL, {10, ECONOMY}, {1, "economy,laden,,3375,20"}, {9, PORT});
    ck_assert_near(fleet_month(ALFA, APRIL)->account.savings.saving_t, 180);
    ck_assert_near(fleet_month(ALFA, APRIL)->account.held_t, 0);
}
END_TEST

START_TEST(a_whole_log_governs_and_the_audit_allows_its_statement_half_a_per_cent)
{
    start_with_statement(STATEMENT "Alfa,2025-04,240,480,3618,322,0.3375,3600,240,\n");
    SEND_DAYS(ALFA, APRIL, {10, ECONOMY}, {20, PORT});
    const Account *account = &fleet_month(ALFA, APRIL)->account;
    ck_assert_near(account->operation.miles, 3600);
    Checks checks = {0};
    audit_statement(account, fleet.statements.items, USUAL_TOLERANCE_PCT, &checks);
    ck_assert_uint_ge(checks.count, 7);
    EACH (check, &checks)
        ck_assert_int_eq(check->verdict,
                         text_is(check->item, "fuel_std_t") ? VERDICT_DIFFERS : VERDICT_AGREES);
    audit_methods(account, &checks);
    ck_assert_double_eq_tol(LIST_LAST(&checks)->stated, 125.512, 1e-3); /* 451.237 − 325.725 */
    ck_assert_near(LIST_LAST(&checks)->ours, 180);
    LIST_FREE(&checks);
}
END_TEST

/* From 1,000 t at the end of the first day, the log burns 314 t. */
static const MonthResult *april_ending_with(const char *rob_t)
{
    fleet_start((Tables){0});
    SEND_DAYS(ALFA, APRIL, {1, PORT, .rob_t = "1000"}, {10, ECONOMY}, {18, PORT},
              {1, PORT, .rob_t = rob_t});
    return fleet_month(ALFA, APRIL);
}

START_TEST(the_stock_falls_by_what_is_burnt)
{
    const MonthResult *result = april_ending_with("686");
    ck_assert_uint_eq(result->balances.count, 1);
    ck_assert_near(result->balances.items[0].opening_t, 1006);
    ck_assert_near(result->balances.items[0].consumed_t, 320);
    ck_assert_near(result->balances.items[0].residual_t, 0);
}
END_TEST

START_TEST(fuel_that_is_gone_is_doubted_and_fuel_that_appears_is_a_delivery)
{
    const Finding *doubt = one_finding(&april_ending_with("666")->findings, FINDING_HELD_BALANCE);
    ck_assert_near(doubt->figures[0], -20);
    ck_assert_near(doubt->figures[1], 6.4); /* 2% of 320 t */
    const MonthResult *result = april_ending_with("786");
    ck_assert_near(one_finding(&result->findings, FINDING_DELIVERY_ASSUMED)->figures[2], 100);
    ck_assert_near(result->balances.items[0].bunkered_t, 100);
}
END_TEST

START_TEST(a_periods_balance_takes_a_step_between_its_months_into_the_residual)
{
    Balance months[] = {{ALFA, "hfo", .opening_t = 100, .consumed_t = 30, .closing_t = 70},
                        {ALFA, "hfo", .opening_t = 65, .consumed_t = 20, .closing_t = 45}};
    Balances sums = {0};
    balances_add(&sums, &(Balances){&months[0], 1, 1});
    balances_add(&sums, &(Balances){&months[1], 1, 1});
    ck_assert_uint_eq(sums.count, 1);
    ck_assert(sums.items[0].consumed_t == 50 && sums.items[0].closing_t == 45);
    ck_assert_near(sums.items[0].residual_t, -5);
    LIST_FREE(&sums);
}
END_TEST

static void start_with_passage(const char *text)
{
    fleet_start((Tables){0});
    SEND_DAYS(ALFA, APRIL, {10, ECONOMY}, {20, PORT});
    fleet_send("office/passages.csv", text);
}

START_TEST(the_offices_record_of_a_passage_prices_what_it_contradicts)
{
    static const struct {
        const char *text;
        FindingCode code;
        double at_stake_t;
    } cases[] = {
        {PASSAGE "2025-04-10 00:00,2025-04-11 00:00,3600,\n", FINDING_ARRIVED_LATE, 180},
        /* At 16⅔ kn a mile saves 1/30 t: 4,000 miles in 240 h, or 3,600 in 216 h. */
        {PASSAGE ",2025-04-11 00:00,4000,\n", FINDING_MILES_TOO_FEW, 180 - 4000.0 / 30},
        {PASSAGE ",2025-04-10 00:00,3600,\n", FINDING_HOURS_VS_PASSAGE, 180 - 3600.0 / 30},
        {PASSAGE ",2025-04-11 00:00,3600,100\n", FINDING_LOAD_VS_CARGO, 90},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        start_with_passage(cases[i].text);
        ck_assert_near(one_finding(april(), cases[i].code)->at_stake_t, cases[i].at_stake_t);
    }
}
END_TEST

/* Ten days at 15 kn end on the 11th. The log passes 3,420 miles 12 h earlier. */
START_TEST(an_arrival_that_was_never_written_is_taken_from_the_log)
{
    const struct {
        const char *row;
        double arrived_h;
    } late[] = {{PASSAGE "2025-04-10 08:00,,3600,\n", 240},
                {PASSAGE "2025-04-10 08:00,,3420,\n", 228},
                {PASSAGE "2025-04-10 08:00,,3650,\n", 240}};
    for (size_t i = 0; i < COUNT(late); i++) {
        start_with_passage(late[i].row);
        const Finding *doubt = one_finding(april(), FINDING_ARRIVED_LATE);
        ck_assert_near(hours_between(month_start(APRIL), (Time)doubt->lateness.arrived),
                       late[i].arrived_h);
        ck_assert_near(doubt->at_stake_t, 180);
    }
    const char *const honest[] = {PASSAGE "2025-04-11 00:00,,3600,\n",
                                  PASSAGE "2025-04-10 18:00,,3420,\n",
                                  PASSAGE "2025-04-10 08:00,,5000,\n"};
    for (size_t i = 0; i < COUNT(honest); i++) {
        start_with_passage(honest[i]);
        ck_assert_near(fleet_month(ALFA, APRIL)->account.held_t, 0);
    }
}
END_TEST

START_TEST(a_passage_that_agrees_within_a_fair_current_holds_nothing)
{
    start_with_passage(PASSAGE "2025-04-11 06:00,2025-04-10 23:00,3680,9000\n"
                               "Alfa,2025-04-29 00:00,,,3000,\n");
    ck_assert_uint_eq(fleet_month(ALFA, APRIL)->account.holds, 0);
}
END_TEST

static void start_along_the_equator(double degrees_a_day)
{
    fleet_start((Tables){0});
    Buffer log = {0};
    buffer_add_text(&log, "ship,start,end,mode,load,miles,power_kw,fuel_hfo_t,lat,lon\n");
    for (Time day = 0; day < 10; day++)
        buffer_format(
            &log, "Alfa,%s,%s," ECONOMY ",0,%.1f\n", time_text(month_start(APRIL) + day * DAY).text,
            time_text(month_start(APRIL) + (day + 1) * DAY).text, 1 + degrees_a_day * (double)day);
    fleet_send("inbox/log.csv", log.bytes);
    buffer_free(&log);
}

START_TEST(miles_that_fall_short_of_the_logs_own_positions_are_doubted)
{
    /* A degree of the equator is 60.108 miles. */
    start_along_the_equator(6);
    ck_assert_uint_eq(count_findings(april(), FINDING_MILES_TOO_FEW), 0);
    start_along_the_equator(6.5);
    ck_assert_double_eq_tol(one_finding(april(), FINDING_MILES_TOO_FEW)->first_figure,
                            100 * (1 - 360 / (6.5 * 60.108)), 0.01);
}
END_TEST

SUITE(other_records, a_statement_is_accounted_from_its_figures_and_its_claim_is_only_compared,
      hours_that_a_month_cannot_hold_come_off_the_statements_economy_hours,
      a_statements_speed_and_power_are_doubted_as_a_logs_are,
      part_of_a_log_disproves_a_statement_that_has_less_fuel,
      a_statement_undoes_no_doubt_about_a_row_and_no_strike,
      a_statement_that_leaves_the_doubted_row_out_loses_nothing_more,
      a_whole_log_governs_and_the_audit_allows_its_statement_half_a_per_cent,

      the_stock_falls_by_what_is_burnt,
      fuel_that_is_gone_is_doubted_and_fuel_that_appears_is_a_delivery,
      a_periods_balance_takes_a_step_between_its_months_into_the_residual,
      the_offices_record_of_a_passage_prices_what_it_contradicts,
      an_arrival_that_was_never_written_is_taken_from_the_log,
      a_passage_that_agrees_within_a_fair_current_holds_nothing,

      miles_that_fall_short_of_the_logs_own_positions_are_doubted)
