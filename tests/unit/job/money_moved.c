/* Whatever moves a finished month's pay is told, and ordinary work is not. */
#include "unit/job/small_office.h"

#include "job/backup.h"
#include "job/import/import.h"

#include <stdio.h>

static Findings moves(void)
{
    return small_office_findings(FINDING_MONEY_MOVED);
}

static const char *detail(void)
{
    return message_in(&office.arena, moves().items[0].text, ENGLISH);
}

START_TEST(a_rate_typed_over_is_told_with_its_money_until_it_is_put_back)
{
    small_office_begin(ECONOMY_DAY);
    small_office_edit("registry/bonus.csv", "ship,1", "ship,10");
    ck_assert_uint_eq(moves().count, 1);
    ck_assert_near(moves().items[0].moved.more, 9 * CAPTAINS_BONUS);
    ck_assert_str_eq(moves().items[0].file, "registry/bonus.csv");
    ck_assert_ptr_nonnull(strstr(detail(), "Typed over: percent: 1 → 10. The file belongs to "));
    small_office_edit("registry/bonus.csv", "ship,10", "ship,1");
    ck_assert_uint_eq(moves().count, 0);
    fake_office_end(&office);
}
END_TEST

START_TEST(small_steps_are_told_once_they_add_up)
{
    small_office_begin(ECONOMY_DAY);
    small_office_edit("registry/prices.csv", "1000", "1015");
    ck_assert_uint_eq(moves().count, 0);
    small_office_edit("registry/prices.csv", "1015", "1030");
    ck_assert_near(moves().items[0].moved.more, 0.03 * CAPTAINS_BONUS);
    fake_office_end(&office);
}
END_TEST

START_TEST(a_slip_that_is_put_back_after_a_ruling_is_cleared)
{
    small_office_begin(NO_MILES_DAY);
    small_office_edit("registry/bonus.csv", "ship,1", "ship,10");
    small_office_rule(RULING_CONFIRM);
    small_office_edit("registry/bonus.csv", "ship,10", "ship,1");
    ck_assert_uint_eq(moves().count, 0);
    fake_office_end(&office);
}
END_TEST

START_TEST(a_row_is_mended_in_silence_only_while_its_doubt_is_open)
{
    for (int is_struck = 0; is_struck <= 1; is_struck++) {
        small_office_begin(NO_MILES_DAY);
        if (is_struck)
            small_office_rule(RULING_STRIKE);
        small_office_edit("inbox/log.csv", NO_MILES_DAY, ECONOMY_DAY);
        ck_assert_int_eq((int)moves().count, is_struck);
        if (is_struck)
            ck_assert_near(moves().items[0].moved.more, CAPTAINS_BONUS / 10);
        fake_office_end(&office);
    }
}
END_TEST

START_TEST(a_doubts_correction_is_no_cover_for_other_rows)
{
    small_office_begin(NO_MILES_DAY);
    small_office_log("inbox/log.csv", 30, ECONOMY_DAY, 20);
    ck_assert_near(moves().items[0].moved.more, CAPTAINS_BONUS * 11 / 10);
    fake_office_end(&office);
}
END_TEST

START_TEST(a_log_that_grows_and_a_price_that_was_missing_are_no_news)
{
    small_office_begin(ECONOMY_DAY);
    fake_office_save(&office, "slowsteam.db", NULL);
    fake_office_save(&office, "registry/prices.csv", "year,grade,price\n");
    small_office_log("inbox/log.csv", 5, ECONOMY_DAY, 30);
    small_office_log("inbox/log.csv", 29, ECONOMY_DAY, 30);
    small_office_edit("registry/prices.csv", "price\n", "price\n2024,standard,1000\n");
    small_office_log("inbox/log.csv", 30, ECONOMY_DAY, 30);
    ck_assert_uint_eq(moves().count, 0);
    fake_office_end(&office);
}
END_TEST

START_TEST(a_late_arrival_and_its_withdrawal_cancel)
{
    small_office_begin(ECONOMY_DAY);
    fake_office_save(&office, "office/passages.csv",
                     "ship,departed,due,arrived,distance\nAlfa,2025-04-01 00:00,2025-04-10 "
                     "00:00,2025-04-11 00:00,3600\n");
    fake_office_import(&office);
    ck_assert_near(moves().items[0].moved.less, CAPTAINS_BONUS);
    ImportOutcome outcome = {0};
    import_withdraw(fake_office_open(&office, OPEN_TO_WRITE), "passages.csv", &outcome);
    import_outcome_free(&outcome);
    fake_office_close(&office);
    ck_assert_uint_eq(moves().count, 0);
    fake_office_end(&office);
}
END_TEST

START_TEST(a_restored_store_says_when_the_order_of_its_files_decides_money)
{
    small_office_begin(ECONOMY_DAY);
    const char *store = path_join(&office.arena, office.folder, STORE_NAME);
    Backup backup = {.path = path_join(&office.arena, office.folder, "backup.db")};
    ck_assert(backup_make(fake_office_open(&office, OPEN_TO_READ), &backup));
    fake_office_close(&office);
    small_office_log("inbox/first.csv", 30, PORT_DAY, 10);
    small_office_log("inbox/second.csv", 29, "economy,laden,360,3375,21", 10);
    ck_assert_int_eq(rename(backup.path, store), 0);
    fake_office_import(&office);
    Findings found = moves();
    LIST_KEEP(&found, finding, finding->moved.is_by_order != 0);
    ck_assert_uint_eq(found.count, 1);
    ck_assert_near(found.items[0].moved.less, CAPTAINS_BONUS / 10);
    ck_assert_str_eq(fake_office_verify(&office), "");
    fake_office_end(&office);
}
END_TEST

SUITE(money_moved, a_rate_typed_over_is_told_with_its_money_until_it_is_put_back,
      small_steps_are_told_once_they_add_up, a_slip_that_is_put_back_after_a_ruling_is_cleared,
      a_row_is_mended_in_silence_only_while_its_doubt_is_open,
      a_doubts_correction_is_no_cover_for_other_rows,
      a_log_that_grows_and_a_price_that_was_missing_are_no_news,
      a_late_arrival_and_its_withdrawal_cancel,
      a_restored_store_says_when_the_order_of_its_files_decides_money)
