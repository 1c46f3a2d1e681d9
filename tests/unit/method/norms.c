#include "unit/fleet.h"

#include "method/check/medians.h"
#include "method/check/obstacles.h"
#include "method/check/price_checks.h"
#include "method/outlook/norm_draft.h"
#include "method/outlook/norms.h"
#include "model/pending.h"

#define ck_assert_about(value, expected) ck_assert_double_eq_tol(value, expected, 1e-4)

/* The registry, to make a slip in. Curved is its first series, and Normed its second. */
static Registry *start(void)
{
    fleet_start((Tables){0});
    return fleet.rulebook->registry;
}

static const MonthResult *april_of(size_t ship, int full_days)
{
    SEND_DAYS(ship, APRIL, {10, ECONOMY}, {full_days, FULL}, {20 - full_days, PORT});
    return fleet_month(ship, APRIL);
}

static size_t norm_doubts(const MonthResult *month)
{
    return count_findings(&month->findings, FINDING_NORM_VS_LOGS);
}

static void rule(const Finding *finding, RulingKind kind)
{
    LIST_ADD(&fleet.rulings, (Ruling){kind, 1, finding->doubt.rows, finding->doubt.what_if_figure});
}

START_TEST(a_median_weighs_its_samples_and_passes_over_empty_ones)
{
    static const struct {
        Sample samples[4];
        double median;
    } cases[] = {{{{3, 1}, {1, 1}, {2, 1}, {EMPTY, 9}}, 2},
                 {{{4, 1}, {1, 1}, {2, 1}, {3, 1}}, 2.5},
                 {{{1, 2}, {2, 2}, {3, 2}, {9, 24}}, 9}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        Samples samples = {0};
        for (size_t j = 0; j < COUNT(cases[i].samples); j++)
            LIST_ADD(&samples, cases[i].samples[j]);
        ck_assert_near(samples_take_median(&samples), cases[i].median);
    }
    ck_assert(is_empty(samples_take_median(&(Samples){0})));
}
END_TEST

START_TEST(the_assigned_speed_may_be_4_percent_above_the_logged_and_8_below)
{
    static const struct {
        double factor;
        int full_days;
        size_t doubts;
    } cases[] = {{1, 10, 0},     {1.039, 10, 0}, {1.041, 10, 1}, {0.921, 10, 0},
                 {0.919, 10, 1}, {1.079, 9, 0},  {1.081, 3, 1},  {1.1, 2, 0}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        start()->series.items[1].speed_factor = cases[i].factor;
        ck_assert_uint_eq(norm_doubts(april_of(DELTA, cases[i].full_days)), cases[i].doubts);
    }
}
END_TEST

START_TEST(a_wrong_speed_holds_all_that_it_adds_and_a_strike_takes_the_logged_one)
{
    start();
    double honest_t = april_of(DELTA, 10)->account.savings.saving_t;
    start()->series.items[1].speed_factor = 1.05;
    const MonthResult *april = april_of(DELTA, 10);
    const Finding *doubt = one_finding(&april->findings, FINDING_NORM_VS_LOGS);
    ck_assert_near(doubt->norm.assigned_kn, 21);
    ck_assert_near(doubt->norm.logged_kn, 20);
    ck_assert_near(april->account.savings.saving_t - april->account.held_t, honest_t);
    ck_assert(!is_empty(april->account.power_index));
    rule(doubt, RULING_STRIKE);
    ck_assert_near(fleet_month(DELTA, APRIL)->account.savings.saving_t, honest_t);
}
END_TEST

START_TEST(earlier_months_lend_their_hours_and_all_share_one_doubt)
{
    start()->series.items[0].speed_factor = 0.9;
    SEND_DAYS(ALFA, MARCH, {5, FULL}, {26, PORT});
    const MonthResult *march = fleet_month(ALFA, MARCH);
    ck_assert_uint_eq(norm_doubts(march), 0);
    LIST_ADD(&fleet.earlier, march->logged);
    const Finding *alfas = one_finding(&april_of(ALFA, 5)->findings, FINDING_NORM_VS_LOGS);
    SEND_DAYS(BRAVO, MAY, {11, ECONOMY}, {20, FULL});
    const Finding *bravos = one_finding(&fleet_month(BRAVO, MAY)->findings, FINDING_NORM_VS_LOGS);
    ck_assert_str_eq(alfas->doubt.id.text, bravos->doubt.id.text);
    /* At 18 kn the curve has 0.08 t a mile, and at 20 kn 0.1. */
    ck_assert_near(alfas->doubt.could_gain_t, 3600 * 0.02);
    Pending pending = {0};
    pending_add_doubts(&pending, fleet_books("2025"));
    ck_assert_near(one_finding(&pending.doubts, FINDING_NORM_VS_LOGS)->doubt.could_gain_t,
                   (3600 + 3960) * 0.02);
    pending_free(&pending);
}
END_TEST

START_TEST(norms_that_no_month_meets_are_doubted)
{
    /* April burns 200 + 480 + 60 t, and its norm is 1.01 × (202.5 + 480 + 60) t. */
    const double ratio = 740 / (1.01 * 742.5);
    static const double slips[] = {0.735, 0.9, 1.1, 1.25};
    for (size_t i = 0; i < COUNT(slips); i++) {
        Series *series = &start()->series.items[1];
        series->norm_main *= slips[i];
        series->norm_port *= slips[i];
        const MonthResult *april = april_of(DELTA, 10);
        ck_assert_uint_eq(norm_doubts(april), i == 0 || i == 3);
        if (norm_doubts(april) > 0)
            ck_assert_near(
                one_finding(&april->findings, FINDING_NORM_VS_LOGS)->norm.burnt_over_norm,
                ratio / slips[i]);
    }
}
END_TEST

START_TEST(a_curve_with_one_wrong_point_holds_all_that_it_credits)
{
    static const struct {
        size_t point; /* 1 is at 15 kn, and 2 at 20 */
        double slip;
        double held_t;
    } cases[] = {{2, 1.2, 0}, {2, 10, 3600 * 0.95}, {1, 0.1, 3600 * 0.095}, {1, 0.8, 3600 * 0.06}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        start()->points.items[cases[i].point].fuel_t_per_mile *= cases[i].slip;
        ck_assert_near(april_of(ALFA, 10)->account.held_t, cases[i].held_t);
    }
}
END_TEST

START_TEST(a_mode_that_burns_as_at_full_speed_is_doubted)
{
    /* At 18 kn, full power is 1.37 times what the speed needs: no row is doubted alone. */
    start();
    SEND_DAYS(ALFA, APRIL, {3, "economy,laden,432,8000,47"}, {10, FULL},
              {3, "economy,laden,432,8000,46"}, {14, PORT});
    const Finding *doubt = one_finding(&fleet_month(ALFA, APRIL)->findings, FINDING_ECONOMY_FUEL);
    ck_assert(doubt->line == 2 && doubt->last_line == 4);
    ck_assert_near(doubt->at_stake_t, 3 * 432 * (0.1 - 0.08));
}
END_TEST

START_TEST(a_doubted_row_shapes_the_usual_only_once_it_is_confirmed)
{
    start();
    SEND_DAYS(ALFA, APRIL, {10, ECONOMY}, {1, "economy,laden,360,8000,48"}, {19, FULL});
    const MonthResult *open = fleet_month(ALFA, APRIL);
    ck_assert_near(open->account.power_index, 1);
    rule(one_finding(&open->findings, FINDING_ECONOMY_POWER), RULING_STRIKE);
    ck_assert_near(fleet_month(ALFA, APRIL)->account.power_index, 1);
    fleet.rulings.items[0].kind = RULING_CONFIRM;
    ck_assert_near(fleet_month(ALFA, APRIL)->account.power_index,
                   (33750.0 + 20 * 8000) / (11 * 3375 + 19 * 8000));
}
END_TEST

START_TEST(trifles_need_no_ruling_while_together_they_stay_within_the_floor)
{
    /* The gale is worth 18 t. */
    const Days gale = {1, "economy,laden,360,8000,48"};
    const Days wrong_load = {1, "economy,laden,477.6,7900,46", .cargo_t = "100"};

    for (int economy_days = 1; economy_days <= 10; economy_days += 9) {
        /* In ballast the wrong load's day saves 477.6 × 0.0005 t in place of 477.6 × 0.001. */
        start();
        Days days[20] = {{economy_days, ECONOMY}, {1, PORT}, gale};
        for (size_t i = 0; i < 5; i++) {
            days[3 + 2 * i] = (Days){1, PORT};
            days[4 + 2 * i] = wrong_load;
        }
        days[13] = (Days){18 - economy_days, PORT};
        fleet_send_days(ALFA, APRIL, days);
        bool are_waived = economy_days == 10; /* 2% of 18 t is less than their 1.194 t */
        ck_assert_about(fleet_month(ALFA, APRIL)->account.held_t, are_waived ? 18 : 19.194);
        Pending pending = {0};
        pending_add_doubts(&pending, fleet_books("2025"));
        ck_assert_uint_eq(pending.doubts.count, are_waived ? 1 : 6);
        pending_free(&pending);
    }
}
END_TEST

START_TEST(the_review_has_the_logs_own_saving_beside_the_credit)
{
    start()->series.items[0].speed_factor = 0.95;
    const MonthResult *months[] = {april_of(ALFA, 10), april_of(BRAVO, 9)};
    LoggedMonths logged = {0};
    Modes modes = {0};
    for (size_t i = 0; i < COUNT(months); i++) {
        LIST_ADD(&logged, months[i]->logged);
        LIST_ADD(&modes, months[i]->modes.items[0]);
    }
    Books *books = fleet_books("2025");
    norms_review(books, &logged, &modes);
    const NormRow *rows = books->norms.items;
    ck_assert(books->norms.count == 3 && rows[2].ship == NO_SHIP);
    ck_assert_near(rows[0].assigned_kn, 19);
    ck_assert_near(rows[0].logged_kn, 20);
    ck_assert_near(rows[0].saving_t, 3600 * (0.09 - 0.05));
    ck_assert_near(rows[0].saving_at_logged_t, 180);
    /* 3,600 miles at 0.1 t, less 200 t burnt, and 60 h of standing at 0.25 t. */
    ck_assert_about(rows[0].measured_t, 360 - 200 + 15);
    ck_assert(rows[1].full_h == 216 && is_empty(rows[1].logged_kn) && is_empty(rows[1].measured_t));
    ck_assert_near(rows[2].full_h, 456);
    ck_assert_about(rows[2].measured_t, 350);
    LIST_FREE(&logged);
    LIST_FREE(&modes);
}
END_TEST

START_TEST(a_series_with_no_norms_credits_nothing_and_is_drafted_from_its_logs)
{
    Series *series = &start()->series.items[1];
    series->speed_kn[0] = series->speed_kn[1] = series->speed_kn[2] = series->speed_factor = EMPTY;
    series->norm_main = series->norm_aux = series->norm_port = series->power_factor = EMPTY;
    MonthResult april = *april_of(DELTA, 10);
    ck_assert(april.account.savings.saving_t == 0 && april.account.operation.miles == 8400);
    ck_assert_uint_eq(april.account.holds, finding_hold(FINDING_NO_NORMS));
    NormDraft draft = norm_draft(series, &(LoggedMonths){&april.logged, 1, 1});
    ck_assert_near(draft.series.speed_kn[LOAD_LADEN] * draft.series.speed_factor, 20);
    /* The days give 0.025 and (2,000 − 250 kg/h) / 8,000 kW = 0.219. By those April takes
     * 0.219 × 2,730 + 0.25 × 720 = 777.87 t, and it burnt 740: 0.9513 of that. */
    ck_assert_near(draft.series.norm_port, 0.0238);
    ck_assert_near(draft.series.power_factor, 0.8);
    ck_assert_near(draft.series.norm_main, 0.208);
    for (size_t i = 0; i < draft.count; i++)
        if (draft.figures[i].offset == offsetof(Series, speed_kn[LOAD_BALLAST]))
            ck_assert_int_eq(draft.figures[i].source, FIGURE_USUAL);
}
END_TEST

START_TEST(a_price_is_judged_by_the_year_before_and_holds_what_rests_on_it)
{
    static const struct {
        const char *prices;
        bool holds_months;
        bool holds_year;
    } cases[] = {
        {"year,grade,price\n2024,standard,1000\n2025,standard,2000\n", false, false},
        {"year,grade,price\n2024,standard,10000\n2025,standard,1200\n", true, true},
        {"year,grade,price\n2023,standard,900\n2024,standard,1000\n2025,standard,120\n", false,
         true},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        fleet_start((Tables){.prices = cases[i].prices});
        fleet_credit(ALFA, APRIL, 100);
        Books *books = fleet_books("2025");
        Findings doubts = {0};
        prices_doubt(fleet.registry, &doubts);
        prices_hold(books, &doubts);
        Closable april = closing_survey(books, period_holding(PERIOD_MONTH, APRIL), &(Refusals){0});
        Closable december =
            closing_survey(books, period_holding(PERIOD_MONTH, NOVEMBER + 1), &(Refusals){0});
        ck_assert(closable_is_barred(&april) == cases[i].holds_months);
        ck_assert(closable_is_barred(&december) == cases[i].holds_year);
        LIST_FREE(&doubts);
    }
}
END_TEST

SUITE(norms, a_median_weighs_its_samples_and_passes_over_empty_ones,
      the_assigned_speed_may_be_4_percent_above_the_logged_and_8_below,
      a_wrong_speed_holds_all_that_it_adds_and_a_strike_takes_the_logged_one,
      earlier_months_lend_their_hours_and_all_share_one_doubt,
      norms_that_no_month_meets_are_doubted, a_curve_with_one_wrong_point_holds_all_that_it_credits,
      a_mode_that_burns_as_at_full_speed_is_doubted,
      a_doubted_row_shapes_the_usual_only_once_it_is_confirmed,
      trifles_need_no_ruling_while_together_they_stay_within_the_floor,
      the_review_has_the_logs_own_saving_beside_the_credit,
      a_series_with_no_norms_credits_nothing_and_is_drafted_from_its_logs,
      a_price_is_judged_by_the_year_before_and_holds_what_rests_on_it)
