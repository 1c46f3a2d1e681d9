#include "input/cell/position.h"
#include "unit/suites.h"

static const char *const OFF_MAPUTO[] = {"25-59S / 032-36E",
                                         "25°59'S 32°36'E",
                                         "S 25 59, E 32 36",
                                         "2559S 03236E",
                                         "-25.98333, 32.6",
                                         "−25,98333; 32,6",
                                         "-25.98333,32.6",
                                         "25°59'00\" ю. ш., 32°36' в. д.",
                                         "Lat 25-59.0 S Long 32-36.0 E"};

START_TEST(one_place_is_read_in_every_spelling)
{
    for (size_t i = 0; i < COUNT(OFF_MAPUTO); i++) {
        Position position = position_parse(OFF_MAPUTO[i]);
        ck_assert_msg(fabs(position.latitude + 25 + 59.0 / 60) + fabs(position.longitude - 32.6) <
                          1e-5,
                      "%s", OFF_MAPUTO[i]);
    }
}
END_TEST

static const char *const NOT_POSITIONS[] = {
    "",          "RICHARDS BAY",  "25-59",         "berth 12 N",        "25-61S 032-36E",
    "95.1 30.2", "25-59S 032-36", "25-59S 32-36N", "25.59.5S 32.36.0E", "N",
    "N E"};

START_TEST(anything_else_is_no_position)
{
    for (size_t i = 0; i < COUNT(NOT_POSITIONS); i++)
        ck_assert_msg(!position_is_known(position_parse(NOT_POSITIONS[i])), "%s", NOT_POSITIONS[i]);
}
END_TEST

START_TEST(the_two_halves_may_come_apart)
{
    Position position = position_parse_parts("59°55,5' с.ш.", "-0 30");
    ck_assert_double_eq_tol(position.latitude, 59.925, 1e-9);
    ck_assert_double_eq_tol(position.longitude, -0.5, 1e-9);
    position = position_parse_parts("(12.5)", "30.25-");
    ck_assert(position.latitude == -12.5 && position.longitude == -30.25);
    ck_assert(position_parse_parts("10", "194.25").longitude == -165.75);
    ck_assert(!position_is_known(position_parse_parts("10", "194.25 E")));
    ck_assert(!position_is_known(position_parse_parts("59.9", "")));
}
END_TEST

SUITE(position, one_place_is_read_in_every_spelling, anything_else_is_no_position,
      the_two_halves_may_come_apart)
