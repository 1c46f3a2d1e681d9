#include "unit/fleet.h"

static const Total *total_of(const Books *books, Level level)
{
    const Total *total = books->totals.items;
    while (total->level != level)
        total++;
    return total;
}

START_TEST(ships_are_ranked_in_their_series_by_the_share_of_fuel_saved)
{
    fleet_start((Tables){0});
    fleet_credit(ALFA, APRIL, 100)->operation.fuel_std_t = 900;
    fleet_credit(BRAVO, APRIL, 50)->operation.fuel_std_t = 200;
    fleet_credit(DELTA, APRIL, 1)->operation.fuel_std_t = 99;
    const Total *ships = fleet_books("2025-04")->totals.items;
    ck_assert_near(ships[ALFA].comparison.saving_pct, 10);
    ck_assert_near(ships[BRAVO].comparison.saving_pct, 20);
    ck_assert(ships[ALFA].comparison.rank == 2 && ships[BRAVO].comparison.rank == 1 &&
              ships[DELTA].comparison.rank == 1);
}
END_TEST

START_TEST(last_year_is_compared_only_for_the_ship_months_that_both_years_have)
{
    fleet_start((Tables){0});
    fleet_credit(ALFA, APRIL, 100);
    fleet_credit(BRAVO, APRIL, 50);
    LIST_ADD(&fleet.past, (PastMonth){ALFA, APRIL - 12, "Dry", .saving_t = 80});
    LIST_ADD(&fleet.past, (PastMonth){ALFA, MAY - 12, "Dry", .saving_t = 70});
    const Comparison *all = &books_fleet(fleet_books("2025-Q2"))->comparison;
    ck_assert(all->like_ships == 1 && all->like.saving_t == 100 && all->last_year.saving_t == 80);
}
END_TEST

static const Books *year_of_burning(double fuel_t)
{
    fleet_start((Tables){0});
    fleet_credit(ALFA, JANUARY + 11, 0);
    for (Month month = JANUARY - 12; month < JANUARY + 12; month++)
        LIST_ADD(&fleet.past,
                 (PastMonth){ALFA, month, "Dry", .fuel_std_t = month < JANUARY ? 90 : fuel_t,
                             .norm_t = 100});
    return fleet_books("2025");
}

START_TEST(a_ship_is_getting_worse_from_8_per_cent_more_fuel_against_its_norm)
{
    ck_assert_uint_eq(count_findings(&year_of_burning(97)->findings, FINDING_GETTING_WORSE), 0);
    const Books *books = year_of_burning(99);
    ck_assert_near(one_finding(&books->findings, FINDING_GETTING_WORSE)->first_figure, 10);
    ck_assert_near(books->trends.items[0].quarter_pct[0], 10);
    ck_assert_near(books->trends.items[0].quarter_pct[TREND_QUARTERS - 1], 1);
}
END_TEST

START_TEST(a_target_is_spread_by_months_and_added_up_where_a_level_has_none)
{
    fleet_start((Tables){
        .targets =
            "year,group,ship,saving_t\n2025,,Alfa,1200\n2025,,Bravo,600\n2025,Liner,,400\n"});
    fleet_credit(ALFA, APRIL, 100);
    const Books *books = fleet_books("2025-Q2");
    ck_assert_near(total_of(books, LEVEL_SHIP)->comparison.target_t, 300);
    ck_assert_near(total_of(books, LEVEL_GROUP)->comparison.target_t, 450);
    ck_assert_near(books_fleet(books)->comparison.target_t, 550);
    fleet.now = month_start(MAY); /* two of its months have begun */
    ck_assert_near(total_of(fleet_books("2025-Q2"), LEVEL_SHIP)->comparison.target_t, 200);
}
END_TEST

START_TEST(full_speed_that_ends_in_waiting_is_a_missed_saving)
{
    fleet_start((Tables){0});
    SEND_DAYS(ALFA, APRIL, {28, PORT}, {3, FULL}, {1, "waiting,laden,0,,6"}, {29, PORT});
    const Books *books = fleet_books("2025-Q2");
    ck_assert_uint_eq(books->missed.count, 1);
    ck_assert_near(books->missed.items[0].advised_kn, 15); /* 1,440 miles in 96 h */
    ck_assert_near(books_fleet(books)->comparison.missed_t, 72);
}
END_TEST

START_TEST(time_in_hand_at_a_listed_arrival_is_one_too)
{
    fleet_start((Tables){0});
    SEND_DAYS(ALFA, APRIL, {3, FULL}, {27, PORT});
    fleet_send("office/passages.csv",
               "ship,departed,due,arrived,distance,reserve_h\n"
               "Alfa,2025-04-01 00:00,2025-04-05 06:00,2025-04-04 00:00,1440,6\n");
    ck_assert_near(fleet_books("2025-Q2")->passages.items[0].missed_t, 72);
}
END_TEST

START_TEST(the_carbon_rating_follows_imos_line_for_the_type_and_size)
{
    fleet_start((Tables){
        .ships = "ship,series,group,type,dwt,gt\nAlfa,Curved,Dry,bulk carrier,50000,30000\n"
                 "Bravo,Curved,Dry,raft,50000,30000\nDelta,Normed,Liner,tanker,4000,3000\n"});
    SEND_DAYS(ALFA, APRIL, {10, ECONOMY}, {20, PORT});
    SEND_DAYS(DELTA, APRIL, {10, FULL}, {20, PORT});
    const Books *books = fleet_books("2025");
    ck_assert_uint_eq(books->ratings.count, 1);
    ck_assert_uint_eq(one_finding(&books->findings, FINDING_NOT_RATED)->ship, BRAVO);
    const Rating *alfa = books->ratings.items;
    /* MEPC.353(78), less the 9% of 2025: 5.16. C ends at 1.06 of it, and 2027 needs 4.90. */
    ck_assert_near(alfa->required, 4745 * pow(50000, -0.622) * 0.91);
    ck_assert_near(alfa->attained, 960e6 / (50000.0 * 3600));
    ck_assert_near(alfa->without_economy, (960e6 + 540e6) / (50000.0 * 3600));
    ck_assert(alfa->bands[0] == 2 && alfa->bands[1] == 2 && alfa->bands[2] == 3);
    ck_assert(alfa->band_without_economy == 4 && alfa->has_gaps);
}
END_TEST

START_TEST(each_type_has_its_own_line)
{
#define ALFA_IS(kind) "ship,series,group,type,dwt,gt\nAlfa,Curved,Dry," kind "\n"
    /* Worked out for 2026, which is 11% below the line where 2025 is 9%. */
    static const struct {
        const char *ships;
        double required;
    } cases[] = {{ALFA_IS("gas carrier,80000,"), 8.986775780},
                 {ALFA_IS("сухогруз,15000,"), 12.484060900},
                 {ALFA_IS("LNG carrier,50000,"), 17.952198988},
                 {ALFA_IS("vehicle carrier,,60000"), 5.010070446},
                 {ALFA_IS("cruise passenger,,90000"), 10.480887855}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        fleet_start((Tables){.ships = cases[i].ships});
        fleet_credit(ALFA, APRIL, 0);
        ck_assert_double_eq_tol(fleet_books("2025")->ratings.items[0].required,
                                cases[i].required * 91 / 89, 1e-6);
    }
}
END_TEST

SUITE(outlook, ships_are_ranked_in_their_series_by_the_share_of_fuel_saved,
      last_year_is_compared_only_for_the_ship_months_that_both_years_have,
      a_ship_is_getting_worse_from_8_per_cent_more_fuel_against_its_norm,
      a_target_is_spread_by_months_and_added_up_where_a_level_has_none,
      full_speed_that_ends_in_waiting_is_a_missed_saving,
      time_in_hand_at_a_listed_arrival_is_one_too,
      the_carbon_rating_follows_imos_line_for_the_type_and_size, each_type_has_its_own_line)
