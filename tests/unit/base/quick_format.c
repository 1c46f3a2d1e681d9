#include "unit/suites.h"

#include "base/quick_format.h"

#include <limits.h>
#include <stdio.h>

typedef enum { DECLINED, SAME, DIFFERENT } Outcome;

__attribute__((format(printf, 2, 3))) static Outcome beside_printf(size_t size, const char *format,
                                                                   ...)
{
    char *ours = memory_new(size, 1);
    char theirs[256];
    va_list arguments;
    va_start(arguments, format);
    int length = quick_format(ours, size, format, arguments);
    va_end(arguments);
    va_start(arguments, format);
    bool is_same = vsnprintf(theirs, sizeof theirs, format, arguments) == length &&
                   memcmp(ours, theirs, (size_t)length) == 0;
    va_end(arguments);
    free(ours);
    return length < 0 ? DECLINED : is_same ? SAME : DIFFERENT;
}

START_TEST(figures_have_the_digits_that_printf_gives)
{
    uint64_t seed = 1;
    int others = 0;
    for (int i = 0; i < 200000; i++) {
        double figure = pow(10, random_between(&seed, -2, 14.9));
        others += beside_printf(64, "%.16G", figure) != SAME;
        others += beside_printf(64, "%.16G", -round(100 * figure) / 100) != SAME;
        /* Among the large ones, many of these lie halfway between two texts. */
        others += beside_printf(64, "%.16G", round(8 * figure) / 8) != SAME;
    }
    ck_assert_int_eq(others, 0);
}
END_TEST

START_TEST(so_have_the_neighbours_of_round_numbers)
{
    for (int power = -10; power < 60; power++) {
        for (int base = 2; base <= 10; base += 8) {
            double figure = pow(base, power);
            ck_assert_int_ne(beside_printf(128, "%.16G", figure), DIFFERENT);
            ck_assert_int_ne(beside_printf(128, "%.16G", nextafter(figure, 0)), DIFFERENT);
            ck_assert_int_ne(beside_printf(128, "%.16G", nextafter(figure, INFINITY)), DIFFERENT);
        }
    }
    ck_assert_int_eq(beside_printf(128, "%.16G %.16G", 0.0, -0.0), SAME);
}
END_TEST

START_TEST(texts_and_whole_numbers_are_as_printf_gives_them)
{
    ck_assert_int_eq(beside_printf(128, "<c r=\"%s\" s=\"%d\">%s", "Ж7", 0, ""), SAME);
    ck_assert_int_eq(beside_printf(128, "%d %d %d", INT_MIN, -1, INT_MAX), SAME);
}
END_TEST

START_TEST(all_else_is_declined)
{
    ck_assert_int_eq(beside_printf(64, "%.16G", 1e-5), DECLINED);
    ck_assert_int_eq(beside_printf(64, "%.16G", 1e16), DECLINED);
    ck_assert_int_eq(beside_printf(64, "%.16G", NAN), DECLINED);
    ck_assert_int_eq(beside_printf(64, "%s %02d", "day", 7), DECLINED);
    ck_assert_int_eq(beside_printf(64, "%.1f%%", 7.0), DECLINED);
    ck_assert_int_eq(beside_printf(30, "%s", "a text of more than thirty letters"), DECLINED);
}
END_TEST

SUITE(quick_format, figures_have_the_digits_that_printf_gives,
      so_have_the_neighbours_of_round_numbers, texts_and_whole_numbers_are_as_printf_gives_them,
      all_else_is_declined)
