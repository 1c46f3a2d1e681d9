/* What the fleet's books ask of the office. */
#include "unit/fleet.h"

#include "method/check/fleet_checks.h"
#include "method/check/obstacles.h"
#include "method/check/todos.h"

static const Days DOUBTED_DAY = {1, "economy,laden,360,8000,48"};

/* It is June. Alfa and Bravo have sent April, with one doubted day of Bravo's; Delta has not. */
static void start_in_june(void)
{
    fleet_start((Tables){.ships = "ship,from,series,group\nAlfa,2025-04,Curved,Dry\nBravo,2025-04,"
                                  "Curved,Dry\nDelta,2025-04,Normed,Liner\n"});
    fleet.now = month_start(JUNE) + DAY;
    SEND_DAYS(ALFA, APRIL, {10, ECONOMY}, {20, PORT});
    SEND_DAYS(BRAVO, APRIL, {10, PORT}, DOUBTED_DAY, {19, PORT});
}

/* Takes the overview's other members as they are. The caller frees the list. */
static Todos todos_of(Overview overview, Books *year)
{
    overview.registry = fleet.registry;
    overview.catalogue = &(Catalogue){0};
    overview.now = fleet.now;
    overview.years.items = year;
    overview.years.count = 1;
    todos_list(&overview);
    return overview.todos;
}

START_TEST(what_stops_other_work_comes_first_and_then_what_has_most_money_on_it)
{
    start_in_june();
    Refusal refusal = {.path = "inbox/notes.csv", .ship = ""};
    Decision declined = {.origin = {"decisions/june.csv", 2}, .is_in_file = true};
    Todos todos = todos_of((Overview){.refusals = {&refusal, 1, 1}, .decisions = {&declined, 1, 1}},
                           fleet_books("2025"));
    const TodoKind kinds[] = {TODO_REFUSED_FILE, TODO_DECLINED, TODO_NO_LOGS, TODO_DOUBT,
                              TODO_SILENT_SHIP};
    ck_assert_uint_eq(todos.count, COUNT(kinds));
    for (size_t i = 0; i < COUNT(kinds); i++)
        ck_assert_int_eq(todos.items[i].kind, kinds[i]);
    ck_assert_str_eq(todos.items[0].file, "inbox/notes.csv");
    ck_assert_int_eq(todos.items[2].start, month_start(MAY));
    ck_assert_near(todos.items[3].money, 18000);
    ck_assert_uint_eq(todos.items[4].ship, DELTA);
    LIST_FREE(&todos);
}
END_TEST

static void start_with_a_whole_quarter(Tables tables)
{
    fleet_start(tables);
    fleet.now = month_start(APRIL) + DAY;
    for (size_t ship = 0; ship < SHIPS; ship++)
        for (Month month = JANUARY; month <= MARCH; month++)
            fleet_credit(ship, month, 10);
}

START_TEST(months_that_are_ready_make_one_closing_and_a_closed_quarter_asks_to_be_paid)
{
    start_with_a_whole_quarter((Tables){0});
    Todos todos = todos_of((Overview){0}, fleet_books("2025"));
    ck_assert(todos.count == 1 && todos.items[0].kind == TODO_CLOSING);
    ck_assert(todos.items[0].end == month_start(APRIL) && todos.items[0].tonnes == 90);
    LIST_FREE(&todos);
    fleet_close("2025-Q1");
    Books *year = fleet_books("2025");
    LIST_ADD(&year->lists_due,
             (ListDue){"list.xlsx", period_holding(PERIOD_QUARTER, JANUARY), 900});
    todos = todos_of((Overview){0}, year);
    ck_assert(todos.count == 1 && todos.items[0].kind == TODO_PAYROLL &&
              todos.items[0].money == 900);
    LIST_FREE(&todos);
}
END_TEST

START_TEST(a_missing_price_opens_the_table_of_prices)
{
    start_with_a_whole_quarter((Tables){.prices = "year,grade,price\n2023,standard,900\n"});
    Todos todos = todos_of((Overview){0}, fleet_books("2025"));
    ck_assert(todos.count > 0 && todos.items[0].finding->code == FINDING_PRICE_MISSING);
    ck_assert_near(todos.items[0].finding->price.year, 2024);
    ck_assert_str_eq(todos.items[0].file, "registry/prices.csv");
    LIST_FREE(&todos);
}
END_TEST

START_TEST(a_ship_that_will_be_late_comes_before_one_with_time_in_hand)
{
    start_with_a_whole_quarter((Tables){0});
    SpeedOrder orders[] = {
        {.passage.ship = ALFA, .state = ORDER_TIME_IN_HAND, .speed_kn = 15, .saving_t = 72},
        {.passage.ship = BRAVO, .state = ORDER_LATE, .speed_kn = 19},
        {.passage.ship = DELTA, .state = ORDER_ON_TIME, .speed_kn = 15}};
    Todos todos = todos_of((Overview){.orders.list = {orders, 3, 3}}, fleet_books("2025"));
    ck_assert_uint_eq(todos.count, 3); /* the last is the closing */
    ck_assert(todos.items[0].ship == BRAVO && todos.items[1].tonnes == 72);
    LIST_FREE(&todos);
}
END_TEST

START_TEST(a_closing_is_barred_by_a_refused_file_or_an_unfinished_period_and_not_by_doubts)
{
    start_in_june();
    const Books *year = fleet_books("2025");
    Period month = period_holding(PERIOD_MONTH, APRIL);
    Closable april = closing_survey(year, month, &(Refusals){0});
    ck_assert(!closable_is_barred(&april) && april.doubted == 1 && april.silent == 1);
    ck_assert_near(april.saving_t, 198);
    ck_assert_near(april.held_t, 18);
    Refusal refusal = {.path = "inbox/Delta.csv", .first_barred = APRIL, .last_barred = APRIL};
    ck_assert_str_eq(closing_survey(year, month, &(Refusals){&refusal, 1, 1}).file, refusal.path);
    ck_assert(
        closing_survey(year, period_holding(PERIOD_QUARTER, APRIL), &(Refusals){0}).is_not_over);
}
END_TEST

START_TEST(a_doubt_in_a_closed_month_asks_nothing_of_anyone)
{
    start_in_june();
    ck_assert(!one_finding(&fleet_books("2025-04")->findings, FINDING_ECONOMY_POWER)->is_idle);
    fleet_close("2025-04");
    const Findings *findings = &fleet_books("2025-04")->findings;
    ck_assert(one_finding(findings, FINDING_ECONOMY_POWER)->is_idle);
    ck_assert_uint_eq(count_findings(findings, FINDING_HELD_DOUBT), 0);
}
END_TEST

START_TEST(a_silent_ship_is_told_once_for_each_run_of_months_that_are_over)
{
    start_in_june();
    SEND_DAYS(ALFA, MAY, {31, PORT});
    SEND_DAYS(BRAVO, MAY, {31, PORT});
    const Finding *silence = one_finding(&fleet_books("2025")->findings, FINDING_SHIP_SILENT);
    ck_assert(silence->ship == DELTA && silence->month == APRIL && silence->silent_months == 2);
}
END_TEST

START_TEST(two_ships_with_the_same_days_under_way_share_a_log)
{
    fleet_start((Tables){0});
    SEND_DAYS(ALFA, APRIL, {10, ECONOMY}, {20, PORT});
    SEND_DAYS(BRAVO, APRIL, {10, FULL}, {20, PORT});
    SEND_DAYS(DELTA, APRIL, {3, ECONOMY}, {27, PORT});
    size_t *copies = copies_find(&fleet_books("2025-04")->accounts);
    ck_assert(copies[ALFA] == DELTA && copies[BRAVO] == NOT_FOUND && copies[DELTA] == ALFA);
    free(copies);
}
END_TEST

START_TEST(a_series_that_no_ship_has_is_told)
{
    fleet_start((Tables){.ships = "ship,series,group\nAlfa,Curved,Dry\n"});
    Findings findings = {0};
    registry_check(fleet.registry, JANUARY, JUNE, &findings);
    ck_assert_uint_eq(findings.count, 1);
    ck_assert_str_eq(one_finding(&findings, FINDING_SERIES_UNUSED)->text, "Normed");
    LIST_FREE(&findings);
}
END_TEST

SUITE(todos, what_stops_other_work_comes_first_and_then_what_has_most_money_on_it,
      months_that_are_ready_make_one_closing_and_a_closed_quarter_asks_to_be_paid,
      a_missing_price_opens_the_table_of_prices,
      a_ship_that_will_be_late_comes_before_one_with_time_in_hand,
      a_closing_is_barred_by_a_refused_file_or_an_unfinished_period_and_not_by_doubts,
      a_doubt_in_a_closed_month_asks_nothing_of_anyone,
      a_silent_ship_is_told_once_for_each_run_of_months_that_are_over,
      two_ships_with_the_same_days_under_way_share_a_log, a_series_that_no_ship_has_is_told)
