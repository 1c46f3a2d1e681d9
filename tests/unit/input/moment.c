#include "unit/suites.h"

START_TEST(one_moment_in_every_usual_spelling)
{
    static const char *const cases[] = {"2025-03-14 00:00",
                                        "2025-03-14",
                                        "14.03.2025",
                                        "14.3.25 0:00:00",
                                        "13.03.2025 24:00",
                                        "14/03/2025",
                                        "3/14/25 12:00 AM",
                                        "2025/03/14",
                                        "14-Mar-25",
                                        "March 14th, 2025",
                                        "Fri, 14 Mar 2025",
                                        "14 марта 2025 г.",
                                        "14 мар. 2025",
                                        "20250314",
                                        "45730",
                                        "45730,000001",
                                        "2025-03-14T03:00+03:00",
                                        "2025-03-13 8:30 pm -0330",
                                        "2025-03-14T00:00:00.000Z",
                                        "14.03.2025 03:00 МСК"};
    for (size_t i = 0; i < COUNT(cases); i++) {
        Moment moment;
        Parse parse = moment_parse(cases[i], &(DateStyle){.order = DATES_UNSTATED}, &moment);
        ck_assert_msg(parse == PARSED && moment.day + moment.clock - moment.offset == 1741910400,
                      "%s", cases[i]);
    }
}
END_TEST

START_TEST(what_is_no_moment_is_refused)
{
    static const char *const cases[] = {
        "2025-02-29",          "31.04.2025", "03.14.2025", "2025-03-14 24:01",
        "2025-03-14 12:60",    "14.03",      "14.03.0225", "2025-03-14 13:00 PM",
        "2025-03-14 12:00+15", "yesterday",  "12"};
    for (size_t i = 0; i < COUNT(cases); i++)
        ck_assert_msg(moment_parse(cases[i], &(DateStyle){.order = DATES_UNSTATED}, &(Moment){0}) ==
                          NOT_PARSED,
                      "%s", cases[i]);
}
END_TEST

START_TEST(a_slashed_date_waits_for_its_order)
{
    DateStyle style = {.order = DATES_UNSTATED};
    Moment moment;
    ck_assert_int_eq(moment_parse("03/04/2025", &style, &moment), AMBIGUOUS);
    ck_assert(!date_style_revise(&style));
    moment_parse("03/13/2025", &style, &moment);
    ck_assert(date_style_revise(&style) && moment_parse("03/04/2025", &style, &moment) == PARSED);
    ck_assert_str_eq(date_text(moment.day).text, "2025-03-04");
}
END_TEST

START_TEST(months_as_offices_and_spreadsheets_write_them)
{
    static const char *const cases[] = {"2025-03", "03.2025",    "март 2025 г.", "Mar-25",
                                        "мар.25",  "01.03.2025", "45717"};
    for (size_t i = 0; i < COUNT(cases); i++) {
        Month month = 0;
        Parse parse =
            month_parse(cases[i], &(DateStyle){.order = DATES_UNSTATED}, &month, &(bool){false});
        ck_assert_msg(parse == PARSED && month == month_make(2025, 3), "%s", cases[i]);
    }
}
END_TEST

SUITE(moment, one_moment_in_every_usual_spelling, what_is_no_moment_is_refused,
      a_slashed_date_waits_for_its_order, months_as_offices_and_spreadsheets_write_them)
