#include "unit/suites.h"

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

SUITE(bonuses, rounding_agrees_with_whole_number_arithmetic,
      a_negative_base_pays_nothing_and_an_unknown_one_is_unknown)
