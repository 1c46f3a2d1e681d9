#include "unit/suites.h"

#include "method/standard/app8_curve.h"

/* In standard fuel: 0.12, 0.06, 0.09 and 0.15 t a mile. */
static const CurvePoint POINTS[] = {
    {.speed_kn = 8, .fuel_t_per_mile = 0.08, .calorific_factor = 1.5},
    {.speed_kn = 10, .fuel_t_per_mile = 0.04, .calorific_factor = 1.5},
    {.speed_kn = 14, .fuel_t_per_mile = 0.06, .calorific_factor = 1.5},
    {.speed_kn = 16, .fuel_t_per_mile = 0.10, .calorific_factor = 1.5},
};
static const Curve CURVE = {POINTS, COUNT(POINTS)};

static Mode priced(double speed_kn, double assigned_kn, Curve curve)
{
    Mode mode = {.hours = 100, .miles = 100 * speed_kn, .assigned_kn = assigned_kn};
    app8_work_out(&mode, curve);
    return mode;
}

START_TEST(the_curve_is_straight_between_its_points_and_ends_at_them)
{
    ck_assert_near(app8_fuel_per_mile(CURVE, 11), 0.0675);
    ck_assert_near(app8_fuel_per_mile(CURVE, 16), 0.15);
    ck_assert(is_empty(app8_fuel_per_mile(CURVE, 16.001)) &&
              is_empty(app8_fuel_per_mile(CURVE, 7.999)));
}
END_TEST

START_TEST(a_mode_saves_its_miles_times_the_difference)
{
    ck_assert_near(priced(12, 15, CURVE).saving_curve_t, 54); /* 1200 × (0.12 − 0.075) */
}
END_TEST

START_TEST(otherwise_it_earns_nothing_and_says_why)
{
    const Mode modes[] = {priced(12, 15, (Curve){0}), priced(12, 17, CURVE), priced(7, 15, CURVE),
                          priced(8, 14, CURVE)};
    const CurveVerdict verdicts[] = {CURVE_MISSING, CURVE_OUT_OF_RANGE, CURVE_OUT_OF_RANGE,
                                     CURVE_NO_SAVING};
    for (size_t i = 0; i < COUNT(modes); i++)
        ck_assert(modes[i].saving_curve_t == 0 && modes[i].curve_verdict == verdicts[i]);
}
END_TEST

SUITE(app8, the_curve_is_straight_between_its_points_and_ends_at_them,
      a_mode_saves_its_miles_times_the_difference, otherwise_it_earns_nothing_and_says_why)
