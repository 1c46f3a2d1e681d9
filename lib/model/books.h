/* All that is known about a period: what every report is made from. */
#pragma once

#include "model/adjustment.h"
#include "model/journal.h"
#include "model/outlook.h"
#include "model/passage.h"
#include "model/pay_list.h"
#include "model/people.h"

/* App. 6 for one ship in one series and group, or for a series, a group or the fleet. */
typedef struct {
    Level level;
    const char *group; /* "" above the level where each applies */
    const char *series;
    size_t ship;
    size_t ships;
    size_t first_account; /* its run of `Books.accounts` */
    size_t account_count;
    Operation operation; /* no power factor */
    Savings savings;
    double speed_ratio; /* V̄ */
    double port_ratio;  /* K̄ */
    double money;
    double quarter_t[4];
    double quarter_money[4];
    /* For Q4 and H2: the year's earlier tonnes that take the new price, and their old value. */
    double earlier_t;
    double earlier_money;
    double correction; /* what the year's price adds to those tonnes; in a year, to Q1–Q3's */
    bool held;
    double held_t;
    Comparison comparison;
} Total;

typedef LIST(Total) Totals;

/* What one account adds to the base of one quarter's bonuses, or of a month's advance. */
typedef struct {
    const Account *account;
    Period settled;
    double tonnes;
    double price;
    double earlier_price; /* that it was paid on already; 0 in its own quarter */
    double money;
    Holds holds;
    double held_share; /* of the money */
} BasePart;

typedef LIST(BasePart) BaseParts;

/* What one month adds to a post's bonus. An earlier month adds its correction to Q4's. */
typedef struct {
    bool has_rate; /* or else it adds nothing */
    double tonnes;
    double money;
    double percent; /* the mean, if its ships' rates differ */
    double earned;  /* not rounded, and may be negative */
    double held;    /* of that */
} BonusMonth;

/* What a month's bonuses go by. */
typedef struct {
    const Registry *edition;
    int64_t record; /* at which that was kept; TODAY if it is today's */
} PayTerms;

/* The price of App. 6 item 4. */
typedef struct {
    double price;
    bool provisional; /* last year's, standing in */
    bool closed;
    bool is_doubted;
} YearPrice;

typedef struct {
    Arena arena;
    const Registry *registry;
    const People *people;
    Period period;
    Time now;
    size_t only_ship;             /* or NO_SHIP */
    const char *only_group;       /* or NULL */
    Closing closings[12];         /* by month of the year */
    const Registry *editions[12]; /* the registry of each month: as closed, or else today's */
    YearPrice year_price;
    Time closed_on[12]; /* or 0 */

    Accounts accounts; /* by group, series, ship and month */
    Accounts earlier;  /* the rest of the year, for Q4 and H2 */
    /* January to September as they were when the fourth quarter was closed, and as they are. Both
     * are empty unless they may differ. */
    bool has_year_base;
    Accounts year_base;
    Accounts year_base_today;
    PayTerms year_base_terms[9];
    Adjustments adjustments; /* the year's, as they are today and as each closing had them */
    Map index;               /* of `accounts`, by ship and month */
    Modes modes;             /* for a month or one ship; the accounts point into it */
    Totals totals;           /* ships, then series, groups and the fleet */
    Totals whole_ships;      /* to compare: each ship once, by its share of fuel saved */
    MonthSum month_sums[12];
    BaseParts base_parts; /* by the period that they are settled in */
    Findings findings;
    ListsDue lists_due; /* only if the pay was checked */
    bool has_payments;  /* in its year */
    MissedList missed;
    PassageResults passages; /* that arrived in the period, by ship and time */
    Trends trends;           /* not for a month */
    Month last_trend_quarter;
    Ratings ratings;   /* only for a year */
    NormRows norms;    /* the same; each series' ships, and then the series */
    Balances balances; /* over the period, by ship and grade */
} Books;

/* Whether a period can be closed. */
typedef struct {
    Period period;
    bool is_closed;
    size_t accounts;
    double saving_t;
    double held_t;
    size_t doubted; /* ship-months; rulings or strikes can clear these */
    size_t unsure;  /* ship-months whose zero rests on a doubt; they bar nothing */
    size_t silent;  /* ship-months with no log or statement; nor do these */
    /* Only an acceptance gets past the rest. */
    bool is_not_over;
    bool lacks_price;
    bool is_provisional;
    bool doubts_year_price;
    bool doubts_payment;
    const char *file; /* one that is refused or not yet imported, and may concern it; or NULL */
} Closable;

typedef LIST(Closable) Closables;

static inline bool closable_is_barred(const Closable *closable)
{
    return closable->is_not_over || closable->lacks_price || closable->is_provisional ||
           closable->doubts_year_price || closable->doubts_payment || closable->file != NULL;
}

/* What a position is due for one ship, one group or the fleet. */
typedef struct {
    Level level;
    const char *group;
    size_t ship;
    const char *position;
    double percent; /* in the last month that has one */
    double base_money;
    double amount;
    bool is_one_product; /* of percent and base, not a sum of quarters or of months */
    bool is_sum_of_quarters;
    double waived; /* of a negative correction, for people whose quarter is too small for it */
    Holds holds;
    double held_amount;    /* the part that rests on held tonnes */
    size_t order;          /* of its position in bonus.csv */
    Period settled;        /* this and the rest are of its last quarter */
    BonusMonth months[12]; /* of the year */
} Bonus;

typedef LIST(Bonus) Bonuses;

typedef enum {
    CHECK_STATEMENT, /* a statement's figure against the log's */
    CHECK_CLAIM,     /* a claimed norm or saving against ours */
    CHECK_PAYMENT,
    CHECK_PERSON,  /* the payments to one person in a post */
    CHECK_METHODS, /* App. 8 beside App. 5 */
    CHECK_CORRECTION,
    CHECK_MONEY_MOVED,
    CHECK_MOVEMENT,
    CHECK_YEAR_PRICE,
    CHECK_REOPENED,
    CHECK_LATE_DATA, /* what a closed month would be if it were reopened */
    CHECK_HOLD,
    CHECK_ACCEPTED,
    CHECK_DOUBT, /* one that was accepted */
    CHECK_COPY,
    CHECK_RULING,
} CheckKind;

typedef enum { VERDICT_AGREES, VERDICT_DIFFERS, VERDICT_UNPAID, VERDICT_NOTED } Verdict;

/* One line of an audit. */
typedef struct {
    CheckKind kind;
    Verdict verdict;
    size_t ship;
    const char *group;
    Period period;
    const char *item; /* a column's key or a position; NULL for none */
    double stated;    /* or the earlier figure */
    double ours;
    double tolerance;
    const char *file;
    int line;
    Holds holds;
    const Finding *finding; /* any of these may say more */
    const JournalRecord *record;
    const Movement *movement;
    Phrase cause; /* of the verdict; or NULL */
    const char *person;
} Check;

typedef LIST(Check) Checks;

/* A file version that a ship-month rests on. */
typedef struct {
    JournalRecord record;
    int version; /* from 1 */
} Evidence;

/* One ship's month, down to the lines of its files. */
typedef struct {
    const Account *account;
    const Posting *posting; /* in the month's edition; NULL if it has lost the ship's name */
    const Series *series;
    Entries entries;
    Timeline log; /* the entries that count, cut to the month */
    Statements statements;
    const Statement *statement; /* the one that counts, or NULL */
    LIST(Evidence) evidence;
    Bonuses advances;
} MonthExplanation;

typedef struct {
    Books books;
    LIST(MonthExplanation) months;
} Explanation;

static inline const BonusMonth *bonus_month(const Bonus *bonus, Month month)
{
    return &bonus->months[month_number(month) - 1];
}

static inline const Closing *books_closing(const Books *books, Month month)
{
    return &books->closings[month_number(month) - 1];
}

static inline const Registry *books_edition(const Books *books, Month month)
{
    return books->editions[month_number(month) - 1];
}

/* For the month's part in the bonuses of `settled`. */
PayTerms books_pay_terms(const Books *books, Month month, Period settled);
/* A quarter that a release before 1.3.0 closed keeps its amounts: it has its last month's rates for
 * all ships, and Q4's correction goes to Q4's people. */
bool books_keep_old_pay_rules(const Books *books, Period settled);
/* Sets what is held of the part, and why. */
void base_part_hold(BasePart *part, YearPrice year_price);
/* Which of the two a workbook of these books has. */
bool books_show_modes(Period period, bool is_one_ship);
bool books_show_missed(const Books *books);
/* Whether any of their money rests on last year's price for want of this year's. */
bool books_are_provisional(const Books *books);
/* Every month, and the year's price if the period needs it. */
bool books_are_closed(const Books *books);
int books_closed_months(const Books *books);
/* Once the accounts are in their order. */
void books_index(Books *books);
/* NULL if there is none. */
Account *books_account(const Books *books, size_t ship, Month month);
/* Whether it is an open doubt in a month that can still move. The rest of a month that is not over
 * is not missing. */
bool books_await_ruling(const Books *books, const Finding *finding);
/* A doubt about a series' row, summed over the ship-months that await its ruling. It has no ship.
 * Any other is given back as it is. */
Finding books_whole_doubt(const Books *books, const Finding *finding);
/* The latest closing among the period's months, or NULL. */
const Closing *books_last_closing(const Books *books);
/* The first `most` ships that sent nothing for some month of the period; "" if there are none. */
const char *books_silent_ships(const Books *books, size_t most, Arena *arena);
/* One of their accounts as books of its own, with no totals or findings. It is not to be freed. */
Books books_of_account(const Books *books, const Account *account);
void books_free(Books *books);
void explanation_free(Explanation *explanation);

static inline const Total *books_fleet(const Books *books)
{
    return LIST_LAST(&books->totals);
}

/* "" for NO_SHIP. */
static inline const char *ship_name(const Registry *registry, size_t ship)
{
    return ship == NO_SHIP ? "" : registry->ships.items[ship].name;
}
