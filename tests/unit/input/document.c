#include "unit/suites.h"

static void assert_first_fault(const char *file, const char *expected)
{
    Rulebook rulebook = {0};
    Document document = {0};
    Buffer said = {0};
    ck_assert(fixture_rulebook(&rulebook, NULL, 0));
    fixture_read(&document, &rulebook, file, strlen(file), false);
    ck_assert(!document.is_sound);
    fault_describe(&document.faults.list.items[0], &said);
    ck_assert_str_eq(message_in(&document.faults.arena, said.bytes, ENGLISH), expected);
    buffer_free(&said);
    document_free(&document);
    rulebook_free(&rulebook);
}

START_TEST(a_fault_names_file_line_column_and_cause)
{
    assert_first_fault("ship,date,mode,miles,hfo,note\r\nSvir,2025-03-01,port,0,1,"
                       "\"two\r\nlines\"\r\n\r\nSvir,2025-03-02,port,0,-1,\r\n",
                       "inbox/log.csv:5: hfo: \"-1\" is negative, expected 0 or more");
}
END_TEST

/* Found by `make fuzz`: the headings were of payments, and were then looked up as a log's. */
START_TEST(two_headings_of_payments_are_no_header)
{
    assert_first_fault("period,position,x\n",
                       "inbox/log.csv:1: found no header that we know, expected a log's (ship, a "
                       "time, mode, load, miles, fuel), a statement's or that of payments");
}
END_TEST

SUITE(document, a_fault_names_file_line_column_and_cause, two_headings_of_payments_are_no_header)
