#include "unit/fleet.h"

#include "method/check/power_checks.h"

/* Alfa's April saves 180 t, and whatever this day of the 12th adds. */
static const MonthResult *april_with(Days odd)
{
    fleet_start((Tables){0});
    SEND_DAYS(ALFA, APRIL, {10, ECONOMY}, {1, PORT}, odd, {18, PORT});
    return fleet_month(ALFA, APRIL);
}

START_TEST(an_honest_month_has_no_warning_and_nothing_held)
{
    const MonthResult *april = april_with((Days){1, FULL});
    EACH (finding, &april->findings)
        ck_assert_msg(finding_severity(finding) == SEVERITY_NOTE, "%s", finding_key(finding->code));
    ck_assert_near(april->account.savings.saving_t, 180);
    ck_assert_near(april->account.money, 180000);
    ck_assert_uint_eq(april->account.holds, 0);
}
END_TEST

START_TEST(an_odd_day_is_doubted_on_its_line_and_priced_by_what_it_earned)
{
    static const struct {
        Days day;
        FindingCode code;
        double reported;
        double expected;
        double at_stake_t;
    } cases[] = {
        {{1, "economy,laden,120,3375,20"}, FINDING_ECONOMY_TOO_SLOW, 5, 20, 0},
        {{1, "economy,laden,360,8000,48"}, FINDING_ECONOMY_POWER, 8000, 3375, 18},
        /* 0.25 kg × 3,375 kW × 24 h is 20.25 t. */
        {{1, "economy,laden,360,3375,40"}, FINDING_ECONOMY_FUEL, 40, 20.25, 18},
        {{1, "economy,laden,360,3375,5"}, FINDING_FUEL_BELOW_POWER, 5, 20.25, 0},
        {{1, "economy,laden,360,3375,0"}, FINDING_HELD_NO_FUEL, 24, 0, 0},
        /* In ballast the day saves 360 × (0.065 − 0.04) = 9 t. */
        {{1, ECONOMY, .cargo_t = "100"}, FINDING_LOAD_VS_CARGO, LOAD_LADEN, LOAD_BALLAST, 9},
        {{1, "full,laden,480,12000,72"}, FINDING_IMPOSSIBLE_POWER, 12000, 10000, 0},
        {{1, "full,laden,720,8000,48"}, FINDING_IMPOSSIBLE_SPEED, 30, 20, 0},
        {{1, "full,laden,480,8000,480"}, FINDING_IMPOSSIBLE_FUEL, 480, 24, 0},
        {{1, "port,laden,100,,6"}, FINDING_MILES_STANDING, 100, 0, 0},
        {{1, "repair,laden,0,,20"}, FINDING_FUEL_IN_REPAIR, 20, 6, 0},
        /* In 24 h its 450 miles are 18.75 kn, and save 450 × 0.0125 t, not 450 × 0.05. */
        {{1, "economy,laden,450,3375,25", .underway_h = "30"},
         FINDING_HOURS_EXCEED_SPAN,
         30,
         24,
         16.875},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        const Finding *doubt = one_finding(&april_with(cases[i].day)->findings, cases[i].code);
        ck_assert_int_eq(doubt->line, 13);
        ck_assert_near(doubt->mismatch.reported, cases[i].reported);
        ck_assert_near(doubt->mismatch.expected, cases[i].expected);
        ck_assert_near(doubt->at_stake_t, cases[i].at_stake_t);
    }
}
END_TEST

START_TEST(too_few_miles_for_the_power_could_be_costing_the_ship)
{
    const MonthResult *april = april_with((Days){1, "economy,laden,120,3375,20"});
    ck_assert_near(april->account.savings.saving_t, 180);
    ck_assert_near(april->account.could_gain_t, 18);
}
END_TEST

static Account ruled(const Finding *doubt, RulingKind kind)
{
    LIST_ADD(&fleet.rulings, (Ruling){kind, (int64_t)fleet.rulings.count + 1, doubt->doubt.rows});
    return fleet_month(ALFA, APRIL)->account;
}

START_TEST(a_doubt_holds_its_tonnes_until_it_is_struck_or_confirmed)
{
    const MonthResult *open = april_with((Days){1, "economy,laden,360,8000,60"});
    const Finding *doubt = one_finding(&open->findings, FINDING_ECONOMY_POWER);
    ck_assert_near(open->account.held_t, 18);
    ck_assert_near(open->account.held_share, 18.0 / 198);
    ck_assert_near(doubt->at_stake_money, 18000);
    Account struck = ruled(doubt, RULING_STRIKE);
    ck_assert_near(struck.savings.saving_t, 180);
    ck_assert_near(struck.struck_t, 18);
    Account confirmed = ruled(doubt, RULING_CONFIRM);
    ck_assert_near(confirmed.savings.saving_t, 198);
    ck_assert(struck.held_t == 0 && confirmed.held_t == 0);
}
END_TEST

START_TEST(a_ruling_outlasts_a_change_to_other_rows_and_lapses_with_its_own)
{
    const MonthResult *open = april_with((Days){1, "economy,laden,360,8000,60"});
    ruled(one_finding(&open->findings, FINDING_ECONOMY_POWER), RULING_CONFIRM);
    SEND_DAYS(ALFA, APRIL, {20, NO_LOG}, {1, "port,laden,0,,5"});
    ck_assert_near(fleet_month(ALFA, APRIL)->account.held_t, 0);
    SEND_DAYS(ALFA, APRIL, {11, NO_LOG}, {1, "economy,laden,360,7900,60"});
    ck_assert_near(fleet_month(ALFA, APRIL)->account.held_t, 18);
}
END_TEST

static const MonthResult *deltas_april(const char *economy, const char *port)
{
    fleet_start((Tables){0});
    SEND_DAYS(DELTA, APRIL, {10, economy}, {20, port});
    return fleet_month(DELTA, APRIL);
}

/* By App. 5, with Zx = 240, Zc = 480, ΔZ = 60 and C the share of the built power:
 * B′ = 10.1 (0.25 × 180 C / 0.75^2.5 + 0.025 × 540) and B = 10.1 (0.25 × 240 C + 0.025 × 480). */
static double corrected_norm_t(double share)
{
    return 10.1 * (45 * share / pow(0.75, 2.5) + 13.5);
}

static double saving_t(double share)
{
    return corrected_norm_t(share) - 10.1 * (60 * share + 12);
}

START_TEST(power_above_what_the_speed_needs_holds_what_it_adds)
{
    ck_assert_uint_eq(deltas_april(ECONOMY, PORT)->account.holds, 0);
    const MonthResult *april = deltas_april("economy,laden,360,4500,28", PORT);
    ck_assert_near(april->account.savings.saving_t, saving_t(0.45));
    ck_assert_near(one_finding(&april->findings, FINDING_HELD_POWER_VS_SPEED)->first_figure,
                   100.0 / 3);
    ck_assert_near(april->account.held_t, saving_t(0.45) - saving_t(0.3375));
}
END_TEST

START_TEST(power_that_the_fuel_could_not_have_made_is_doubted)
{
    const MonthResult *april = deltas_april("economy,laden,360,3375,15", "port,laden,0,,9");
    ck_assert_near(one_finding(&april->findings, FINDING_HELD_POWER_VS_FUEL)->first_figure,
                   15e6 / (3375 * 24)); /* g/kW·h */
}
END_TEST

START_TEST(an_estimated_power_is_priced_against_the_fuel_burnt)
{
    /* 18 t a day at 0.25 kg/kW·h is 3,000 kW. */
    const MonthResult *april = deltas_april("economy,laden,360,,18", "port,laden,0,,7");
    ck_assert_near(one_finding(&april->findings, FINDING_HELD_ESTIMATED_POWER)->at_stake_t,
                   saving_t(0.3375) - saving_t(0.3));
}
END_TEST

START_TEST(a_result_too_good_to_be_true_holds_the_whole_saving)
{
    const MonthResult *april = deltas_april(ECONOMY, "port,laden,0,,3");
    ck_assert_near(one_finding(&april->findings, FINDING_HELD_LARGE_RESULT)->first_figure,
                   100 * (1 - 260 / corrected_norm_t(0.3375)));
    ck_assert_near(april->account.held_t, saving_t(0.3375));
}
END_TEST

START_TEST(an_overburn_forfeits_the_saving)
{
    const MonthResult *april = deltas_april(ECONOMY, "port,laden,0,,13");
    const Finding *overburn = one_finding(&april->findings, FINDING_OVERBURN);
    ck_assert_near(april->account.savings.saving_t, 0);
    ck_assert_near(overburn->overburn.excess_t, 460 - corrected_norm_t(0.3375));
    ck_assert_near(overburn->overburn.forfeited_t, saving_t(0.3375));
}
END_TEST

START_TEST(a_ships_usual_is_the_median_of_the_months_that_have_an_index)
{
    const History months[] = {{1.1, 0.25}, {EMPTY, EMPTY}, {3, 0.21}, {1, EMPTY}};
    ck_assert_near(history_median(months, COUNT(months)).power_index, 1.1);
    ck_assert_near(history_median(months, COUNT(months)).fuel_index, 0.23);
    ck_assert(is_empty(history_median(months + 1, 1).power_index));
}
END_TEST

SUITE(row_doubts, an_honest_month_has_no_warning_and_nothing_held,
      an_odd_day_is_doubted_on_its_line_and_priced_by_what_it_earned,
      too_few_miles_for_the_power_could_be_costing_the_ship,
      a_doubt_holds_its_tonnes_until_it_is_struck_or_confirmed,
      a_ruling_outlasts_a_change_to_other_rows_and_lapses_with_its_own,
      power_above_what_the_speed_needs_holds_what_it_adds,
      power_that_the_fuel_could_not_have_made_is_doubted,
      an_estimated_power_is_priced_against_the_fuel_burnt,
      a_result_too_good_to_be_true_holds_the_whole_saving, an_overburn_forfeits_the_saving,
      a_ships_usual_is_the_median_of_the_months_that_have_an_index)
