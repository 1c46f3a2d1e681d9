/* The example's workspace, from its folders to its reports, in this process. Its expected figures
 * come from a separate implementation. */
#include "unit/fleet.h"

#include "base/files.h"
#include "base/text.h"
#include "job/closing.h"
#include "report/sheet/reports.h"
#include "report/write.h"
#include "support/fake_host.h"

#include <glob.h>

#define EXAMPLE "tests/data/example/"

static FakeOffice office;

static void start_example(void)
{
    fake_office_begin(&office);
    glob_t found;
    ck_assert_int_eq(glob(EXAMPLE "{registry,inbox}/*", GLOB_BRACE, NULL, &found), 0);
    for (size_t i = 0; i < found.gl_pathc; i++)
        fake_office_save(&office, found.gl_pathv[i] + strlen(EXAMPLE),
                         test_file(found.gl_pathv[i], NULL));
    globfree(&found);
    ck_assert_uint_eq(fake_office_run(&office), 0);
}

static void end_example(void)
{
    fake_office_close(&office);
    const char *difference = fake_office_verify(&office);
    ck_assert_str_eq(difference, "");
    fake_office_end(&office);
}

static Period period_of(const char *text)
{
    Period period = {0};
    ck_assert(period_parse(text, &period));
    return period;
}

static char *report_of(const char *period)
{
    Books books = {0};
    Buffer text = {0};
    ck_assert(
        gather_books(&office.workspace, &(BooksRequest){.period = period_of(period)}, &books));
    Report *report = report_new(FORMAT_CSV, ENGLISH, &books.registry->settings);
    report_period(report, &books);
    report_write(report, &text);
    report_free(report);
    books_free(&books);
    return buffer_finish(&text, &office.arena);
}

/* Ours has more columns at the end. Both sides are printed to six decimals. */
static void assert_as_expected(const char *period)
{
    char *ours = report_of(period);
    char *expected =
        arena_text(&office.arena,
                   test_file(arena_format(&office.arena, EXAMPLE "expected/%s.csv", period), NULL));
    while (*expected != '\0' && *ours != '\0') {
        char *our_row = strsep(&ours, "\n");
        for (char *row = strsep(&expected, "\n"); row != NULL && our_row != NULL;) {
            const char *cell = strsep(&row, ",");
            const char *our_cell = strsep(&our_row, ",");
            ck_assert_msg(text_is(cell, our_cell) ||
                              (strtod(cell, NULL) != 0 &&
                               fabs(strtod(cell, NULL) - strtod(our_cell, NULL)) < 1.001e-6),
                          "%s: %s, expected %s", period, our_cell, cell);
        }
    }
    ck_assert_str_eq(ours, expected);
}

static const char *page(const char *name)
{
    return files_read_text(&office.arena, path_join(&office.arena, office.folder, name));
}

START_TEST(a_run_gives_the_expected_figures_and_shows_them_on_its_pages)
{
    static const char *const periods[] = {"2025-03", "2025-04", "2025-09", "2025-10",
                                          "2025-11", "2025-Q1", "2025-Q2", "2025-Q3",
                                          "2025-Q4", "2025-H1", "2025"};
    start_example();
    fake_office_open(&office, OPEN_TO_READ);
    for (size_t i = 0; i < COUNT(periods); i++)
        assert_as_expected(periods[i]);
    ck_assert_has(page("reports/index.html"), ">50.2<"); /* Ладога's March */
    ck_assert_has(page("reports/2025/ships/2025-Ладога.html"), ">50.2<");
    end_example();
}
END_TEST

START_TEST(a_closed_month_stands_when_its_log_is_corrected_and_is_explained_as_it_was)
{
    start_example();
    ClosingOutcome closing = {0};
    fake_office_open(&office, OPEN_TO_WRITE);
    ck_assert(
        closing_close(&office.workspace, period_of("2025-03"), (ClosingReasons){0}, &closing));
    closing_outcome_free(&closing);
    fake_office_close(&office);
    fake_office_save(
        &office, "inbox/late.csv",
        "ship,start,end,mode,load,miles,power_kw,fuel_hfo_t,fuel_mgo_t\n"
        "Ладога,2025-03-23 00:00,2025-03-27 00:00,economy,ballast,1300,3700,58.8,14.1\n");
    ck_assert_uint_eq(fake_office_import(&office), 0);
    fake_office_open(&office, OPEN_TO_READ);
    assert_as_expected("2025-03");

    Explanation explanation = {0};
    Buffer text = {0};
    ck_assert(gather_explanation(&office.workspace, "ладога", period_of("2025-03"), &explanation));
    ck_assert_double_eq_tol(
        one_finding(&explanation.books.findings, FINDING_CLOSED_DIFFERS)->reopening.before_t,
        50.173720, 1e-6);
    Report *report = report_new(FORMAT_TEXT, ENGLISH, &explanation.books.registry->settings);
    report_explanation(report, &explanation, &text);
    static const char *const steps[] = {
        "inbox/ladoga.csv:4–5", "1344 miles", "30.149", "564.207", "514.033", "50.174",
        "1555385.33",           "23330.78"};
    for (size_t i = 0; i < COUNT(steps); i++)
        ck_assert_has(text.bytes, steps[i]);
    buffer_free(&text);
    report_free(report);
    explanation_free(&explanation);
    end_example();
}
END_TEST

SUITE(example, a_run_gives_the_expected_figures_and_shows_them_on_its_pages,
      a_closed_month_stands_when_its_log_is_corrected_and_is_explained_as_it_was)
