/* The rows of the inbox: log entries, monthly statements and payments. */
#pragma once

#include "model/doubt.h"
#include "model/period.h"
#include "model/registry.h"
#include "model/row_header.h"

/* Grades burnt in one entry. */
enum { MOST_BURNS = 6 };

/* One grade on board, in natural tonnes. */
typedef struct {
    size_t grade;
    double remaining_t; /* at the entry's end; may be empty */
    double bunkered_t;  /* negative for a discharge */
} Stock;

typedef struct {
    Stock *items;
    size_t count;
} Stocks;

/* In degrees north and east. Forms write 0, 0 for none, and so do we. */
typedef struct {
    double latitude;
    double longitude;
} Position;

static inline bool position_is_known(Position position)
{
    return position.latitude != 0 || position.longitude != 0;
}

/* As the log has it. What the log leaves unsaid is empty. */
typedef struct {
    RowHeader header;
    double underway_h;
    double port_h;
    double stated_h;    /* its `hours`, where they are not the time from its start to its end */
    double manoeuvre_h; /* of an economy entry's hours under way; 0 in any other */
    double miles;
    double ground_miles; /* 0 if the log has none */
    Position position;   /* at its end */
    double cargo_t;
    double power_kw;
    double power_pct;
    double fuel_t[MOST_BURNS]; /* natural */
    uint16_t grade[MOST_BURNS];
    uint32_t burns;
    Activity activity;
    Load load;
    const char *voyage;
    const char *note;
    const char *unread_fuel; /* the heading of a figure that looks like consumption; "" for none */
    Stocks stocks;
} Entry;

typedef LIST(Entry) Entries;

/* An entry laid out in time, or the part of it that falls in one month. */
typedef struct {
    const Entry *entry;
    Time start;
    Time end;
    double share; /* of the entry's miles and fuel */
    double underway_h;
    double port_h;
    bool goes_on; /* into the next month, or in another mode */
} Stretch;

typedef LIST(Stretch) Timeline;

/* A ship's month in the five figures of App. 5 item 1. */
typedef struct {
    double underway_h;   /* Zx */
    double port_h;       /* Zc */
    double miles;        /* L */
    double fuel_std_t;   /* Bф */
    double power_factor; /* C */
} Operation;

/* App. 5 items 9–11, in tonnes or per cent. */
typedef struct {
    double result;
    double technical;
    double economy;
} Split;

typedef struct {
    RowHeader header;
    size_t ship;
    Month month;
    Operation operation;
    double economy_miles[LOADS];
    double economy_h[LOADS];
    double claimed_norm_t; /* claims are compared with ours and never used */
    Split claimed_t;
    Split claimed_pct;
} Statement;

typedef LIST(Statement) Statements;

/* The keys of those columns, by load. */
extern const char *const ECONOMY_MILES[LOADS];
extern const char *const ECONOMY_HOURS[LOADS];

typedef struct {
    RowHeader header;
    Period period;
    const char *position;
    size_t ship_index; /* NO_SHIP unless it is paid for a ship */
    const char *ship;  /* its name, or "" */
    const char *group;
    double amount;      /* negative to take a payment back */
    const char *person; /* these three are "" if it has none */
    const char *number;
    const char *document;
    Time date;          /* or NO_DATE */
    const Doubt *doubt; /* whether a later row has mended it; or NULL */
    /* The rest are set when it is compared with the others. */
    size_t person_id;   /* NOBODY unless it fits just one person */
    double replacement; /* the amount of the row that took its place, or empty */
    int replacement_line;
    bool is_repeated;  /* it counts, and so does an earlier one that looks the same */
    bool is_taken_out; /* its file has lost it, but has other rows for its period */
} Payment;

typedef LIST(Payment) Payments;

/* The stored line of a row that its file has lost, though a new row differs from it only in the
 * period, the date or the document. A map cannot hold -1. */
enum { LINE_IN_DOUBT = -2 };

/* What the reader makes of an empty day. */
#define NO_DATE month_start(LAST_MONTH + 1)

static inline bool payment_is_named(const Payment *payment)
{
    return payment->person[0] != '\0' || payment->number[0] != '\0';
}

static inline bool payment_has_document(const Payment *payment)
{
    return payment->document[0] != '\0';
}

/* Whether it is a row of a list to pay, by that list's document. */
bool payment_is_listed(const Payment *payment);

/* Its file's latest version has no line for it, and it is not taken back. */
static inline bool payment_outlives_file(const Payment *payment)
{
    return payment->header.line == 0 && payment->header.dropped_by == NULL;
}

static inline bool activity_is_under_way(Activity activity)
{
    return activity < ACTIVITY_PORT;
}

/* Stated hours that a change of the clocks explains count in place of the span. */
static inline bool entry_hours_govern(const Entry *entry)
{
    return fabs(entry->stated_h - hours_between(entry->header.at, entry->header.until)) <=
           hours_between(0, CLOCK_CHANGE);
}

double entry_natural_t(const Entry *entry);
double entry_standard_t(const Entry *entry, const Registry *registry);

/* Sets `back_to` and `has_own_hours`, which are all that the search for rival rows needs. */
void entry_place(Entry *entry);
/* Each fills in the part of the row's header that follows from what the row says. */
void entry_hash_content(Entry *entry, const Registry *registry);
void statement_hash_content(Statement *statement);
void payment_hash_content(Payment *payment);
