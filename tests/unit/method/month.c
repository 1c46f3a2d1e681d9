#include "unit/suites.h"

#include "method/month.h"
#include "method/overlap/timeline.h"

enum { MARCH = 12 * 2025 + 2 };

static const ParsedVersion PARSED_VERSION = {.path = "log.csv"};

/* Days count from 1 March. The grades are in order of name: hfo, then mgo. */
static Entry entry_of(int first_day, int end_day, Activity activity, Load load, double miles,
                      double power_kw, double hfo_t, double mgo_t)
{
    Time start = month_start(MARCH) - DAY;
    return (Entry){
        .header = {start + first_day * DAY, start + end_day * DAY, .parsed = &PARSED_VERSION},
        .underway_h = EMPTY,
        .port_h = EMPTY,
        .stated_h = EMPTY,
        .unread_fuel = "",
        .miles = miles,
        .cargo_t = EMPTY,
        .power_kw = power_kw,
        .fuel_t = {hfo_t, mgo_t},
        .grade = {0, 1},
        .burns = 2,
        .activity = activity,
        .load = load,
        .voyage = "",
        .note = ""};
}

static Entries worked_example(void)
{
    Entries log = {0};
    LIST_ADD(&log, entry_of(1, 5, ACTIVITY_PORT, LOAD_LADEN, 0, 0, 0, 11));
    LIST_ADD(&log, entry_of(5, 10, ACTIVITY_FULL, LOAD_LADEN, 1824, 5700, 113, 17.6));
    LIST_ADD(&log, entry_of(10, 13, ACTIVITY_ECONOMY, LOAD_LADEN, 950, 3750, 44.5, 10.6));
    LIST_ADD(&log, entry_of(13, 15, ACTIVITY_ECONOMY, LOAD_LADEN, 610, 3350, 26.6, 7));
    LIST_ADD(&log, entry_of(15, 16, ACTIVITY_REDUCED, LOAD_LADEN, 240, 4200, 16.9, 3.5));
    LIST_ADD(&log, entry_of(16, 23, ACTIVITY_PORT, LOAD_BALLAST, 0, 0, 0, 19.4));
    LIST_ADD(&log, entry_of(23, 27, ACTIVITY_ECONOMY, LOAD_BALLAST, 1344, 3700, 58.8, 14.1));
    LIST_ADD(&log, entry_of(27, 32, ACTIVITY_PORT, LOAD_BALLAST, 0, 0, 0, 13.9));
    return log;
}

/* Ладога's March. Of its modes, only the count is left. */
static Account account_for(const Entries *log)
{
    Rulebook rulebook = {0};
    Timeline whole = {0};
    Timeline part = {0};
    MonthResult result = {0};
    ck_assert(fixture_rulebook(&rulebook, NULL, 0));
    MonthFacts facts = {registry_find_ship(rulebook.registry, "Ладога"), MARCH, .log = &part,
                        .history = {EMPTY, EMPTY}, .copy_of = NO_SHIP};
    ck_assert(registry_terms(rulebook.registry, facts.ship, MARCH, &facts.terms));
    timeline_build(log, &whole);
    timeline_cut(&whole, MARCH, &part);
    month_work_out(&facts, &result);
    Account account = result.account;
    account.mode_count = result.modes.count;
    month_result_free(&result);
    LIST_FREE(&whole);
    LIST_FREE(&part);
    rulebook_free(&rulebook);
    return account;
}

static Account account_for_one(Entry entry)
{
    return account_for(&(Entries){&entry, 1, 1});
}

static void assert_is_the_worked_example(const Entries *log)
{
    Account march = account_for(log);
    const double pairs[][2] = {{march.operation.underway_h, 360},
                               {march.operation.port_h, 384},
                               {march.operation.miles, 4968},
                               {march.operation.fuel_std_t, 496.721},
                               {march.savings.time_gain_h, 30.148607},
                               {march.savings.norm_t, 514.033440},
                               {march.savings.corrected_norm_t, 564.207160},
                               {march.savings.saving_t, 50.173720},
                               {march.savings.saving_curve_t, 57.201007},
                               {march.money, 1555385.333453},
                               {(double)march.mode_count, 2},
                               {march.holds, 0}};
    for (size_t i = 0; i < COUNT(pairs); i++)
        ck_assert_double_eq_tol(pairs[i][0], pairs[i][1], 1e-6);
}

START_TEST(the_worked_example)
{
    Entries log = worked_example();
    assert_is_the_worked_example(&log);
    LIST_FREE(&log);
}
END_TEST

static Entry part_of(Entry entry, Time start, Time end)
{
    double share = (double)(end - start) / (double)(entry.header.until - entry.header.at);
    entry.header.at = start;
    entry.header.until = end;
    entry.miles *= share;
    entry.fuel_t[0] *= share;
    entry.fuel_t[1] *= share;
    return entry;
}

START_TEST(splitting_rows_changes_nothing)
{
    uint64_t seed = 7;
    Entries log = worked_example();
    for (int trial = 0; trial < 100; trial++) {
        Entries split = {0};
        EACH (entry, &log) {
            for (Time start = entry->header.at, end = 0; start < entry->header.until; start = end) {
                Time length = hours_to_time(random_between(&seed, 0.1, 60));
                end = SMALLER(start + length, entry->header.until);
                LIST_ADD(&split, part_of(*entry, start, end));
            }
        }
        assert_is_the_worked_example(&split);
        LIST_FREE(&split);
    }
    LIST_FREE(&log);
}
END_TEST

START_TEST(a_gap_another_voyage_or_another_load_ends_a_mode)
{
    for (int change = 0; change < 3; change++) {
        Entries log = worked_example();
        Entry *second = &log.items[3];
        second->header.at += change == 0 ? HOUR : 0;
        second->voyage = change == 1 ? "12" : "";
        second->load = change == 2 ? LOAD_HALF : LOAD_LADEN;
        ck_assert_uint_eq(account_for(&log).mode_count, 3);
        LIST_FREE(&log);
    }
}
END_TEST

START_TEST(an_entry_is_split_at_the_months_end_by_time)
{
    Account march =
        account_for_one(entry_of(31, 35, ACTIVITY_ECONOMY, LOAD_LADEN, 1216, 3000, 40, 0));
    ck_assert_near(march.operation.miles, 304);
    ck_assert_near(march.operation.fuel_std_t, 13.7);
    ck_assert_near(march.savings.time_gain_h, 4); /* 24 − 304 / 15.2 */
}
END_TEST

START_TEST(a_mode_at_the_assigned_speed_or_at_none_is_no_economy_mode)
{
    ck_assert_near(account_for_one(entry_of(1, 2, ACTIVITY_ECONOMY, LOAD_LADEN, 364.8, 3000, 9, 0))
                       .savings.economy_h,
                   0);
    ck_assert_near(account_for_one(entry_of(1, 2, ACTIVITY_ECONOMY, LOAD_LADEN, 0, 3000, 9, 0))
                       .savings.time_gain_h,
                   0);
}
END_TEST

START_TEST(missing_power_is_estimated_and_repairs_are_left_out)
{
    Account march = account_for_one(entry_of(1, 2, ACTIVITY_FULL, LOAD_LADEN, 192, EMPTY, 9, 0));
    ck_assert_near(march.operation.power_factor, 0.85 / 8); /* at half of 16 kn */
    ck_assert_int_eq(march.power_source, POWER_ESTIMATED);
    march = account_for_one(entry_of(1, 32, ACTIVITY_REPAIR, LOAD_LADEN, 5, 0, 9, 0));
    ck_assert(march.operation.port_h + march.operation.miles + march.operation.fuel_std_t == 0 &&
              march.coverage == 1);
}
END_TEST

SUITE(month, the_worked_example, splitting_rows_changes_nothing,
      a_gap_another_voyage_or_another_load_ends_a_mode, an_entry_is_split_at_the_months_end_by_time,
      a_mode_at_the_assigned_speed_or_at_none_is_no_economy_mode,
      missing_power_is_estimated_and_repairs_are_left_out)
