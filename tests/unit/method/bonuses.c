#include "unit/fleet.h"

#include "method/pay/bonuses.h"

START_TEST(rounding_agrees_with_whole_number_arithmetic)
{
    int disagreements = 0;
    for (int64_t kopecks = 0; kopecks < 200000; kopecks++) {
        int64_t at_one_and_a_half = (kopecks * 15 + 500) / 1000;
        disagreements +=
            bonus_amount((double)kopecks / 100, 1.5) != (double)at_one_and_a_half / 100;
    }
    ck_assert_int_eq(disagreements, 0);
    ck_assert_near(bonus_amount(100.5, 1), 1.01);
}
END_TEST

START_TEST(a_negative_base_pays_nothing_and_an_unknown_one_is_unknown)
{
    ck_assert_near(bonus_amount(-1000, 2), 0);
    ck_assert(is_empty(bonus_amount(EMPTY, 2)));
}
END_TEST

/* The first of the period's bonuses, which is Alfa's captain's. */
static Bonus captains_bonus(const char *period)
{
    Bonuses bonuses = {0};
    bonuses_work_out(fleet_books(period), &bonuses);
    ck_assert_uint_gt(bonuses.count, 0);
    Bonus first = bonuses.items[0];
    LIST_FREE(&bonuses);
    return first;
}

START_TEST(each_level_has_its_own_rate_of_its_own_ships_money)
{
    fleet_start((Tables){0});
    fleet_credit(ALFA, APRIL, 90);
    fleet_credit(ALFA, MAY, 30);
    fleet_credit(BRAVO, APRIL, 60);
    fleet_credit(DELTA, JUNE, 20);
    /* 1% of each ship's, 0.5% of Dry's 180,000 and Liner's 20,000, and 0.1% of all. */
    const double amounts[] = {1200, 600, 200, 900, 100, 200};
    Bonuses bonuses = {0};
    bonuses_work_out(fleet_books("2025-Q2"), &bonuses);
    ck_assert_uint_eq(bonuses.count, COUNT(amounts));
    for (size_t i = 0; i < COUNT(amounts); i++)
        ck_assert_near(bonuses.items[i].amount, amounts[i]);
    LIST_FREE(&bonuses);
}
END_TEST

START_TEST(the_fourth_quarter_brings_the_whole_year_to_its_own_price)
{
    fleet_start((Tables){0});
    fleet_credit(ALFA, MARCH, 100);
    fleet_credit(ALFA, NOVEMBER, 10);
    ck_assert_near(captains_bonus("2025-Q1").amount, 1000);
    ck_assert_near(captains_bonus("2025-11").amount, 100); /* an advance, at last year's price */
    ck_assert_near(captains_bonus("2025-Q4").amount, 320); /* 1% of 10 × 1,200 + 100 × 200 */
    ck_assert_near(captains_bonus("2025").amount, 1320);   /* 1% of 110 × 1,200 */
}
END_TEST

START_TEST(the_fourth_quarter_is_held_whole_until_the_years_price_is_known)
{
    fleet_start((Tables){.prices = "year,grade,price\n2024,standard,1000\n"});
    fleet_credit(ALFA, NOVEMBER, 10);
    ck_assert_near(captains_bonus("2025-Q4").held_amount, 100);
    ck_assert_near(captains_bonus("2025-11").held_amount, 0);
}
END_TEST

START_TEST(each_month_earns_at_its_own_rate)
{
    fleet_start((Tables){.bonus = "from,position,level,percent\n2025-01,Captain,ship,1\n"
                                  "2025-06,Captain,ship,2\n"});
    fleet_credit(ALFA, APRIL, 90);
    ck_assert_near(captains_bonus("2025-04").amount, 900);
    fleet_credit(ALFA, JUNE, 10);
    ck_assert_near(captains_bonus("2025-Q2").amount, 900 + 200);
    ck_assert_near(captains_bonus("2025-Q4").amount, 180 + 40); /* each month's tonnes × 200 */
    fleet_revise(
        (Tables){.bonus = "from,position,level,percent\n,Captain,ship,1\n2025-06,Captain,ship,\n"});
    ck_assert_near(captains_bonus("2025-Q2").amount, 900);
}
END_TEST

START_TEST(a_ships_row_wins_then_a_series_then_a_groups)
{
#define RATES "position,level,percent,ship,series,group\nCaptain,ship,1,,,\nCaptain,ship,2,,,dry\n"
    static const struct {
        const char *bonus;
        double amount;
    } cases[] = {{RATES "Captain,ship,3,Bravo,,\nCaptain,ship,4,,Normed,\n", 200},
                 {RATES "Captain,ship,4,,curved,\n", 400},
                 {RATES "Captain,ship,3,alfa,,\nCaptain,ship,4,,Curved,\n", 300},
                 {RATES "Captain,ship,0,Alfa,,\n", 0},
                 {RATES "Captain,ship,,Alfa,,\n", 200}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        fleet_start((Tables){.bonus = cases[i].bonus});
        fleet_credit(ALFA, APRIL, 10);
        ck_assert_near(captains_bonus("2025-Q2").amount, cases[i].amount);
    }
}
END_TEST

static Account *by_the_norm(Month month, double saving_t, double result_t)
{
    Account *account = fleet_credit(DELTA, month, saving_t);
    account->method = METHOD_NORM;
    account->savings.result_t = result_t;
    return account;
}

START_TEST(a_net_base_sets_an_overburn_against_the_quarter)
{
    fleet_start((Tables){.settings = "setting,value\nbonus_base,net\n"});
    by_the_norm(APRIL, 50, 60);
    ck_assert_near(captains_bonus("2025-Q2").amount, 500);
    by_the_norm(MAY, 0, -40);
    ck_assert_near(captains_bonus("2025-Q2").amount, 200);
    ck_assert_near(captains_bonus("2025-Q4").amount, 40); /* 20 t × 200 */
    /* A held month's result releases nothing of the others. */
    Account *june = by_the_norm(JUNE, 10, 100);
    june->holds = finding_hold(FINDING_HELD_DOUBT);
    june->held_t = 10;
    june->held_share = 1;
    ck_assert_near(captains_bonus("2025-Q2").amount, 600);
    ck_assert_near(captains_bonus("2025-Q2").held_amount, 400);
    by_the_norm(FEBRUARY, 30, 30);
    by_the_norm(MARCH, 0, -70);
    ck_assert_near(captains_bonus("2025-Q1").amount, 0);
}
END_TEST

START_TEST(a_closed_quarter_keeps_its_rates)
{
    fleet_start((Tables){0});
    fleet_credit(ALFA, APRIL, 90);
    fleet_credit(ALFA, JULY, 90);
    fleet_close("2025-Q2");
    fleet_revise((Tables){.bonus = "position,level,percent\nCaptain,ship,2\n"});
    ck_assert_near(captains_bonus("2025-Q2").amount, 900);
    ck_assert_near(captains_bonus("2025-Q3").amount, 1800);
}
END_TEST

SUITE(bonuses, rounding_agrees_with_whole_number_arithmetic,
      a_negative_base_pays_nothing_and_an_unknown_one_is_unknown,
      each_level_has_its_own_rate_of_its_own_ships_money,
      the_fourth_quarter_brings_the_whole_year_to_its_own_price,
      the_fourth_quarter_is_held_whole_until_the_years_price_is_known,
      each_month_earns_at_its_own_rate, a_ships_row_wins_then_a_series_then_a_groups,
      a_net_base_sets_an_overburn_against_the_quarter, a_closed_quarter_keeps_its_rates)
