/* Each made-up file in tests/data/files and tests/data/awkward is the example's Ладога log, in the
 * manner of some real ship or program. */
#include "unit/fleet.h"

#include "base/files.h"
#include "base/text.h"
#include "input/draft/layout_draft.h"

#include <glob.h>

#define EXAMPLE "tests/data/example/registry/"

static Arena arena;

static void start_with_layout(const char *layout)
{
    fleet_start((Tables){.series = test_file(EXAMPLE "series.csv", NULL),
                         .curves = test_file(EXAMPLE "curves.csv", NULL),
                         .fuels = test_file(EXAMPLE "fuels.csv", NULL),
                         .ships = "ship,series,group,imo\nЛадога,Ладога,Dry cargo,9000003\n",
                         .layout = layout});
}

/* With the layout that lies beside it, if there is one. */
static void start_for(const char *path)
{
    const char *layout =
        arena_format(&arena, "%.*s.layout.csv", (int)(strrchr(path, '.') - path), path);
    start_with_layout(files_exists(layout) ? test_file(layout, NULL) : NULL);
}

static void for_each_log(const char *pattern, void (*check)(const char *path))
{
    glob_t found;
    ck_assert_int_eq(glob(pattern, 0, NULL, &found), 0);
    for (size_t i = 0; i < found.gl_pathc; i++)
        if (!text_ends(found.gl_pathv[i], ".layout.csv"))
            check(found.gl_pathv[i]);
    globfree(&found);
}

/* Her row of the example's expected figures, which a separate implementation made. */
static double expected(Month month, int column)
{
    const char *path =
        arena_format(&arena, "tests/data/example/expected/%s.csv", month_text(month).text);
    const char *cell = strstr(test_file(path, NULL), "ship,Dry cargo,Ладога,Ладога,");
    while (cell != NULL && column-- > 0)
        cell = strchr(cell, ',') + 1;
    return cell == NULL ? EMPTY : strtod(cell, NULL);
}

static void assert_gives_her_figures(const char *path)
{
    size_t size = 0;
    const char *bytes = test_file(path, &size);
    fleet_send_bytes(path_join(&arena, "inbox", path_name(path)), bytes, size);
    static const Month months[] = {MARCH, NOVEMBER, APRIL};
    /* OVD cannot say "repair", which April has. */
    for (size_t i = 0; i < COUNT(months) - text_starts(path_name(path), "ovd-"); i++) {
        const Account *ours = &fleet_month(0, months[i])->account;
        const struct {
            int column;
            double figure;
        } cells[] = {{5, ours->operation.underway_h}, {6, ours->operation.port_h},
                     {7, ours->operation.miles},      {8, ours->operation.fuel_std_t},
                     {9, ours->savings.economy_h},    {19, ours->savings.saving_t}};
        for (size_t j = 0; j < COUNT(cells); j++)
            ck_assert_msg(fabs(cells[j].figure - expected(months[i], cells[j].column)) < 0.01,
                          "%s, %s, column %d: %f", path, month_text(months[i]).text,
                          cells[j].column, cells[j].figure);
        ck_assert_msg(!account_is_held(ours), "%s is held", path);
    }
}

static void check_as_it_is(const char *path)
{
    start_for(path);
    assert_gives_her_figures(path);
}

START_TEST(each_manner_of_keeping_a_log_gives_the_clean_logs_figures)
{
    for_each_log("tests/data/files/same/*", check_as_it_is);
    for_each_log("tests/data/awkward/*.*", check_as_it_is);
}
END_TEST

static void check_by_its_draft(const char *path)
{
    start_with_layout(NULL);
    Spill bytes = spill_of_file(path);
    LayoutDraft draft = {0};
    Faults faults = {.file = path};
    Buffer layout = {0};
    ck_assert(layout_draft(&(InputFile){path_name(path), &bytes}, fleet.rulebook, &draft, &faults));
    layout_draft_write_csv(&draft, &layout);
    start_with_layout(layout.bytes);
    assert_gives_her_figures(path);
    buffer_free(&layout);
    faults_free(&faults);
    layout_draft_free(&draft);
    spill_free(&bytes);
}

START_TEST(a_ships_own_form_gives_them_by_the_layout_that_is_drafted_for_it)
{
    for_each_log("tests/data/files/drafted/*", check_by_its_draft);
}
END_TEST

static const char *refusal_of(const char *path)
{
    start_for(path);
    size_t size = 0;
    const char *bytes = test_file(path, &size);
    return fleet_refusal(bytes, size);
}

START_TEST(what_would_give_other_figures_is_refused_with_its_cause)
{
#define CAUGHT "tests/data/files/caught/"
    ck_assert_has(refusal_of(CAUGHT "formula-placeholder-zero-boiler.xlsx"), "never calculated");
    ck_assert_has(refusal_of(CAUGHT "ovd-unknown-grade.csv"), "\"methanol\" is not a grade");
    ck_assert_has(refusal_of(CAUGHT "percent-as-fraction.csv"), "expected per cent");
    ck_assert_has(refusal_of(CAUGHT "unit-m3-layout.csv"), "the density of mgo");
}
END_TEST

static void check_refused_at_its_line(const char *path)
{
    const char *place =
        arena_format(&arena, "inbox/log.csv:%ld: ", strtol(strrchr(path, '-') + 1, NULL, 10));
    ck_assert_has(refusal_of(path), place);
}

START_TEST(a_faulty_file_is_refused_at_the_line_that_its_name_gives)
{
    for_each_log("tests/data/awkward/refused/*", check_refused_at_its_line);
}
END_TEST

SUITE(awkward_files, each_manner_of_keeping_a_log_gives_the_clean_logs_figures,
      a_ships_own_form_gives_them_by_the_layout_that_is_drafted_for_it,
      what_would_give_other_figures_is_refused_with_its_cause,
      a_faulty_file_is_refused_at_the_line_that_its_name_gives)
