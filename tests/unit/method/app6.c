#include "unit/suites.h"

#include "method/standard/app6_totals.h"

enum { LAST_YEARS_PRICE = 300, THIS_YEARS_PRICE = 200 };

static Account account_of(size_t ship, int month, const char *group, double saving_t)
{
    return (Account){.ship = ship,
                     .month = month_make(2025, month),
                     .series = "Ладога",
                     .group = group,
                     .operation = {100, 100},
                     .savings.saving_t = saving_t,
                     .price = LAST_YEARS_PRICE,
                     .money = saving_t * LAST_YEARS_PRICE};
}

static Total fleet_in(const char *name, const Account *year, size_t count)
{
    Registry registry = {.ships.count = 2};
    Books books = {.registry = &registry, .year_price = {THIS_YEARS_PRICE}};
    ck_assert(period_parse(name, &books.period));
    for (const Account *account = year; account < year + count; account++) {
        if (period_holds(books.period, account->month))
            LIST_ADD(&books.accounts, *account);
        else if (account->month < books.period.first && period_ends_year(books.period))
            LIST_ADD(&books.earlier, *account);
    }
    LIST_SORT(&books.accounts, account_order);
    LIST_SORT(&books.earlier, account_order);
    app6_add_up(&books);
    Total fleet = *books_fleet(&books);
    books_free(&books);
    return fleet;
}

START_TEST(the_fourth_quarter_corrects_the_first_three)
{
    const Account year[] = {account_of(0, 2, "A", 10), account_of(0, 8, "B", 5),
                            account_of(1, 11, "B", 4)};
    ck_assert_near(fleet_in("2025-H1", year, COUNT(year)).money, 3000);
    ck_assert_near(fleet_in("2025", year, COUNT(year)).money, 3800);
    ck_assert_near(fleet_in("2025-Q4", year, COUNT(year)).money, 3800 - 3000 - 1500);
    ck_assert_near(fleet_in("2025-H2", year, COUNT(year)).money, 800);
    ck_assert_uint_eq(fleet_in("2025", year, COUNT(year)).ships, 2);
    ck_assert_uint_eq(fleet_in("2025-Q4", year, COUNT(year)).ships, 1);
}
END_TEST

START_TEST(with_no_price_for_the_first_three_the_fourth_has_no_money)
{
    Account year[] = {account_of(0, 2, "A", 10), account_of(1, 11, "B", 4)};
    year[0].price = year[0].money = year[1].price = year[1].money = EMPTY;
    ck_assert(is_empty(fleet_in("2025-Q4", year, COUNT(year)).money));
    ck_assert_near(fleet_in("2025", year, COUNT(year)).money, 2800);
}
END_TEST

START_TEST(ratios_come_from_the_summed_hours)
{
    Account year[] = {account_of(0, 1, "A", 0), account_of(1, 1, "A", 0)};
    year[0].savings.time_gain_h = 40;
    year[1].operation = (Operation){300, 60};
    ck_assert_near(fleet_in("2025-01", year, COUNT(year)).speed_ratio, 0.9);
    ck_assert_near(fleet_in("2025-01", year, COUNT(year)).port_ratio,
                   0.72); /* 0.9 / (1 + 40 / 160) */
}
END_TEST

START_TEST(the_quarters_and_the_halves_add_up_to_the_year)
{
    static const char *const parts[] = {"2025-Q1", "2025-Q2", "2025-Q3",
                                        "2025-Q4", "2025-H1", "2025-H2"};
    uint64_t seed = 6;
    for (int trial = 0; trial < 300; trial++) {
        Account year[24];
        size_t count = 0;
        double saving_t = 0;
        for (int slot = 0; slot < 24; slot++) {
            double tonnes = fmax(0, random_between(&seed, -20, 100));
            if (slot > 0 && random_between(&seed, 0, 1) < 0.6)
                continue;
            year[count++] =
                account_of((size_t)slot % 2, 1 + slot / 2, tonnes > 60 ? "A" : "B", tonnes);
            saving_t += tonnes;
        }
        Total sum = {0};
        for (size_t i = 0; i < COUNT(parts); i++) {
            sum.money += figure_or(fleet_in(parts[i], year, count).money, 0);
            sum.savings.saving_t += figure_or(fleet_in(parts[i], year, count).savings.saving_t, 0);
        }
        ck_assert_near(fleet_in("2025", year, count).money, saving_t * THIS_YEARS_PRICE);
        ck_assert_near(sum.money, 2 * saving_t * THIS_YEARS_PRICE);
        ck_assert_near(sum.savings.saving_t, 2 * saving_t);
    }
}
END_TEST

SUITE(app6, the_fourth_quarter_corrects_the_first_three,
      with_no_price_for_the_first_three_the_fourth_has_no_money, ratios_come_from_the_summed_hours,
      the_quarters_and_the_halves_add_up_to_the_year)
