/* A figure is a double that may be empty, which is not the same as 0. */
#pragma once

#include "base/memory.h"

#include <math.h>
#include <stdbool.h>

/* NaN, so that whatever is worked out from an empty figure is empty too. */
#define EMPTY ((double)NAN)

static inline bool is_empty(double figure)
{
    return isnan(figure);
}

static inline double figure_or(double figure, double otherwise)
{
    return is_empty(figure) ? otherwise : figure;
}

/* An empty figure adds nothing; two of them make an empty sum. */
static inline double figure_sum(double a, double b)
{
    return is_empty(a) ? b : a + figure_or(b, 0);
}

/* Empty instead of infinite. */
static inline double figure_ratio(double dividend, double divisor)
{
    return divisor == 0 ? EMPTY : dividend / divisor;
}

/* Whether they differ by more than the noise of arithmetic. */
static inline bool figures_differ(double a, double b)
{
    return is_empty(a) != is_empty(b) || fabs(a - b) > 1e-9 + 1e-11 * fabs(a);
}

/* To the kopeck. */
static inline double money_round(double money)
{
    return round(100 * money) / 100;
}

/* For sorting figures that are not empty. */
static inline int figure_order(const void *a, const void *b)
{
    return COMPARE(*(const double *)a, *(const double *)b);
}
