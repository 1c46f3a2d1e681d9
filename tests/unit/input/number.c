#include "unit/suites.h"

START_TEST(numbers_and_durations_in_every_usual_spelling)
{
    static const struct {
        const char *text;
        double number;
    } cases[] = {{"12.5", 12.5},
                 {"12,5", 12.5},
                 {"1 234,5", 1234.5},
                 {"1\u00A0234", 1234},
                 {"1\u202F234.5", 1234.5},
                 {"1'234.5", 1234.5},
                 {"1,234.5", 1234.5},
                 {"1.234,5", 1234.5},
                 {"1,234,567", 1234567},
                 {"0,125", 0.125},
                 {"1234,567", 1234.567},
                 {",5", 0.5},
                 {"−3", -3},
                 {"+3", 3},
                 {"1,5E+03", 1500},
                 {"360:00", 360},
                 {"7:45", 7.75},
                 {"0:00:36", 0.01}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        double number = 0;
        ck_assert_msg(hours_parse(cases[i].text, &(NumberStyle){0}, &number) == PARSED &&
                          number == cases[i].number,
                      "%s", cases[i].text);
    }
}
END_TEST

START_TEST(what_is_no_number_is_not_read_as_one)
{
    static const char *const cases[] = {"12 5",       "1,23,4", "1.2.3", "12 t",  "12 h", "P1M",
                                        "2h 1d",      "inf",    "0x10",  "1e999", ".",    "1-2",
                                        "10.06.2025", "7:60",   "7:5",   ":30"};
    for (size_t i = 0; i < COUNT(cases); i++)
        ck_assert_msg(hours_parse(cases[i], &(NumberStyle){.decimal = '.'}, &(double){0}) ==
                          NOT_PARSED,
                      "%s", cases[i]);
    ck_assert_int_eq(number_parse("—", &(NumberStyle){0}, &(double){0}), PARSED_NOTHING);
}
END_TEST

/* What 1,234 is in a file that also has `other`. */
static double beside(const char *other)
{
    NumberStyle style = {.decimal = '.'};
    double number = 0;
    number_parse("1,234", &style, &number);
    number_parse(other, &style, &number);
    number_style_revise(&style, ';');
    return number_parse("1,234", &style, &number) == PARSED ? number : EMPTY;
}

START_TEST(three_digits_after_a_mark_go_by_the_files_other_numbers)
{
    ck_assert_near(beside("2,5"), 1.234);
    ck_assert_near(beside("2.5"), 1234);
    ck_assert_near(beside("1,000,000"), 1234);
    ck_assert(is_empty(beside("25")));
}
END_TEST

SUITE(number, numbers_and_durations_in_every_usual_spelling, what_is_no_number_is_not_read_as_one,
      three_digits_after_a_mark_go_by_the_files_other_numbers)
