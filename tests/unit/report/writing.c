#include "unit/suites.h"

#include "report/finding_texts.h"
#include "report/write.h"

static void assert_written(Format format, const char *expected)
{
    Report *report = report_new(format, ENGLISH, NULL);
    Table *table =
        table_new(sheet_new(report, "", "", false), "", "ship saving_t saving_money held");
    table_row(table, ROW_PLAIN);
    put_text(table, "ship", "=\"A\",\\\xFF");
    put_number(table, "saving_t", -1e-9);
    put_number(table, "saving_money", INFINITY);
    put_number(table, "held", true);
    Buffer out = {0};
    report_write(report, &out);
    ck_assert_str_eq(out.bytes, expected);
    buffer_free(&out);
    report_free(report);
}

START_TEST(data_has_no_formula_no_bad_byte_no_minus_zero_and_no_infinity)
{
    assert_written(FORMAT_CSV,
                   "ship,saving_t,saving_money,held\n\"'=\"\"A\"\",\\\uFFFD\",0.000000,,yes\n");
    assert_written(FORMAT_JSON, "[\n  {\"ship\": \"=\\\"A\\\",\\\\\uFFFD\", \"saving_t\": "
                                "0.000000, \"saving_money\": null, \"held\": true}\n]\n");
}
END_TEST

START_TEST(numbers_are_written_as_each_language_has_them)
{
    Buffer out = {0};
    wording_number(&out, -1234567.891, 2, true, ENGLISH);
    wording_number(&out, -1234567.891, 2, true, RUSSIAN);
    ck_assert_str_eq(out.bytes, "-1,234,567.89-1 234 567,89");
    buffer_truncate(&out, 0);
    wording_fill(&out, "{0.2} {1.2}", ENGLISH, &(Placeholders){.figures = {-0.25, -0.004}});
    ck_assert_str_eq(out.bytes, "−0.25 0.00");
    buffer_free(&out);
}
END_TEST

START_TEST(every_finding_has_its_words_in_both_languages)
{
    Report *reports[] = {report_new(FORMAT_TEXT, ENGLISH, NULL),
                         report_new(FORMAT_TEXT, RUSSIAN, NULL)};
    for (FindingCode code = 0; code < FINDING_CODE_COUNT; code++) {
        ck_assert_str_ne(phrase_in(finding_title(code), RUSSIAN), finding_title(code));
        ck_assert_str_ne(finding_advice(reports[0], &(Finding){code}),
                         finding_advice(reports[1], &(Finding){code}));
        ck_assert_str_ne(finding_message(reports[0], &(Finding){code}),
                         finding_message(reports[1], &(Finding){code}));
    }
    report_free(reports[0]);
    report_free(reports[1]);
}
END_TEST

START_TEST(a_count_takes_its_own_plural_form)
{
    static const struct {
        double count;
        Language language;
        const char *words;
    } cases[] = {{1, ENGLISH, " 1 record,"},     {21, ENGLISH, " 21 records,"},
                 {21, RUSSIAN, " 21 запись,"},   {3, RUSSIAN, " 3 записи,"},
                 {5, RUSSIAN, " 5 записей,"},    {11, RUSSIAN, " 11 записей,"},
                 {112, RUSSIAN, " 112 записей,"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        Buffer out = {0};
        wording_fill(&out,
                     PLURAL("Journal: {0.0} record, head {c}", "Journal: {0.0} records, head {c}"),
                     cases[i].language, &(Placeholders){.figures = {cases[i].count}});
        ck_assert_ptr_nonnull(strstr(out.bytes, cases[i].words));
        buffer_free(&out);
    }
}
END_TEST

SUITE(writing, a_count_takes_its_own_plural_form,
      data_has_no_formula_no_bad_byte_no_minus_zero_and_no_infinity,
      numbers_are_written_as_each_language_has_them, every_finding_has_its_words_in_both_languages)
