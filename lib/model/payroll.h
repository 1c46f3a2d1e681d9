/* Bonuses divided among the people who held the posts, and set against what they were paid. */
#pragma once

#include "model/books.h"
#include "model/people.h"

/* One person's part of one post's bonus for one quarter, or for a month's advance. */
typedef struct {
    const Bonus *bonus;
    size_t person_id;   /* NOBODY for the days with nobody */
    const char *person; /* as the latest of its months lists them */
    const char *number;
    double days[12];   /* by month of the year; people who held a day together divide it */
    double earned[12]; /* as the bonus's months have them */
    double held[12];
    double part;      /* of the bonus */
    double taken_off; /* by adjustments, from what the next two would be */
    double amount;
    double held_amount;
    size_t line; /* of the payroll */
} Share;

/* An adjustment that has changed a share. */
typedef struct {
    size_t share;
    const Adjustment *adjustment;
} Adjusted;

enum { QUARTERS = 4 };

/* Of one person in one post. */
typedef struct {
    double amount;
    double held_amount; /* for held months */
    double withheld;    /* for the post's payments that fit nobody */
    double paid;
} PaySums;

/* One person in one post, over the whole period. */
typedef struct {
    Level level;
    const char *group;
    size_t ship;
    const char *position;
    const char *person;
    const char *number;
    const char *key;  /* of the person within the post */
    size_t post;      /* the same for all its lines, and below the payroll's `post_count` */
    size_t order;     /* of the position; SIZE_MAX if bonus.csv does not have it */
    bool is_unplaced; /* it has only payments, which fit none of the post's people */
    double days;
    double taken_off;           /* by adjustments */
    PaySums quarters[QUARTERS]; /* of the year */
    PaySums sums;
} PayLine;

/* A payment that counts; of one for a half or a year, the part that is set against a quarter. */
typedef struct {
    Payment payment;
    size_t line;
    size_t quarter;
    double amount;
    bool is_to_stranger; /* who was not in the post in the payment's period */
} Payout;

/* The refused files that concern every payroll, since a faulty row may be of any period. */
typedef struct {
    const char *stopped_by; /* a pay table: nothing may be paid until it is mended; or NULL */
    const char *unread;     /* those that may have payments, between commas; or NULL */
    const char *skipped;    /* the same for those that were taken without their bad rows */
} PayRefusals;

/* A zeroed payroll is empty. */
typedef struct {
    Arena arena;
    PayRefusals refused;
    Bonuses settled;    /* a quarter's each */
    LIST(Share) shares; /* by bonus */
    LIST(Adjusted) adjusted;
    LIST(PayLine) lines;
    LIST(const PayLine *) order; /* of the lines, for people to read */
    size_t post_count;
    LIST(Payout) payouts;
    Payments remarked; /* those that were replaced, or that have outlived their file's version */
    uint64_t history;  /* a hash of all the period's rows of payments, whether they count or not */
    Findings findings;
} Payroll;

static inline size_t quarter_of(Month month)
{
    return (size_t)(month_number(month) - 1) / 3;
}

/* In the months that the bonus is settled for. */
double share_days(const Share *share);

/* Negative if more was paid than may be. */
static inline double pay_balance(const PaySums *sums)
{
    return money_round(sums->amount - sums->held_amount - sums->withheld - sums->paid);
}

/* The line's quarters that the period has months in. */
PaySums pay_line_sums(const PayLine *line, Period period);
/* Neither is ever negative. A half or a year adds up its quarters, and so may have both. */
double pay_line_payable(const PayLine *line);
double pay_line_overpaid(const PayLine *line);
void payroll_free(Payroll *payroll);
