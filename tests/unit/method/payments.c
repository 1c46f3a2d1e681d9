#include "unit/fleet.h"

#include "base/text.h"
#include "method/pay/payment_audit.h"
#include "method/pay/payment_versions.h"

#define TWO_CAPTAINS                                                                               \
    CREW "Captain A,1,Captain,Alfa,2025-01-01,2025-04-10\nCaptain B,2,Captain,Alfa,2025-04-11,\n"
/* The amount, person, number, date and document follow. */
#define Q2 "2025-Q2,Captain,Alfa,"

/* For the second quarter, A is due 300 and B 600. The second list may be NULL. */
static const Payroll *after_paying(const char *first, const char *second)
{
    fleet_start(
        (Tables){.bonus = "position,level,percent\nCaptain,ship,1\n", .crew = TWO_CAPTAINS});
    fleet_credit(ALFA, APRIL, 90);
    fleet_send("office/first.csv", first);
    if (second != NULL)
        fleet_send("office/second.csv", second);
    return fleet_payroll("2025-Q2");
}

static const PayLine *line_of(const Payroll *payroll, const char *person)
{
    const PayLine *found = NULL;
    EACH (line, &payroll->lines)
        if (text_is(line->person, person) && !line->is_unplaced)
            found = line;
    ck_assert_ptr_nonnull(found);
    return found;
}

static double payable(const Payroll *payroll, const char *person)
{
    return pay_line_payable(line_of(payroll, person));
}

START_TEST(a_payee_is_found_by_name_or_by_number_or_as_the_posts_one_holder)
{
    static const char *const lists[] = {
        PAYMENTS Q2 "100,captain  b.,,,\n", PAYMENTS Q2 "100,,002,,\n",
        PAYMENTS Q2 "100,2,,,\n",           PAYMENTS Q2 "100,,2.0,,\n",
        PAYMENTS Q2 "100,C. B.,00002,,\n",  PAYMENTS Q2 "100,Captain B,б/н,,\n",
        PAYMENTS Q2 "100,Captain B,2,,\n",  PAYMENTS "2025-05,Captain,Alfa,100,,,,\n"};
    for (size_t i = 0; i < COUNT(lists); i++) {
        const Payroll *payroll = after_paying(lists[i], NULL);
        ck_assert_near(payable(payroll, "Captain A"), 300);
        ck_assert_near(payable(payroll, "Captain B"), 500);
    }
}
END_TEST

START_TEST(a_payment_that_fits_nobody_is_withheld_from_the_post_in_proportion)
{
    static const struct {
        const char *list;
        FindingCode code;
    } cases[] = {{PAYMENTS Q2 "90,Captain X,,,\n", FINDING_PAYMENT_UNPLACED},
                 {PAYMENTS Q2 "90,Captain A,2,,\n", FINDING_PAYMENT_UNPLACED},
                 {PAYMENTS "2025-Q2,Capitan,Alfa,90,Captain A,,,\n", FINDING_PAYMENT_UNPLACED},
                 {PAYMENTS Q2 "90,,,,\n", FINDING_PAYMENT_UNNAMED}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        const Payroll *payroll = after_paying(cases[i].list, NULL);
        ck_assert_near(payable(payroll, "Captain A"), 270);
        ck_assert_near(payable(payroll, "Captain B"), 540);
        ck_assert_near(one_finding(&payroll->findings, cases[i].code)->first_figure, 90);
    }
}
END_TEST

START_TEST(a_second_row_adds_to_the_first_or_corrects_it_as_their_documents_and_dates_say)
{
    static const struct {
        const char *first;
        const char *second;
        double paid;
        size_t replaced;
        size_t repeated;
    } cases[] = {
        {PAYMENTS Q2 "100,,2,,17\n", PAYMENTS Q2 "100,,2,,18\n", .paid = 200},
        {PAYMENTS Q2 "100,,2,,17\n", PAYMENTS Q2 "100,,2,,№ 017\n", .paid = 100},
        {PAYMENTS Q2 "100,,2,,17\n", PAYMENTS Q2 "150,,2,,17\n", 150, .replaced = 1},
        {PAYMENTS Q2 "100,,2,,17\n", PAYMENTS Q2 "150,,2,,\n", .paid = 250},
        {PAYMENTS Q2 "100,,2,2025-07-01,\n", PAYMENTS Q2 "100,,2,2025-07-20,\n", .paid = 200},
        {PAYMENTS Q2 "100,,2,,\n", PAYMENTS Q2 "150,,2,,\n", 150, .replaced = 1},
        {PAYMENTS Q2 "100,,2,,\n", PAYMENTS Q2 "100,,2,,\n", 200, .repeated = 1},
        {PAYMENTS Q2 "100,,2,,\n", PAYMENTS Q2 "-30,,2,,\n", .paid = 70},
        {PAYMENTS Q2 "100,,2,,\n", PAYMENTS Q2 "100,,2,,17\n", 200, .repeated = 1},
        {PAYMENTS Q2 "100,,2,,17\n", PAYMENTS Q2 "-100,,2,,17\n", .paid = 0},
        {PAYMENTS Q2 "100,,2,,17\n", PAYMENTS Q2 "100,,2,,17.0\n", .paid = 100},
        {PAYMENTS Q2 "100,,2,,17\n", PAYMENTS Q2 "100,,2,,170\n", .paid = 200},
        {PAYMENTS Q2 "100,,2,,17\n", PAYMENTS Q2 "100,,2,,17/1\n", .paid = 200},
        /* The same row with its payee made clear. */
        {PAYMENTS Q2 "100,,,,17\n", PAYMENTS Q2 "100,,2,,17\n", .paid = 100},
        {PAYMENTS Q2 "100,Capt. B,9,,17\n", PAYMENTS Q2 "80,Capt. B,2,,17\n", 80, .replaced = 1},
        {PAYMENTS Q2 "100,Capt. B,2,,17\n", PAYMENTS Q2 "80,Capt. B,,,17\n", 80, .replaced = 1},
        {PAYMENTS Q2 "100,Capt. B,,,17\n", PAYMENTS Q2 "100,Capt. B,2,,17\n", .paid = 100},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        const Payroll *payroll = after_paying(cases[i].first, cases[i].second);
        ck_assert_near(payable(payroll, "Captain B"), 600 - cases[i].paid);
        ck_assert_uint_eq(count_findings(&payroll->findings, FINDING_PAYMENT_SUPERSEDED),
                          cases[i].replaced);
        ck_assert_uint_eq(count_findings(&payroll->findings, FINDING_PAYMENT_REPEATED),
                          cases[i].repeated);
    }
}
END_TEST

START_TEST(namesakes_in_one_document_stay_two_people)
{
#define CAPTAIN(amount, number) Q2 amount ",Captain," number ",,17\n"
    static const struct {
        const char *first;
        const char *second;
        double paid[2];
        size_t lines; /* a third has what fits nobody */
    } cases[] = {
        {PAYMENTS CAPTAIN("30", "") CAPTAIN("50", "9"),
         PAYMENTS CAPTAIN("50", "1") CAPTAIN("30", "2"),
         {50, 30},
         2},
        {PAYMENTS CAPTAIN("30", "") CAPTAIN("50", "9"), PAYMENTS CAPTAIN("50", "1"), {50, 0}, 3},
        {PAYMENTS CAPTAIN("30", "") CAPTAIN("50", "1"),
         PAYMENTS CAPTAIN("30", "") CAPTAIN("50", "1"),
         {50, 0},
         3},
        {PAYMENTS CAPTAIN("50", "1"), PAYMENTS CAPTAIN("50", "2"), {50, 50}, 2},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        const Payroll *payroll = after_paying(cases[i].first, cases[i].second);
        ck_assert_near(line_of(payroll, "Captain A")->sums.paid, cases[i].paid[0]);
        ck_assert_near(line_of(payroll, "Captain B")->sums.paid, cases[i].paid[1]);
        ck_assert_uint_eq(payroll->lines.count, cases[i].lines);
    }
}
END_TEST

START_TEST(a_name_that_two_of_the_posts_people_have_fits_nobody)
{
    fleet_start((Tables){
        .crew = CREW
        "Captain A,1,Captain,Alfa,2025-01-01,2025-04-10\nCaptain A,2,Captain,Alfa,2025-04-11,\n"});
    fleet_credit(ALFA, APRIL, 90);
    fleet_send("office/paid.csv", PAYMENTS Q2 "90,Captain A,,,\n");
    ck_assert_near(
        one_finding(&fleet_payroll("2025-Q2")->findings, FINDING_PAYMENT_UNPLACED)->first_figure,
        90);
}
END_TEST

START_TEST(what_a_half_year_pays_beyond_its_quarters_falls_on_the_last)
{
    after_paying(PAYMENTS "2025-H2,Captain,Alfa,500,Captain B,,,\n", NULL);
    fleet_credit(ALFA, JULY, 40);
    ck_assert_near(payable(fleet_payroll("2025-Q3"), "Captain B"), 0);
    /* Q4 has only the year's correction: 1% of his own 100 t × 200. */
    ck_assert_near(line_of(fleet_payroll("2025-Q4"), "Captain B")->sums.paid, 100);
    fleet_send("office/more.csv", PAYMENTS "2025-H2,Captain,Alfa,200,Captain B,,,2\n");
    ck_assert_near(pay_line_overpaid(line_of(fleet_payroll("2025-Q4"), "Captain B")), 300 - 200);
}
END_TEST

START_TEST(an_old_list_sent_again_does_not_undo_its_correction)
{
    after_paying(PAYMENTS Q2 "100,,2,,17\n", PAYMENTS Q2 "150,,2,,17\n");
    fleet_send("office/first again.csv", PAYMENTS Q2 "100,,2,,17\n");
    const Payroll *payroll = fleet_payroll("2025-Q2");
    ck_assert_near(payable(payroll, "Captain B"), 450);
    ck_assert_str_eq(one_finding(&payroll->findings, FINDING_CORRECTION_KEPT)->text,
                     "office/second.csv");
}
END_TEST

START_TEST(a_row_that_a_later_version_dropped_is_not_paid)
{
    after_paying(PAYMENTS Q2 "100,,2,,17\n", PAYMENTS Q2 "50,,1,,17\n");
    fleet.payments.items[0].header.dropped_by = fleet.payments.items[1].header.parsed;
    const Payroll *payroll = fleet_payroll("2025-Q2");
    ck_assert_near(payable(payroll, "Captain A"), 250);
    ck_assert_near(payable(payroll, "Captain B"), 600);
}
END_TEST

START_TEST(an_overpayment_lessens_nobody_elses_pay)
{
    const Payroll *payroll = after_paying(PAYMENTS Q2 "350,Captain A,,,\n", NULL);
    ck_assert_near(pay_line_overpaid(line_of(payroll, "Captain A")), 50);
    ck_assert_near(payable(payroll, "Captain A"), 0);
    ck_assert_near(payable(payroll, "Captain B"), 600);
    const Finding *finding = one_finding(&payroll->findings, FINDING_PAYMENT_DIFFERS);
    ck_assert(finding->figures[0] == 350 && finding->figures[1] == 300);
}
END_TEST

START_TEST(a_payment_for_a_year_fills_its_quarters_the_earliest_first)
{
    after_paying(PAYMENTS "2025,Captain,Alfa,700,Captain B,,,\n", NULL);
    fleet_credit(ALFA, JULY, 40);
    ck_assert_near(payable(fleet_payroll("2025-Q2"), "Captain B"), 0);
    ck_assert_near(payable(fleet_payroll("2025-Q3"), "Captain B"), 300); /* 400 less the last 100 */
    fleet_send("office/back.csv", PAYMENTS "2025,Captain,Alfa,-150,Captain B,,,\n");
    ck_assert_near(payable(fleet_payroll("2025-Q2"), "Captain B"), 50);
    ck_assert_near(payable(fleet_payroll("2025-Q3"), "Captain B"), 400);
}
END_TEST

static Verdict verdict_on_a(const char *list)
{
    const Payroll *payroll = after_paying(list, NULL);
    Checks checks = {0};
    audit_payments(fleet_books("2025-Q2"), payroll, &checks);
    Verdict verdict = VERDICT_NOTED;
    EACH (check, &checks)
        if (check->kind == CHECK_PERSON && text_is(check->person, "Captain A"))
            verdict = check->verdict;
    LIST_FREE(&checks);
    return verdict;
}

START_TEST(the_audit_passes_a_kopeck_and_an_advance_but_not_a_short_settlement)
{
    ck_assert_int_eq(verdict_on_a(PAYMENTS Q2 "300.01,,1,,\n"), VERDICT_AGREES);
    ck_assert_int_eq(verdict_on_a(PAYMENTS Q2 "300.02,,1,,\n"), VERDICT_DIFFERS);
    ck_assert_int_eq(verdict_on_a(PAYMENTS "2025-04,Captain,Alfa,100,,1,,\n"), VERDICT_AGREES);
    ck_assert_int_eq(verdict_on_a(PAYMENTS Q2 "100,,1,,\n"), VERDICT_DIFFERS);
    ck_assert_int_eq(verdict_on_a(PAYMENTS Q2 "-100,,1,,\n"), VERDICT_DIFFERS);
    ck_assert_int_eq(verdict_on_a(PAYMENTS Q2 "600,,2,,\n"), VERDICT_UNPAID);
    ck_assert_int_eq(verdict_on_a(PAYMENTS Q2 "600,,2,,\n2025-04,Captain,Alfa,5,,1,,\n"),
                     VERDICT_UNPAID);
}
END_TEST

static size_t differences_in(const char *period)
{
    Checks checks = {0};
    audit_payments(fleet_books(period), fleet_payroll(period), &checks);
    LIST_KEEP(&checks, check, check->verdict == VERDICT_DIFFERS);
    size_t count = checks.count;
    LIST_FREE(&checks);
    return count;
}

START_TEST(any_overpaid_row_differs_with_no_name_too_and_in_a_longer_period)
{
    after_paying(PAYMENTS "2025-05,Captain,Alfa,700,,,,\n",
                 NULL); /* B's, and within the post's 900 */
    ck_assert_uint_eq(differences_in("2025-Q2"), 1);
    after_paying(PAYMENTS Q2 "700,,2,,\n", NULL);
    fleet_credit(ALFA, JULY, 40);
    ck_assert_uint_eq(differences_in("2025"), 1);
}
END_TEST

START_TEST(a_file_saved_over_speaks_only_for_its_own_documents_and_dates)
{
    static const struct {
        const char *held;
        const char *sent;
        bool outlives;
    } cases[] = {
        {PAYMENTS Q2 "100,,1,,17\n", PAYMENTS Q2 "50,,2,,17\n", false},
        {PAYMENTS Q2 "100,,1,,17\n", PAYMENTS Q2 "50,,2,,18\n", true},
        {PAYMENTS Q2 "100,,1,,\n", PAYMENTS Q2 "50,,2,,\n", false},
        {PAYMENTS Q2 "100,,1,,\n", PAYMENTS Q2 "-50,,2,,\n", true},
        {PAYMENTS Q2 "100,,1,,\n", PAYMENTS Q2 "100,,1,2025-07-01,17\n", false},
        {PAYMENTS Q2 "100,,1,2025-07-01,\n", PAYMENTS Q2 "50,,2,2025-07-20,\n", true},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        after_paying(cases[i].held, cases[i].sent);
        RowHeader *old = &fleet.payments.items[0].header;
        RowHeader *sent = &fleet.payments.items[1].header;
        RowHeaders outliving = {0};
        payments_part_outliving(&(RowHeaders){&old, 1, 1}, &(RowHeaders){&sent, 1, 1}, false,
                                &outliving);
        ck_assert_msg(outliving.count == cases[i].outlives, "case %zu", i);
        LIST_FREE(&outliving);
    }
}
END_TEST

SUITE(payments, any_overpaid_row_differs_with_no_name_too_and_in_a_longer_period,
      a_payee_is_found_by_name_or_by_number_or_as_the_posts_one_holder,
      a_payment_that_fits_nobody_is_withheld_from_the_post_in_proportion,
      a_second_row_adds_to_the_first_or_corrects_it_as_their_documents_and_dates_say,
      namesakes_in_one_document_stay_two_people,
      a_name_that_two_of_the_posts_people_have_fits_nobody,
      what_a_half_year_pays_beyond_its_quarters_falls_on_the_last,
      an_old_list_sent_again_does_not_undo_its_correction,
      a_row_that_a_later_version_dropped_is_not_paid, an_overpayment_lessens_nobody_elses_pay,
      a_payment_for_a_year_fills_its_quarters_the_earliest_first,
      the_audit_passes_a_kopeck_and_an_advance_but_not_a_short_settlement,
      a_file_saved_over_speaks_only_for_its_own_documents_and_dates)
