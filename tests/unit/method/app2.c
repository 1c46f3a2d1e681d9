#include "unit/suites.h"

#include "method/standard/app2_speeds.h"

/* ∛0.729 is 0.9. */
static Series series_with(Plant plant)
{
    return (Series){.speed_kn = {18, 19, 20},
                    .speed_factor = 0.95,
                    .power_factor = 0.729,
                    .plant = plant,
                    .minimum_laden_kn = EMPTY,
                    .minimum_ballast_kn = EMPTY};
}

START_TEST(the_assigned_speed_is_the_technical_one_times_the_factor)
{
    Series series = series_with(PLANT_UNSTATED);
    ck_assert_near(assigned_speed(&series, LOAD_BALLAST), 19);
}
END_TEST

START_TEST(each_plant_has_its_coefficient_and_twins_go_by_one_engine)
{
    static const double all_engines_kn[] = {16, 15, 14, 16, 15, 14};
    static const double minimum_kn[] = {16, 15, 14, 13, 12, 11};
    for (Plant plant = PLANT_1ME_FPP; plant < PLANT_UNSTATED; plant++) {
        Series series = series_with(plant);
        ck_assert_near(app2_minimum_speed(&series, LOAD_LADEN, false), all_engines_kn[plant]);
        ck_assert_near(minimum_speed(&series, LOAD_LADEN), minimum_kn[plant]);
    }
}
END_TEST

START_TEST(the_departments_own_minimum_comes_first)
{
    Series series = series_with(PLANT_UNSTATED);
    series.minimum_laden_kn = 12.5;
    ck_assert_near(minimum_speed(&series, LOAD_LADEN), 12.5);
    ck_assert(is_empty(minimum_speed(&series, LOAD_BALLAST)));
}
END_TEST

START_TEST(power_goes_by_the_cube_up_to_the_built_power)
{
    Series series = series_with(PLANT_UNSTATED);
    ck_assert_near(cubic_power_share(&series, LOAD_UNSTATED, 9), 0.729 / 8);
    ck_assert_near(cubic_power_share(&series, LOAD_BALLAST, 30), 1);
}
END_TEST

START_TEST(zones_that_overlap_are_left_by_the_last_edge)
{
    Zones zones = {(Zone[]){{12.5, 13}, {12, 12.6}}, 2};
    ck_assert_near(speed_above_zones(zones, 12.1), 13);
    ck_assert_near(speed_above_zones(zones, 12), 12);
}
END_TEST

SUITE(app2, the_assigned_speed_is_the_technical_one_times_the_factor,
      each_plant_has_its_coefficient_and_twins_go_by_one_engine,
      the_departments_own_minimum_comes_first, power_goes_by_the_cube_up_to_the_built_power,
      zones_that_overlap_are_left_by_the_last_edge)
