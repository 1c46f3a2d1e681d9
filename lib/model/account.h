/* A ship's month as the method works it out. */
#pragma once

#include "model/entry.h"
#include "model/finding.h"
#include "model/logged.h"
#include "model/office_mode.h"

#include <string.h>

/* Stored: add new values at the end. */
typedef enum {
    MODE_COUNTED,
    MODE_NOT_SLOWER,    /* its speed is 0, or not below the assigned one (§1.1.1) */
    MODE_EXCEEDS_MONTH, /* the month has fewer hours or miles than its modes */
} ModeVerdict;

typedef enum { CURVE_SAVES, CURVE_MISSING, CURVE_OUT_OF_RANGE, CURVE_NO_SAVING } CurveVerdict;

/* An unbroken run of economy steaming, or a statement's total for one load. */
typedef struct {
    size_t ship;
    Month month;
    int number; /* from 1 in its month */
    Time start;
    Time end;
    const char *voyage;
    Load load;
    const char *file; /* where it begins */
    int line;
    int last_line;
    const char *other_files; /* "" unless it goes on in other files */
    const char *grade;       /* the one most burnt; "" if unknown */
    ModeVerdict verdict;
    CurveVerdict curve_verdict;
    double cargo_t;
    double hours;       /* Zq */
    double miles;       /* lq */
    double assigned_kn; /* Vэз */
    double time_gain_h;
    double assigned_t_per_mile; /* g(Vэз), standard fuel */
    double economy_t_per_mile;  /* g(lq / Zq) */
    double saving_curve_t;      /* ΔBq */
    double saving_t;            /* its part of the month's credit */
    double calorific_factor;    /* of `grade` */
    double natural_t;
    double price; /* a natural tonne's under natural costing, else a standard one's */
    double money;
    Time voyage_start; /* not stored: filled in for one ship's books; 0 for a statement */
} Mode;

typedef LIST(Mode) Modes;

/* What adds up over months and ships. */
typedef struct {
    double economy_h;
    double economy_miles;
    double time_gain_h;      /* ΔZ */
    double norm_t;           /* B */
    double corrected_norm_t; /* B′ */
    double result_t;         /* ΔB */
    double saving_norm_t;
    double saving_curve_t;
    double saving_t; /* by the series' method */
    double co2_avoided_t;
} Savings;

/* App. 5 items 3–11. What would divide by zero, or needs a norm that the series lacks, is empty. */
typedef struct {
    double time_gain_h[LOADS];
    double speed_ratio;            /* V̄ */
    double port_ratio;             /* K̄ */
    double power_ratio;            /* C̄ */
    double corrected_speed_kn;     /* V′ */
    double corrected_port_factor;  /* K′ */
    double corrected_power_factor; /* C′ */
    double corrected_rate;         /* H′, kg per 1000 tonne-miles */
    double norm_t;                 /* B */
    double corrected_norm_t;       /* B′ */
    Split tonnes;                  /* ΔB and its parts; an overburn has no technical part */
    Split percent;
} App5;

typedef struct {
    double saving_t;
    double money; /* at each month's own price */
    double time_gain_h;
    double co2_avoided_t;
} MonthSum;

typedef enum { POWER_LOGGED, POWER_ESTIMATED, POWER_STATED } PowerSource;

enum { SKETCH_SIZE = 16 };

/* The largest hashes of a month's entries under way. Copied logs share them. 0 is unused. */
typedef struct {
    uint32_t largest[SKETCH_SIZE];
} LogSketch;

/* It carries the registry's figures with it, so that a closed month needs no others. */
typedef struct {
    size_t ship;
    Month month;
    Method method;
    const char *series;
    const char *group;
    double capacity_t;
    double power_kw;
    double norm_main;
    double norm_aux;
    double norm_port;
    double assigned_kn[LOADS];
    bool natural_costing;

    bool from_statement;
    PowerSource power_source;
    double coverage; /* the part of the month that the log spans */
    Operation operation;
    double co2_per_std_t;
    double economy_h[LOADS];
    double economy_miles[LOADS];
    Savings savings;

    double price; /* last year's, of standard fuel */
    double money;
    double bonus_t; /* the tonnes that bonuses are paid on */

    double power_index; /* reported power over what the cubic law gives for the speeds */
    double fuel_index;  /* kg of standard fuel burnt under way for each reported kW·h */
    Holds holds;
    int64_t accepted;     /* the record that released those, or 0 */
    uint64_t accepted_as; /* a hash of the month as it then stood */
    double at_stake_t;    /* by all its open doubts together, however little that is */
    double held_t;        /* of the saving, until the month is accepted or closed */
    double held_share;    /* of what bonuses are paid on */
    double could_gain_t;
    double struck_t;    /* what strikes have taken off the saving */
    bool is_struck_out; /* a strike has left it no saving, whatever its figures give */
    bool lacks_data;    /* days or fuel */
    size_t copy_of;     /* the ship whose log it shares, or NO_SHIP */
    LogSketch sketch;

    /* Outside the standard; empty in a month that an earlier release closed. */
    double co2_t; /* of all the log's fuel, repairs included */
    double ground_miles;
    double log_miles;      /* of those, the ones that are by the log for want of better */
    double near_minimum_h; /* of economy steaming, those below it included */
    double below_minimum_h;

    /* Not stored: filled in with the books. */
    bool closed;
    const char *series_as_kept; /* as its edition spells it; `series` is as today's does */
    App5 steps;
    double year_money; /* at the year's own price */
    Mode *modes;
    size_t mode_count;
    const OfficeMode *office_modes; /* only in one ship's books */
    size_t office_mode_count;
    bool has_last_year;
    MonthSum last_year;
    double rank;
    double missed_t;
    double missed_money;
} Account;

typedef LIST(Account) Accounts;

/* Stands for a month that has no account. */
static inline Account account_none(Month month)
{
    return (Account){.ship = NO_SHIP,
                     .month = month,
                     .series = "",
                     .group = "",
                     .savings.saving_t = EMPTY,
                     .money = EMPTY,
                     .power_index = EMPTY,
                     .fuel_index = EMPTY,
                     .copy_of = NO_SHIP};
}

/* Of an account, the little that is needed to compare with it. */
typedef struct {
    size_t ship;
    Month month;
    const char *group;
    bool lacks_data;
    double fuel_std_t;
    double norm_t;
    double saving_t;
    double money;
    double time_gain_h;
    double co2_avoided_t;
} PastMonth;

typedef LIST(PastMonth) PastMonths;

/* The holds that nobody has accepted, at its closing or before. */
static inline Holds account_open_holds(const Account *account)
{
    return account->closed || account->accepted != 0 ? 0 : account->holds;
}

static inline double account_held_t(const Account *account)
{
    return account_open_holds(account) == 0 ? 0 : account->held_t;
}

/* An incomplete log with no saving bars a closing, but holds nothing. */
static inline bool account_is_held(const Account *account)
{
    return account_open_holds(account) != 0 && (account->held_t > 0 || account->held_share > 0);
}

/* It has no saving, but would have if the ship answered what is asked of it. */
static inline bool account_zero_is_unsure(const Account *account)
{
    return !account->closed && account->accepted == 0 && account->savings.saving_t == 0 &&
           account->could_gain_t > 0;
}

/* A month's piece of a passage at full speed, or of the waiting after one. */
typedef struct {
    size_t ship;
    Activity activity;
    Time start;
    Time end;
    Load load;
    double hours;
    double miles;
    const char *voyage;
    const char *file;
    int line;
    int last_line;
} Leg;

typedef LIST(Leg) Legs;

/* Widens the leg's lines to take in those of `next`, if they are in the same file. */
static inline void leg_take_lines(Leg *leg, const Leg *next)
{
    if (leg->file == next->file || strcmp(leg->file, next->file) == 0) {
        leg->line = SMALLER(leg->line, next->line);
        leg->last_line = LARGER(leg->last_line, next->last_line);
    }
}

/* What arriving just in time would have saved. Advice, never credited. */
typedef struct {
    Leg passage;
    Leg waiting; /* or else the time in hand at the arrival */
    bool is_by_due_time;
    double speed_kn;
    double advised_kn;
    double saving_t; /* empty if the curve does not reach */
    double price;
    double money;
} Missed;

typedef LIST(Missed) MissedList;

/* One grade on board one ship, in natural tonnes. */
typedef struct {
    size_t ship;
    const char *grade;
    double opening_t;
    double bunkered_t;
    double consumed_t;
    double closing_t;
    double residual_t;
    double gap_h; /* that the log lacks since the stock was last stated */
} Balance;
typedef LIST(Balance) Balances;

/* How the stock changed during gaps in the log: all that the other figures leave unexplained. */
static inline double balance_gap_t(const Balance *balance)
{
    double tonnes = balance->closing_t - (balance->opening_t + balance->bunkered_t -
                                          balance->consumed_t + balance->residual_t);
    return fabs(tonnes) > 1e-6 ? tonnes : 0;
}

/* How a change to the store moved a ship-month. */
typedef struct {
    int64_t record; /* the journal record that began the change */
    size_t ship;
    Month month;
    double before_t;
    double after_t;
    double before_money;
    double after_money;
    bool is_closed; /* then only its live figures moved; not stored */
} Movement;

typedef LIST(Movement) Movements;
