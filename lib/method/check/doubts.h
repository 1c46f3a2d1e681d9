/* Collecting a month's doubts. The checks add doubted rows, and like rows make one doubt. */
#pragma once

#include "model/month_facts.h"

#define WHOLE_MONTH NOT_FOUND

typedef struct {
    size_t stretch;     /* in the month's log, or WHOLE_MONTH */
    double figure;      /* for its what-if: see what_if.c */
    bool continues_run; /* it is one doubt with the like row before it */
    uint64_t subject;   /* a hash of what is doubted; 0 for its stretch, or for the whole month */
    /* Set by doubts_add. */
    uint64_t key;
    size_t doubt;
} DoubtedRow;

/* Set `facts` and `result`, and zero the rest. The result has the month as it was logged. */
typedef struct {
    const MonthFacts *facts;
    MonthResult *result;
    bool rests_on_statement; /* for its figures, or only for its power */
    Findings list;
    LIST(DoubtedRow) rows;
    Terms logged_terms; /* the registry's, with the logs' figures where they contradict it */
} Doubts;

/* Rows that one ruling covers stay one doubt, apart from any others. */
void doubts_add(Doubts *doubts, Finding finding, DoubtedRow row);
/* The latest; of kind RULING_NONE if there is none. A struck row must stay doubted when other
 * months move the limit that it once passed. */
Ruling doubts_ruling_on(const Doubts *doubts, FindingCode code, DoubtedRow row);
/* Gives each doubt its id and its rows' figures, once all are added. */
void doubts_describe(Doubts *doubts);
void doubts_free(Doubts *doubts);
