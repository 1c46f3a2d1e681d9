#include "unit/fleet.h"

#include "base/text.h"
#include "method/pay/bonuses.h"
#include "method/pay/crew.h"
#include "method/pay/positions.h"
#include "method/pay/renamings.h"
#include "method/pay/reopening.h"

#define A_UNTIL(day) "Captain A,1,Captain,Alfa,2025-01-01,2025-" day "\n"
#define B_FROM(day) "Captain B,2,Captain,Alfa,2025-" day ",\n"

/* Alfa's captains have 900 for April. */
static const Payroll *april_with(const char *crew)
{
    fleet_start((Tables){.crew = crew});
    fleet_credit(ALFA, APRIL, 90);
    return fleet_payroll("2025-Q2");
}

static const Share *share_of(const Payroll *payroll, const char *person)
{
    const Share *found = NULL;
    EACH (share, &payroll->shares)
        if (share->bonus->ship == ALFA && text_is(share->person, person))
            found = share;
    ck_assert_ptr_nonnull(found);
    return found;
}

START_TEST(a_bonus_is_shared_by_the_days_served_in_the_months_that_saved)
{
    const Payroll *payroll = april_with(CREW A_UNTIL("04-10") B_FROM("04-11"));
    ck_assert_near(share_of(payroll, "Captain A")->amount, 300);
    ck_assert_near(share_of(payroll, "Captain B")->amount, 600);
    ck_assert_uint_eq(count_findings(&payroll->findings, FINDING_TWO_HOLDERS), 0);
}
END_TEST

START_TEST(a_day_of_handover_is_half_a_day_each)
{
    const Payroll *payroll = april_with(CREW A_UNTIL("04-10") B_FROM("04-10"));
    ck_assert_near(share_of(payroll, "Captain A")->amount, 285); /* 9.5 days at 30 */
    ck_assert_near(share_of(payroll, "Captain B")->amount, 615);
}
END_TEST

START_TEST(the_days_of_an_empty_post_go_to_nobody_and_are_told)
{
    fleet_start((Tables){.bonus = "position,level,percent\nCaptain,ship,1\n",
                         .crew = CREW A_UNTIL("04-10") B_FROM("04-16")});
    fleet_credit(ALFA, APRIL, 90);
    const Payroll *payroll = fleet_payroll("2025-Q2");
    ck_assert_near(share_of(payroll, "")->amount, 150);
    ck_assert_near(share_of(payroll, "Captain B")->amount, 450);
    ck_assert_near(one_finding(&payroll->findings, FINDING_POST_EMPTY)->vacant_days, 5);
}
END_TEST

START_TEST(the_odd_kopeck_goes_to_the_first_of_equals)
{
    fleet_start((Tables){.crew = CREW A_UNTIL("04-10")
                             B_FROM("04-21") "Captain C,3,Captain,Alfa,2025-04-11,2025-04-20\n"});
    fleet_credit(ALFA, APRIL, 10);
    const Payroll *payroll = fleet_payroll("2025-Q2");
    ck_assert_near(share_of(payroll, "Captain A")->amount, 33.34);
    ck_assert_near(share_of(payroll, "Captain B")->amount, 33.33);
    ck_assert_near(share_of(payroll, "Captain C")->amount, 33.33);
}
END_TEST

START_TEST(what_is_held_falls_on_those_who_served_in_the_held_month)
{
    april_with(CREW A_UNTIL("04-30") B_FROM("05-01"));
    Account *may = fleet_credit(ALFA, MAY, 30);
    may->holds = finding_hold(FINDING_HELD_DOUBT);
    may->held_t = 10;
    may->held_share = 1.0 / 3;
    const Payroll *payroll = fleet_payroll("2025-Q2");
    ck_assert_near(share_of(payroll, "Captain A")->held_amount, 0);
    ck_assert_near(share_of(payroll, "Captain B")->amount, 300);
    ck_assert_near(share_of(payroll, "Captain B")->held_amount, 100);
}
END_TEST

START_TEST(slips_in_the_crew_list_are_told_on_the_later_row)
{
    static const struct {
        const char *crew;
        FindingCode code;
    } cases[] = {
        {CREW A_UNTIL("04-30") B_FROM("04-11"), FINDING_TWO_HOLDERS},
        {CREW A_UNTIL("04-30") "Captain A,1,Captain,Bravo,2025-04-20,\n", FINDING_TWO_SHIPS},
        {CREW A_UNTIL("04-30") "Captain B,001,Captain,Alfa,2025-05-01,\n", FINDING_TWO_NAMES},
    };
    for (size_t i = 0; i < COUNT(cases); i++)
        ck_assert_int_eq(one_finding(&april_with(cases[i].crew)->findings, cases[i].code)->line, 3);
}
END_TEST

static size_t first_person(void)
{
    return person_of_tenure(&fleet.people, fleet.registry->crew.items, TODAY);
}

START_TEST(a_person_is_followed_through_a_change_of_name_or_of_number_but_not_both)
{
    static const struct {
        const char *crew;
        bool is_the_same;
    } cases[] = {
        {CREW "Captain Z,1,Captain,Alfa,2025-01-01,\n", true},
        {CREW "Captain A,7,Captain,Alfa,2025-01-01,\n", true}, /* mended in its row */
        {CREW "Captain A,,Captain,Alfa,2025-02-01,\n", true},
        {CREW "Captain A,7,Captain,Alfa,2025-02-01,\n", false}, /* a namesake */
        {CREW "Captain Z,7,Captain,Alfa,2025-01-01,\n", false},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        fleet_start((Tables){.crew = CREW A_UNTIL("04-30")});
        size_t before = first_person();
        fleet_revise((Tables){.crew = cases[i].crew});
        ck_assert_msg((first_person() == before) == cases[i].is_the_same, "%s", cases[i].crew);
    }
}
END_TEST

START_TEST(two_rows_are_one_persons_whatever_the_spelling_but_no_number_is_not_a_number)
{
#define RELIEF(first, second)                                                                      \
    CREW first ",Captain,Alfa,2025-01-01,2025-04-10\n" second ",Captain,Alfa,2025-04-11,\n"
    static const struct {
        const char *crew;
        double first_amount;
    } cases[] = {
        {RELIEF("A,0417", "A,417"), 900},
        {RELIEF("A,417.0", "A,00417"), 900},
        {RELIEF("A,0417", "A,"), 900},
        {RELIEF("A,б/н", "A,0417"), 900},
        {RELIEF("Штурман А. Б.,", "штурман А.Б.,-"), 900},
        {RELIEF("Штурман A.Б.,0", "Штурман АБ,"), 900},
        {RELIEF("A,б/н", "B,б/н"), 300},
        {RELIEF("A,0", "B,0"), 300},
        {RELIEF("A,—", "B,—"), 300},
        {RELIEF("A,", "B,"), 300},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        const Payroll *payroll = april_with(cases[i].crew);
        ck_assert_near(payroll->shares.items[0].amount, cases[i].first_amount);
        ck_assert_uint_eq(count_findings(&payroll->findings, FINDING_TWO_NAMES), 0);
    }
}
END_TEST

static size_t double_holdings(const char *crew)
{
    return count_findings(&april_with(crew)->findings, FINDING_TWO_HOLDERS);
}

START_TEST(a_post_may_have_two_holders_for_a_week_or_if_it_has_no_bonus)
{
    ck_assert_uint_eq(double_holdings(CREW A_UNTIL("04-17") B_FROM("04-11")), 0);
    ck_assert_uint_eq(double_holdings(CREW A_UNTIL("04-18") B_FROM("04-11")), 1);
    ck_assert_uint_eq(
        double_holdings(CREW "A,1,Sailor,Alfa,2025-01-01,\nB,2,Sailor,Alfa,2025-01-01,\n"), 0);
}
END_TEST

START_TEST(two_names_under_one_number_become_one_person_when_one_takes_the_others_rows)
{
    fleet_start((Tables){.crew = CREW A_UNTIL("04-10") "Captain Z,1,Captain,Alfa,2025-04-11,\n"});
    const People *people = &fleet.people;
    ck_assert_uint_ne(people->listings.items[0].person, people->listings.items[1].person);
    fleet_revise((Tables){.crew = CREW "Captain Z,1,Captain,Alfa,2025-01-01,\n"});
    ck_assert_uint_eq(people->listings.items[0].person, people->listings.items[1].person);
}
END_TEST

#define SHIPS_IN(alfas, bravos)                                                                    \
    "ship,series,group\nAlfa,Curved," alfas "\nBravo,Curved," bravos "\nDelta,Normed,Liner\n"

START_TEST(a_group_is_renamed_only_if_all_its_ships_go_to_a_new_one)
{
    fleet_start((Tables){0});
    fleet_revise((Tables){.ships = SHIPS_IN("Bulk", "Bulk")});
    fleet_revise((Tables){.ships = SHIPS_IN("Ore", "Ore")});
    ck_assert_str_eq(registry_group_name(fleet.registry, "Dry"), "Ore");
    fleet_revise((Tables){.ships = SHIPS_IN("North", "South")});
    ck_assert_str_eq(registry_group_name(fleet.registry, "Dry"), "Ore");
    fleet_revise((Tables){.ships = SHIPS_IN("North", "Liner")});
    ck_assert_str_eq(registry_group_name(fleet.registry, "South"), "South");
}
END_TEST

/* What reopening the month of a closed Q2 would move, after the revision; empty for nothing. */
static double moved_by(Tables revised, Month month)
{
    april_with(CREW A_UNTIL("04-10") B_FROM("04-11"));
    fleet_close("2025-Q2");
    revised.crew = revised.crew != NULL ? revised.crew : CREW A_UNTIL("04-10") B_FROM("04-11");
    fleet_revise(revised);
    ck_assert_near(share_of(fleet_payroll("2025-Q2"), "Captain A")->amount, 300);
    Books *books = fleet_books("2025-Q2");
    Account live = books->accounts.items[0];
    live.group = fleet.registry->postings.items[ALFA].group;
    reopening_check(books, &fleet.people, month, &(Accounts){&live, 1, 1});
    return count_findings(&books->findings, FINDING_CLOSED_DIFFERS) == 0
               ? EMPTY
               : one_finding(&books->findings, FINDING_CLOSED_DIFFERS)->reopening.money;
}

START_TEST(a_closed_month_keeps_its_pay_and_tells_what_reopening_would_move)
{
    ck_assert_near(moved_by((Tables){.crew = CREW A_UNTIL("04-20") B_FROM("04-21")}, APRIL), 300);
    /* The captains gain 900, which is more than the 450 and 90 that the other two posts lose. */
    ck_assert_near(moved_by((Tables){.bonus = "position,level,percent\nCaptain,ship,2\n"}, APRIL),
                   900);
    /* The superintendent's 450 goes with the ship, unless the group is only renamed. */
    ck_assert_near(moved_by((Tables){.ships = SHIPS_IN("Liner", "Dry")}, APRIL), 450);
    ck_assert(is_empty(moved_by((Tables){.ships = SHIPS_IN("Bulk", "Bulk")}, APRIL)));
}
END_TEST

/* A saved 100 t in April, and B 10 t in November. */
static void start_year(const char *prices)
{
    fleet_start(
        (Tables){.prices = prices,
                 .bonus = "from,position,level,percent\n,Captain,ship,1\n2025-12,Captain,ship,2\n",
                 .crew = CREW A_UNTIL("09-30") B_FROM("10-01")});
    fleet_credit(ALFA, APRIL, 100);
    fleet_credit(ALFA, NOVEMBER, 10);
}

START_TEST(the_years_correction_goes_to_those_who_saved_and_takes_nobody_below_0)
{
    start_year(NULL);
    fleet_send("office/paid.csv", PAYMENTS "2025-Q4,Captain,Alfa,200,Captain A,,,\n");
    const Payroll *payroll = fleet_payroll("2025-Q4");
    ck_assert_near(share_of(payroll, "Captain A")->amount, 200);
    ck_assert_near(share_of(payroll, "Captain B")->amount, 120);
    ck_assert_uint_eq(payroll->findings.count, 0);

    start_year("year,grade,price\n2024,standard,1000\n2025,standard,800\n");
    payroll = fleet_payroll("2025-Q4");
    ck_assert_near(share_of(payroll, "Captain A")->amount, 0);
    ck_assert_near(share_of(payroll, "Captain B")->amount, 80);
    Bonuses posts = {0};
    bonuses_work_out(fleet_books("2025-Q4"), &posts);
    ck_assert_near(posts.items[0].amount, 80);
    LIST_FREE(&posts);
}
END_TEST

START_TEST(a_quarter_that_an_earlier_release_closed_keeps_its_amounts)
{
    start_year(NULL);
    fleet_close("2025-Q4");
    Books *books = fleet_books("2025-Q4");
    books->year_price.closed = true;
    for (size_t at = 9; at < 12; at++)
        books->closings[at].has_old_pay_rules = true;
    Payroll payroll = {0};
    crew_share_bonuses(books, &fleet.people, &payroll);
    ck_assert_uint_eq(payroll.shares.count, 1);
    ck_assert_near(share_of(&payroll, "Captain B")->amount, 640); /* 2% of 12,000 + 20,000 */
    payroll_free(&payroll);
    reopening_check(books, &fleet.people, NOVEMBER, &books->accounts);
    ck_assert_uint_eq(count_findings(&books->findings, FINDING_CLOSED_DIFFERS), 0);
}
END_TEST

START_TEST(shares_are_weights_and_raise_no_warning)
{
    const Payroll *payroll = april_with("person,position,ship,from,share\nA,Captain,Alfa,2025-01-"
                                        "01,\nB,Captain,Alfa,2025-04-16,\"0,5\"\n");
    ck_assert_near(share_of(payroll, "A")->amount, 450 + 300);
    ck_assert_near(share_of(payroll, "B")->amount, 150);
    ck_assert_uint_eq(count_findings(&payroll->findings, FINDING_TWO_HOLDERS), 0);
}
END_TEST

START_TEST(a_list_from_1c_is_read_and_a_vacancy_is_nobody)
{
    const Payroll *payroll =
        april_with("Сотрудник;Табельный номер;Должность;Судно;Дата приёма;Дата увольнения\n"
                   "A;1;Captain;Alfa;01.01.2025;10.04.2025\nВакансия;;Captain;Alfa;11.04.2025;\n");
    ck_assert_near(share_of(payroll, "A")->amount, 300);
    ck_assert_near(share_of(payroll, "")->amount, 600);
    /* The day of joining the company gives way to that of taking the post. */
    payroll =
        april_with("фио;должность;судно;дата приема;с\nA;Captain;Alfa;01.01.2020;21.04.2025\n");
    ck_assert_near(share_of(payroll, "A")->amount, 300);
}
END_TEST

START_TEST(a_position_that_is_nearly_a_paid_one_is_asked_about)
{
    static const struct {
        const char *listed;
        const char *paid;
        bool are_alike;
    } cases[] = {{"ст. механик", "старший механик", true},
                 {"стармех", "старший механик", true},
                 {"c/e", "chief engineer", true},
                 {"2-й механик", "второй механик", true},
                 {"second engineer", "2nd eng.", true},
                 {"3-й механик", "2-й механик", false},
                 {"старший помощник", "старший механик", false},
                 {"cook", "captain", false},
                 {"электромеханик", "второй механик", false},
                 {"chief officer", "chief engineer", false}};
    for (size_t i = 0; i < COUNT(cases); i++)
        ck_assert_msg(positions_are_alike(cases[i].listed, cases[i].paid) == cases[i].are_alike,
                      "%s", cases[i].listed);
    const Payroll *payroll = april_with(CREW "A,1,Captan,Alfa,2025-01-01,\n");
    ck_assert_str_eq(one_finding(&payroll->findings, FINDING_POSITION_UNPAID)->other_text,
                     "Captain");
}
END_TEST

SUITE(crew, the_years_correction_goes_to_those_who_saved_and_takes_nobody_below_0,
      a_quarter_that_an_earlier_release_closed_keeps_its_amounts,
      shares_are_weights_and_raise_no_warning, a_list_from_1c_is_read_and_a_vacancy_is_nobody,
      a_position_that_is_nearly_a_paid_one_is_asked_about,
      a_bonus_is_shared_by_the_days_served_in_the_months_that_saved,
      a_day_of_handover_is_half_a_day_each, the_days_of_an_empty_post_go_to_nobody_and_are_told,
      the_odd_kopeck_goes_to_the_first_of_equals,
      what_is_held_falls_on_those_who_served_in_the_held_month,
      slips_in_the_crew_list_are_told_on_the_later_row,
      a_person_is_followed_through_a_change_of_name_or_of_number_but_not_both,
      two_rows_are_one_persons_whatever_the_spelling_but_no_number_is_not_a_number,
      a_post_may_have_two_holders_for_a_week_or_if_it_has_no_bonus,
      two_names_under_one_number_become_one_person_when_one_takes_the_others_rows,
      a_group_is_renamed_only_if_all_its_ships_go_to_a_new_one,
      a_closed_month_keeps_its_pay_and_tells_what_reopening_would_move)
