/* Pay in a whole made-up office, whose one ship saves 18 t at 1,000 on the first day of each month.
 */
#include "support/fake_host.h"
#include "unit/suites.h"

#include "base/files.h"
#include "base/text.h"
#include "job/closing.h"
#include "job/gather/gather.h"

#define ADJUSTMENTS "period,person,factor,cap,reason\n"
#define PAYMENTS "period,position,ship,amount,person,date,document\n"
#define CREW                                                                                       \
    "person,number,position,ship,from\nA,1,Captain,Alfa,2025-01-01\nB,2,Engineer,Alfa,2025-01-"    \
    "01\n"

static FakeOffice office;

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
    begin();
    for (size_t i = 0; i < COUNT(cases); i++) {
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

SUITE(pay, an_adjustment_lowers_one_persons_bonus_and_raises_nobodys,
      an_adjustment_after_the_closing_waits_for_a_reopening)
