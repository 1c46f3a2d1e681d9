#include "unit/suites.h"

#include <time.h>

START_TEST(every_day_agrees_with_the_c_library)
{
    int disagreements = 0;
    for (Time time = month_start(FIRST_MONTH); time < month_start(LAST_MONTH + 1); time += DAY) {
        struct tm theirs;
        gmtime_r(&(time_t){time}, &theirs);
        Date ours = date_of(time + DAY - 1);
        disagreements += ours.year != theirs.tm_year + 1900 || ours.month != theirs.tm_mon + 1 ||
                         ours.day != theirs.tm_mday || date_start(ours) != time ||
                         !date_exists(ours);
    }
    ck_assert_int_eq(disagreements, 0);
}
END_TEST

START_TEST(february_has_a_29th_only_in_leap_years)
{
    ck_assert(date_exists((Date){2000, 2, 29}) && !date_exists((Date){2025, 2, 29}));
    ck_assert_near(month_hours(month_make(2024, 2)), 29 * 24);
}
END_TEST

START_TEST(serials_are_those_of_spreadsheets)
{
    ck_assert_str_eq(time_text(time_from_serial(45717.5)).text, "2025-03-01 12:00");
    ck_assert_near(time_to_serial(date_start((Date){2000, 1, 1})), 36526);
}
END_TEST

SUITE(calendar, every_day_agrees_with_the_c_library, february_has_a_29th_only_in_leap_years,
      serials_are_those_of_spreadsheets)
