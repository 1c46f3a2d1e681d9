#include "unit/suites.h"

START_TEST(relative_periods_cross_the_new_year)
{
    static const char *const cases[][2] = {{"last-month", "2025-12"},   {"last-quarter", "2025-Q4"},
                                           {"last-half", "2025-H2"},    {"last-year", "2025"},
                                           {"this-quarter", "2026-Q1"}, {"2025-q3", "2025-Q3"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        Period period;
        ck_assert(period_parse_relative(cases[i][0], month_make(2026, 1), &period));
        ck_assert_str_eq(period_text(period).text, cases[i][1]);
    }
}
END_TEST

START_TEST(periods_that_do_not_exist_are_refused)
{
    static const char *const cases[] = {"",        "2025-", "2025-00",    "2025-13",   "2025-Q5",
                                        "2025-H3", "25-03", "2025-03-01", "next-month"};
    for (size_t i = 0; i < COUNT(cases); i++)
        ck_assert_msg(!period_parse_relative(cases[i], month_make(2026, 1), &(Period){0}), "%s",
                      cases[i]);
}
END_TEST

SUITE(period, relative_periods_cross_the_new_year, periods_that_do_not_exist_are_refused)
