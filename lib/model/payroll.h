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
    double days[3];  /* by month; a day that two held is half a day each */
    double parts[3]; /* of the bonus, by month */
    double amount;
    double held_amount;
    size_t line; /* of the payroll */
} Share;

/* One person in one post, over the whole period. */
typedef struct {
    Level level;
    const char *group;
    size_t ship;
    const char *position;
    const char *person;
    const char *number;
    size_t order; /* of the position; SIZE_MAX if bonus.csv does not have it */
    double days;
    double amount;
    double held_amount;
    double paid;
} PayLine;

/* A payment that counts, or that another file has given again. */
typedef struct {
    Payment payment;
    size_t line;
    bool is_to_stranger; /* the post had people in its period, and this was none of them */
} Payout;

/* A zeroed payroll is empty. */
typedef struct {
    Arena arena;
    Bonuses settled;    /* a quarter's each */
    LIST(Share) shares; /* by bonus */
    LIST(PayLine) lines;
    LIST(const PayLine *) order; /* of the lines, for people to read */
    LIST(Payout) payouts;
    Findings findings;
} Payroll;

static inline double pay_line_payable(const PayLine *line)
{
    return money_round(line->amount - line->paid - line->held_amount);
}

void payroll_free(Payroll *payroll);
