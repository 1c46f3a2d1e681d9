/* The price of a doubt. The credit stays the standard's, from the log as written; beside it the
 * month is worked out again with the doubtful rows read in the way that earns least. */
#pragma once

#include "model/month_facts.h"

#define FASTEST_OVER_TECHNICAL 1.3
#define SLOWEST_OF_ASSIGNED 0.5 /* App. 2 allows no plant less than 0.55 */

/* A month's facts, to be read otherwise. */
typedef struct {
    MonthFacts facts;
    Timeline log;
    Statement statement;
    Arena arena;
} Trial;

typedef struct Doubt Doubt;
typedef void Rereading(Trial *trial, const Doubt *doubt);

enum { MOST_REREADINGS = 2 };

struct Doubt {
    Rereading *ways[MOST_REREADINGS]; /* none for what could only cost the ship */
    size_t stretch;                   /* in the month's log */
    double figure;                    /* for the rereading's own use */
    bool is_faint;  /* honest logs have its like, so it is told only if it has a price */
    size_t finding; /* set by doubts_add */
};

/* Set `facts` and `result`, and zero the rest. */
typedef struct {
    const MonthFacts *facts;
    MonthResult *result;
    LIST(Doubt) list;
} Doubts;

/* The finding is added as findings_add_row adds it, and its rows are priced together. */
void doubts_add(Doubts *doubts, Finding finding, bool continues_run, Doubt doubt);
/* Prices each finding and the whole, holds the month if that is too much, and frees the list. */
void doubts_settle(Doubts *doubts);

/* The doubt's own stretch in the trial, and a copy of its entry that may be changed. */
Stretch *trial_stretch(Trial *trial, const Doubt *doubt);
Entry *trial_entry(Trial *trial, const Doubt *doubt);
