/* Pay in a whole made-up office, whose one ship saves 18 t at 1,000 on the first day of each month.
 */
#include "support/fake_host.h"
#include "unit/suites.h"

#include "base/files.h"
#include "base/text.h"
#include "job/closing.h"
#include "job/gather/gather.h"
#include "job/ledger/issued_lists.h"
#include "job/ruling.h"

#define ADJUSTMENTS "period,person,factor,cap,reason\n"
#define PAYMENTS "period,position,ship,amount,person,date,document\n"
#define CREW                                                                                       \
    "person,number,position,ship,from\nA,1,Captain,Alfa,2025-01-01\nB,2,Engineer,Alfa,2025-01-"    \
    "01\n"

static FakeOffice office;
static const char *document; /* of the latest list */

static void save(const char *path, const char *text)
{
    fake_office_save(&office, path, text);
    ck_assert_uint_eq(fake_office_import(&office), 0);
}

/* For the first quarter, the captain A is due 540, and the engineer B 1,080. */
static void begin(void)
{
    static const char *const tables[][2] = {
        {"registry/settings.csv", "setting,value\ndocuments,periods\n"},
        {"registry/fuels.csv", "grade,calorific_factor\nhfo,1\n"},
        {"registry/prices.csv", "year,grade,price\n2024,standard,1000\n2025,standard,1200\n"},
        {"registry/series.csv",
         "series,capacity_t,power_kw,speed_laden_kn,speed_ballast_kn,speed_factor,power_factor,"
         "method\nCurved,10000,10000,20,20,1,0.8,curve\n"},
        {"registry/curves.csv", "series,load,speed_kn,fuel_t_per_mile,grade\nCurved,laden,15,0.05,"
                                "hfo\nCurved,laden,20,0.1,hfo\n"},
        {"registry/ships.csv", "ship,series,group\nAlfa,Curved,Dry\n"},
        {"registry/bonus.csv", "position,level,percent\nCaptain,ship,1\nEngineer,ship,2\n"},
        {"registry/crew.csv", CREW}};
    fake_office_begin(&office);
    for (size_t i = 0; i < COUNT(tables); i++)
        fake_office_save(&office, tables[i][0], tables[i][1]);
    Buffer log = {0};
    buffer_add_text(&log, "ship,start,end,mode,load,miles,power_kw,fuel_hfo_t\n");
    for (Time day = month_start(12 * 2025); day < month_start(12 * 2025 + 3); day += DAY)
        buffer_format(&log, "Alfa,%s,%s,%s\n", time_text(day).text, time_text(day + DAY).text,
                      day == month_start(month_of(day)) ? "economy,laden,360,3375,18"
                                                        : "port,laden,0,,6");
    save("inbox/log.csv", log.bytes);
    buffer_free(&log);
}

static void end(void)
{
    ck_assert_str_eq(fake_office_verify(&office), "");
    fake_office_end(&office);
}

static Period period_of(const char *text)
{
    Period period;
    ck_assert(period_parse(text, &period));
    return period;
}

static bool closes(const char *period)
{
    ClosingOutcome outcome = {0};
    bool is_closed = closing_close(fake_office_open(&office, OPEN_TO_AMEND), period_of(period),
                                   (ClosingReasons){0}, &outcome);
    closing_outcome_free(&outcome);
    office.error = (Error){0};
    fake_office_close(&office);
    return is_closed;
}

static void reopen(const char *period)
{
    Movements movements = {0};
    ck_assert(closing_reopen(fake_office_open(&office, OPEN_TO_AMEND), period_of(period), "test",
                             &movements));
    LIST_FREE(&movements);
    fake_office_close(&office);
}

static PaySums sums_of(const char *person, const char *period)
{
    Workspace *workspace = fake_office_open(&office, OPEN_TO_READ);
    Books books = {0};
    Payroll payroll = {0};
    PaySums sums = {0};
    ck_assert(gather_books(workspace, &(BooksRequest){.period = period_of(period)}, &books) &&
              gather_payroll(workspace, &books, &payroll));
    EACH (line, &payroll.lines) {
        sums.amount += text_is(line->person, person) ? line->sums.amount : 0;
        sums.paid += text_is(line->person, person) ? line->sums.paid : 0;
    }
    payroll_free(&payroll);
    books_free(&books);
    fake_office_close(&office);
    return sums;
}

/* The first quarter's only one that is no note, without its texts; or else one with no code. */
static Finding warning(FindingCode code)
{
    Books books = {0};
    ck_assert(gather_books(fake_office_open(&office, OPEN_TO_READ),
                           &(BooksRequest){.period = period_of("2025-Q1")}, &books));
    LIST_KEEP(&books.findings, finding,
              finding->code == code && finding_severity(finding) != SEVERITY_NOTE);
    ck_assert_uint_le(books.findings.count, 1);
    Finding found =
        books.findings.count > 0 ? books.findings.items[0] : (Finding){.code = FINDING_CODE_COUNT};
    books_free(&books);
    fake_office_close(&office);
    return found;
}

static bool warns(FindingCode code)
{
    return warning(code).code == code;
}

START_TEST(an_adjustment_lowers_one_persons_bonus_and_raises_nobodys)
{
    static const struct {
        const char *rows;
        double quarter;
        double correction; /* 1% of 54 t × 200, with no adjustment */
    } cases[] = {{ADJUSTMENTS "2025-Q1,a,0,,fault\n", 0, 0},
                 {ADJUSTMENTS "2025-02,001,0.5,,fault\n", 450, 90},
                 {ADJUSTMENTS "2025-Q1,A,,500,rule\n2025-Q4,A,,100,rule\n", 500, 100},
                 {ADJUSTMENTS "2025-Q1,A,,300,rule\n2025,A,0.5,,fault\n", 270, 54},
                 {ADJUSTMENTS "2025-01,A,,100,rule\n", 460, 108},
                 {ADJUSTMENTS "2025-Q1,Z,0,,fault\n", 540, 108}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        if (i > 0)
            end();
        begin();
        save("office/adjustments.csv", cases[i].rows);
        ck_assert_near(sums_of("A", "2025-Q1").amount, cases[i].quarter);
        ck_assert_near(sums_of("A", "2025-Q4").amount, cases[i].correction);
        ck_assert_near(sums_of("B", "2025-Q1").amount, 1080);
    }
    ck_assert(warns(FINDING_ADJUSTMENT_UNPLACED));
    /* A cap is for all the person's posts. */
    save("registry/crew.csv", CREW "A,1,Engineer,Alfa,2025-01-01\n");
    save("office/adjustments.csv", ADJUSTMENTS "2025-Q1,A,,700.01,rule\n");
    ck_assert_near(sums_of("A", "2025-Q1").amount, 700.01);
    fake_office_save(&office, "office/adjustments.csv", ADJUSTMENTS "2025,A,,700,rule\n");
    ck_assert_uint_eq(fake_office_import(&office), 1);
    end();
}
END_TEST

START_TEST(an_adjustment_stays_until_its_file_speaks_of_its_period_again)
{
    begin();
    save("office/adjustments.csv", ADJUSTMENTS "2025-Q1,A,0,,fault\n");
    save("office/adjustments.csv", ADJUSTMENTS "2025-Q2,B,0.5,,fault\n");
    save("office/adjustments.csv", ADJUSTMENTS "2025-01,B,0.5,,fault\n");
    save("office/adjustments.csv", ADJUSTMENTS "2025-Q1,B,1,,another matter\n");
    ck_assert_near(sums_of("A", "2025-Q1").amount, 0);
    save("office/adjustments.csv", ADJUSTMENTS "2025-Q1,A,1,,appeal\n");
    ck_assert_near(sums_of("A", "2025-Q1").amount, 540);
    ck_assert_near(sums_of("B", "2025-Q1").amount, 180 + 360 + 360);
    end();
}
END_TEST

START_TEST(an_adjustment_after_the_closing_waits_for_a_reopening)
{
    begin();
    ck_assert(closes("2025-01"));
    save("office/adjustments.csv", ADJUSTMENTS "2025-Q1,A,0.5,,fault\n");
    ck_assert(closes("2025-Q1") && !warns(FINDING_CLOSED_DIFFERS));
    save("office/adjustments.csv", ADJUSTMENTS "2025-Q1,A,0,,fault\n");
    ck_assert_near(sums_of("A", "2025-Q1").amount, 270);
    ck_assert_near(warning(FINDING_CLOSED_DIFFERS).reopening.money, 270);
    reopen("2025-03");
    ck_assert_near(sums_of("A", "2025-Q1").amount, 0);
    end();
}
END_TEST

/* After a run: the first quarter's lists, each as its total. */
static const char *lists_issued(void)
{
    fake_office_run(&office);
    PayLists lists = {0};
    Buffer totals = {0};
    issued_lists_load(fake_office_open(&office, OPEN_TO_READ), period_of("2025-Q1"), &office.arena,
                      &lists);
    EACH (list, &lists) {
        double total = 0;
        EACH (row, &list->rows)
            total += row->amount;
        buffer_add_item(&totals, " ", arena_format(&office.arena, "%g", total));
        document = list->rows.items->document;
        ck_assert(files_exists(path_join(&office.arena, office.folder, list->path)));
    }
    LIST_FREE(&lists);
    fake_office_close(&office);
    return buffer_finish(&totals, &office.arena);
}

/* The latest list, with a date or "" in each row. */
static void return_list(const char *path, const char *captain, const char *engineer)
{
    save(path,
         arena_format(&office.arena,
                      PAYMENTS
                      "2025-Q1,Captain,Alfa,540,A,%s,%s\n2025-Q1,Engineer,Alfa,1080,B,%s,%s\n",
                      captain, document, engineer, document));
}

START_TEST(a_list_is_issued_once_and_a_row_is_paid_when_it_has_a_date)
{
    begin();
    ck_assert_str_eq(lists_issued(), "");
    ck_assert(closes("2025-Q1"));
    ck_assert_str_eq(lists_issued(), "1620");
    return_list("office/list.csv", "", "");
    ck_assert_near(sums_of("A", "2025-Q1").paid, 0);
    return_list("office/list.csv", "2025-04-10", "");
    return_list("office/list.csv", "", "2025-04-20");
    return_list("office/copy.csv", "2025-04-10", "2025-04-20");
    ck_assert_near(sums_of("A", "2025-Q1").paid, 540);
    ck_assert_near(sums_of("B", "2025-Q1").paid, 1080);
    ck_assert_str_eq(lists_issued(), "1620");
    ck_assert(!warns(FINDING_LIST_TOO_HIGH) && !warns(FINDING_PAYMENT_IN_DOUBT));
    end();
}
END_TEST

START_TEST(what_falls_due_later_has_a_further_list_and_what_does_not_is_told)
{
    begin();
    ck_assert(closes("2025-Q1"));
    ck_assert_str_eq(lists_issued(), "1620");
    reopen("2025-03");
    save("registry/bonus.csv", "position,level,percent\nCaptain,ship,2\nEngineer,ship,1.5\n");
    ck_assert_str_eq(lists_issued(), "1620");
    ck_assert(closes("2025-03"));
    ck_assert_str_eq(lists_issued(), "1620 180");
    Finding excess = warning(FINDING_LIST_TOO_HIGH);
    ck_assert(excess.line == 3 && excess.figures[0] == 1080 && excess.figures[1] == 990);
    /* The office pays the engineer's row by a list of its own. */
    save("office/own.csv", PAYMENTS "2025-Q1,Engineer,Alfa,1080,B,,17\n");
    ck_assert(!warns(FINDING_LIST_TOO_HIGH) && warns(FINDING_PAYMENT_DIFFERS));
    ck_assert_str_eq(lists_issued(), "1620 180");
    end();
}
END_TEST

static void rule_on_payment(RulingKind kind)
{
    DoubtId id = warning(FINDING_PAYMENT_IN_DOUBT).doubt.id;
    ck_assert_ptr_nonnull(
        ruling_make(fake_office_open(&office, OPEN_TO_WRITE), id.text, kind, "asked"));
    fake_office_close(&office);
}

START_TEST(a_listed_row_that_two_files_date_differently_counts_twice_until_it_is_struck)
{
    begin();
    ck_assert(closes("2025-Q1"));
    ck_assert_str_eq(lists_issued(), "1620");
    return_list("office/april.csv", "2025-04-09", "");
    return_list("office/april.csv", "2025-04-10", "");
    return_list("office/copy.csv", "2025-04-10", "2025-04-11");
    ck_assert(!warns(FINDING_PAYMENT_IN_DOUBT));
    return_list("office/may.csv", "2025-05-12", "");
    ck_assert_near(sums_of("A", "2025-Q1").paid, 540 + 540);
    rule_on_payment(RULING_STRIKE);
    ck_assert_near(sums_of("A", "2025-Q1").paid, 540);
    return_list("office/april.csv", "2025-04-10", "2025-04-11");
    ck_assert_near(sums_of("A", "2025-Q1").paid, 540);
    ck_assert_near(sums_of("B", "2025-Q1").paid, 1080);
    end();
}
END_TEST

static void pay_captain(const char *path, int amount, const char *date)
{
    save(path, arena_format(&office.arena, PAYMENTS "2025-Q1,Captain,Alfa,%d,A,%s,%s\n", amount,
                            date, document));
}

START_TEST(instalments_of_a_listed_row_add_up)
{
    begin();
    ck_assert(closes("2025-Q1"));
    ck_assert_str_eq(lists_issued(), "1620");
    pay_captain("office/first.csv", 300, "2025-04-10");
    pay_captain("office/second.csv", 240, "2025-04-20");
    rule_on_payment(RULING_CONFIRM);
    ck_assert_near(sums_of("A", "2025-Q1").paid, 300 + 240);
    ck_assert_str_eq(lists_issued(), "1620");
    pay_captain("office/second.csv", 0, "2025-04-20");
    ck_assert_near(sums_of("A", "2025-Q1").paid, 300);
    end();
}
END_TEST

START_TEST(a_row_that_changes_in_its_period_date_or_document_bars_the_closing)
{
    begin();
    save("office/a.csv", PAYMENTS "2025-01,Captain,Alfa,100,A,2025-02-10,71\n");
    save("office/a.csv", PAYMENTS "2025-01,Captain,Alfa,100,A,2025-02-10,17\n");
    ck_assert_near(sums_of("A", "2025-Q1").paid, 200);
    ck_assert(!closes("2025-03"));
    rule_on_payment(RULING_STRIKE);
    ck_assert_near(sums_of("A", "2025-Q1").paid, 100);
    save("office/b.csv", PAYMENTS "2025-01,Engineer,Alfa,100,B,,\n");
    save("office/b.csv", PAYMENTS "2025-02,Engineer,Alfa,100,B,,\n");
    rule_on_payment(RULING_CONFIRM);
    /* Rows that one version had together are two payments. */
    save("office/b.csv", PAYMENTS "2025-02,Engineer,Alfa,100,B,,\n2025-03,Engineer,Alfa,100,B,,\n");
    save("office/b.csv", PAYMENTS "2025-03,Engineer,Alfa,100,B,,\n");
    ck_assert_near(sums_of("B", "2025-Q1").paid, 300);
    ck_assert(closes("2025-Q1"));
    end();
}
END_TEST

SUITE(pay, a_list_is_issued_once_and_a_row_is_paid_when_it_has_a_date,
      what_falls_due_later_has_a_further_list_and_what_does_not_is_told,
      a_listed_row_that_two_files_date_differently_counts_twice_until_it_is_struck,
      instalments_of_a_listed_row_add_up,
      a_row_that_changes_in_its_period_date_or_document_bars_the_closing,
      an_adjustment_lowers_one_persons_bonus_and_raises_nobodys,
      an_adjustment_stays_until_its_file_speaks_of_its_period_again,
      an_adjustment_after_the_closing_waits_for_a_reopening)
