/* A suite for each part of lib/. Expected values come from the standard, a source, or arithmetic
 * that is written out beside them. */
#pragma once

#include "support/fixtures.h"

#include <check.h>
#include <string.h>

/* clang-format off */
#define SUITES(X) \
    X(calendar) X(text) X(period) X(app2) X(app5) X(app6) X(app8) X(bonuses) X(month) X(number) \
    X(moment) X(document) X(plan) X(migration) X(writing) X(zip_pack) X(position) X(geodesic) \
    X(quick_format)
/* clang-format on */

#define DECLARE_SUITE(name) Suite *name##_suite(void);
SUITES(DECLARE_SUITE)

/* Defines NAME_suite() from its tests. */
#define SUITE(name, ...)                                                                           \
    Suite *name##_suite(void)                                                                      \
    {                                                                                              \
        return suite_of(#name, (const TTest *const[]){__VA_ARGS__, NULL});                         \
    }

Suite *suite_of(const char *name, const TTest *const *tests);

#define ck_assert_near(value, expected)                                                            \
    ck_assert_double_eq_tol(value, expected, 1e-9 + 1e-11 * fabs((double)(expected)))

/* The same numbers from the same seed on any machine. */
double random_between(uint64_t *seed, double low, double high);
