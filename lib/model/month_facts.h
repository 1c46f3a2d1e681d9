/* What a ship's month is worked out from, and what comes of it. */
#pragma once

#include "model/account.h"
#include "model/passage.h"

/* The log governs if it spans this much of the month. */
#define FULL_COVERAGE 0.95

/* A month's positions are judged with those of so many months before it. */
enum { EARLIER_POSITION_MONTHS = 2 };

/* The medians of the ship's indexes over the year before; empty if it has none. */
typedef struct {
    double power_index;
    double fuel_index;
} History;

typedef struct {
    size_t ship;
    Month month;
    Terms terms;
    const Timeline *log;        /* cut to the month */
    const Statement *statement; /* or NULL */
    History history;
    Balances previous; /* of the latest month before that has any; gaps run up to this month */
    size_t copy_of;    /* the ship whose log it shares, or NO_SHIP */
    Rulings rulings;
    Rulings general_rulings; /* on any series' row for the year */
    LoggedMonths earlier;    /* those that are judged with it */
    Passages passages;       /* the ship's, by departure */
    /* Uncut. It takes in the passages near the month, and the earlier months of positions. May be
     * NULL if there are neither. */
    const Timeline *wider_log;
} MonthFacts;

/* A zeroed result is empty. Its texts point into the facts and into `arena`. */
typedef struct {
    Arena arena;
    Account account;
    Modes modes;
    Legs legs;
    LoggedMonth logged;
    Balances balances;
    Findings findings;
} MonthResult;

void month_result_free(MonthResult *result);

/* A finding about the month as a whole, and one about an entry. */
Finding month_finding(const MonthFacts *facts, FindingCode code);
Finding entry_finding(const MonthFacts *facts, const Entry *entry, FindingCode code);
/* Each is of what the rows say, and when. */
uint64_t stretch_hash(const MonthFacts *facts, const Stretch *stretch);
uint64_t month_hash(const MonthFacts *facts);
/* In kW; 0 if the entry has none. */
double entry_logged_power(const Entry *entry, const Series *series);
Load cargo_load(double cargo_t, const Terms *terms);
/* The entry's load as logged, or else by its cargo. */
Load entry_load(const Entry *entry, const Terms *terms);

static inline double stretch_span_h(const Stretch *stretch)
{
    return hours_between(stretch->start, stretch->end);
}

static inline double stretch_miles(const Stretch *stretch)
{
    return stretch->share * stretch->entry->miles;
}

/* Its hours under way, less any manoeuvring within an economy entry. */
static inline double stretch_steaming_h(const Stretch *stretch)
{
    double hours = stretch->underway_h - stretch->share * stretch->entry->manoeuvre_h;
    return hours > 0 ? hours : stretch->underway_h;
}

/* Needs hours under way. */
static inline double stretch_speed(const Stretch *stretch)
{
    return stretch_miles(stretch) / stretch_steaming_h(stretch);
}

static inline bool stretch_is_economy(const Stretch *stretch)
{
    return stretch->entry->activity == ACTIVITY_ECONOMY && stretch->underway_h > 0;
}

static inline double stretch_standard_t(const Stretch *stretch, const Registry *registry)
{
    return stretch->share * entry_standard_t(stretch->entry, registry);
}

/* In natural tonnes. */
double stretch_burnt_t(const Stretch *stretch, size_t grade);
