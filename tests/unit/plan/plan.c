#include "unit/suites.h"

#include "plan/arrival.h"
#include "plan/electric.h"
#include "plan/optimum.h"
#include "plan/voyage.h"

START_TEST(arrival_leaves_a_reserve)
{
    ck_assert_near(arrival_work_out(2160, 240, EMPTY).speed_kn, 10);
    ck_assert_near(arrival_work_out(2160, 240, 60).speed_kn, 12);
}
END_TEST

START_TEST(the_optimum_agrees_with_the_power_laws_closed_form)
{
    uint64_t seed = 8;
    for (int trial = 0; trial < 200; trial++) {
        CostModel model = {.miles = 5000, .speeds = {8, 20}};
        model.power_factor = random_between(&seed, 0.2, 1);
        model.power_exponent = random_between(&seed, 2.5, 3.5);
        model.price = random_between(&seed, 200, 900);
        model.hourly_cost = random_between(&seed, 300, 3000);
        double free_kn = pow(1000 * model.hourly_cost /
                                 (model.price * model.power_factor * (model.power_exponent - 1)),
                             1 / model.power_exponent);
        Optimum optimum;
        ck_assert(optimum_find(&model, &optimum));
        ck_assert_double_eq_tol(optimum.best.speed_kn, fmin(fmax(free_kn, 8), 20), 1e-5);
        ck_assert_int_eq(optimum.limit, free_kn < 8    ? LIMIT_LOWEST
                                        : free_kn > 20 ? LIMIT_HIGHEST
                                                       : LIMIT_NONE);
    }
}
END_TEST

START_TEST(each_port_of_a_voyage_has_its_own_figures)
{
    /* 0.512 × 15.625 kn is 8 m/s, so the main engine gives 7 × 512 / 0.7 = 5120 kW. */
    Voyage voyage = {.speed_kn = 15.625,
                     .resistance = 7,
                     .miles = 1625,
                     .ports = {{62.5, 1, GEAR_SHIP, 2}, {0, 2, GEAR_SHORE, 0}},
                     .sfoc_main = 0.2,
                     .sfoc_generator = 0.25,
                     .station = STATION_SHAFT,
                     .generator_kw = 400,
                     .boiler_kg_h = 50};
    VoyagePlan plan = voyage_work_out(&voyage);
    ck_assert_near(plan.stages[0].diesel_t, 24 * (200 + 50) / 1e3);
    ck_assert_near(plan.stages[1].diesel_t, 2 * (512 + 200 + 50) / 1e3);
    ck_assert_near(plan.stages[2].diesel_t, 4 * 5420 * 0.2 / 1e3);
    ck_assert_near(plan.stages[3].heavy_t, 100 * 5420 * 0.2 / 1e3);
    ck_assert_near(plan.stages[6].diesel_t, 48 * (100 + 50) / 1e3);
}
END_TEST

/* 1 m/s, a waterline of 100 m, ψ = 1 and a volume of 1000 m³: 7.36 kW of towing power on one shaft.
 */
static Drive round_drive(void)
{
    return (Drive){.speed_kn = 1 / 0.515,
                   .deadweight_t = 1025,
                   .displacement_factor = 1,
                   .length_m = 97,
                   .beam_m = 20,
                   .block_coefficient = 0.5,
                   .papmel_c = 1,
                   .shafts = 2,
                   .wake = 0.2,
                   .propeller_m = 1,
                   .blades = 4,
                   .main_kw = 1000,
                   .main_rpm = 1000,
                   .generator_kva = 125,
                   .cos_phi = 0.8};
}

START_TEST(twin_screws_lose_thrust_by_their_supports)
{
    Drive drive = round_drive();
    ck_assert_near(electric_work_out(&drive).papmel_kw, 7.36 * 1.05 / 0.81);
    drive.shaft_support = SUPPORT_BRACKETS;
    ck_assert_near(electric_work_out(&drive).papmel_kw, 7.36 * 1.05 / 0.8);
}
END_TEST

START_TEST(the_fewest_generators_run_that_stay_under_their_limit)
{
    static const double cases[][2] = {{84, 1},  {86, 2},  {169, 2}, {171, 3},
                                      {260, 3}, {262, 4}, {359, 4}, {361, 5}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        Drive drive = round_drive();
        drive.resistance_kilonewton = cases[i][0]; /* and so kW, on sets of 100 kW */
        ck_assert_near(electric_work_out(&drive).generators_running, cases[i][1]);
    }
}
END_TEST

SUITE(plan, arrival_leaves_a_reserve, the_optimum_agrees_with_the_power_laws_closed_form,
      each_port_of_a_voyage_has_its_own_figures, twin_screws_lose_thrust_by_their_supports,
      the_fewest_generators_run_that_stay_under_their_limit)
