/* A suite for each part of lib/. Expected values come from the standard, a source, or arithmetic
 * that is written out beside them. */
#pragma once

#include "support/fixtures.h"

#include <check.h>
#include <string.h>

/* Adds a suite of these tests to the runner, before main() starts. */
#define SUITE(name, ...)                                                                           \
    __attribute__((constructor)) static void add_##name##_suite(void)                              \
    {                                                                                              \
        suite_add(#name, (const TTest *const[]){__VA_ARGS__, NULL});                               \
    }

void suite_add(const char *name, const TTest *const *tests);

#define ck_assert_near(value, expected)                                                            \
    ck_assert_double_eq_tol(value, expected, 1e-9 + 1e-11 * fabs((double)(expected)))

#define ck_assert_has(text, part)                                                                  \
    ck_assert_msg(strstr(text, part) != NULL, "\"%s\" is not in: %.1500s", part, text)

/* The same numbers from the same seed on any machine. */
double random_between(uint64_t *seed, double low, double high);
