#include "unit/suites.h"

#include "method/standard/app5_norm.h"

/* Round figures: V̄ = 1 − 76 / 400 = 0.81, so C̄ = 0.9⁵ = 0.59049 and C′ = 0.5. */
static Account round_month(void)
{
    return (Account){.capacity_t = 10000,
                     .power_kw = 10000,
                     .norm_main = 0.24,
                     .norm_aux = 0.03,
                     .norm_port = 0.02,
                     .operation = {400, 248, 4860, 500, 0.295245},
                     .savings.time_gain_h = 76};
}

START_TEST(items_3_to_6)
{
    Account month = round_month();
    App5 steps = app5_work_out(&month);
    ck_assert_near(app5_time_gain(120, 1500, 15), 20);
    ck_assert_near(steps.speed_ratio, 0.81);
    ck_assert_near(steps.port_ratio, 0.62); /* 0.81 × 248 / 324 */
    ck_assert_near(steps.power_ratio, 0.59049);
    ck_assert_near(steps.corrected_speed_kn, 15);   /* 12.15 / 0.81 */
    ck_assert_near(steps.corrected_port_factor, 1); /* 0.62 / 0.62 */
    ck_assert_near(steps.corrected_power_factor, 0.5);
}
END_TEST

START_TEST(items_7_to_11)
{
    Account month = round_month();
    App5 steps = app5_work_out(&month);
    ck_assert_near(steps.corrected_rate, 171.7 / 15); /* (0.12 + 0.03 + 0.02) / 15 × 1010 */
    ck_assert_near(steps.corrected_norm_t, 556.308);  /* 48.6 × H′ */
    ck_assert_near(steps.norm_t, 457.565552);         /* 10.1 × (0.1008588 × 400 + 4.96) */
    ck_assert_near(steps.tonnes.result, 56.308);
    ck_assert_near(steps.tonnes.economy, 98.742448);
    ck_assert_near(steps.tonnes.technical, -42.434448);
    ck_assert_near(steps.percent.result, 100 * (1 - 500 / 556.308));
    ck_assert_near(steps.percent.economy, 100 * (1 - 457.565552 / 556.308));
}
END_TEST

START_TEST(an_overburn_is_credited_nothing)
{
    Account month = round_month();
    month.operation.fuel_std_t = 560;
    App5 steps = app5_work_out(&month);
    ck_assert_near(steps.tonnes.result, -3.692);
    ck_assert(steps.tonnes.economy == 0 && is_empty(steps.tonnes.technical));
}
END_TEST

START_TEST(a_month_with_no_port_time_or_no_steaming_has_figures)
{
    ck_assert_near(app5_port_ratio(76, 400, 0), 0);
    Account month = round_month();
    month.operation = (Operation){.port_h = 720, .fuel_std_t = 100};
    month.savings.time_gain_h = 0;
    App5 steps = app5_work_out(&month);
    ck_assert(steps.speed_ratio == 1 && steps.port_ratio == 1 && steps.tonnes.economy == 0);
    ck_assert_near(steps.corrected_norm_t, 145.44); /* 10.1 × 0.02 × 720 */
}
END_TEST

static double long_form_t(const Account *month, double speed_kn, double port_factor,
                          double power_factor)
{
    double rate =
        (power_factor * month->norm_main + month->norm_aux + port_factor * month->norm_port) *
        month->power_kw / (month->capacity_t * speed_kn) * 1.01e3;
    return month->capacity_t * month->operation.miles * rate * 1e-6;
}

START_TEST(the_long_and_short_forms_agree)
{
    uint64_t seed = 5;
    for (int i = 0; i < 5000; i++) {
        Account month = round_month();
        Operation *done = &month.operation;
        month.capacity_t = random_between(&seed, 500, 200000);
        month.power_kw = random_between(&seed, 500, 60000);
        month.norm_main = random_between(&seed, 0.15, 0.3);
        done->underway_h = random_between(&seed, 1, 700);
        done->port_h = 744 - done->underway_h;
        done->miles = done->underway_h * random_between(&seed, 5, 25);
        done->power_factor = random_between(&seed, 0.1, 1);
        double gain_h = month.savings.time_gain_h =
            done->underway_h * random_between(&seed, 0, 0.6);

        double speed_kn = done->miles / done->underway_h;
        double port_factor = done->port_h / done->underway_h;
        double speed_ratio = 1 - gain_h / done->underway_h;
        double port_ratio = speed_ratio / (1 + gain_h / done->port_h);
        App5 steps = app5_work_out(&month);
        ck_assert_near(steps.norm_t,
                       long_form_t(&month, speed_kn, port_factor, done->power_factor));
        ck_assert_near(steps.corrected_norm_t,
                       long_form_t(&month, speed_kn / speed_ratio, port_factor / port_ratio,
                                   done->power_factor / pow(speed_ratio, 2.5)));
    }
}
END_TEST

SUITE(app5, items_3_to_6, items_7_to_11, an_overburn_is_credited_nothing,
      a_month_with_no_port_time_or_no_steaming_has_figures, the_long_and_short_forms_agree)
