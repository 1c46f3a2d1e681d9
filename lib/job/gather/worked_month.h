/* A made-up ship's month, taken from its files to its payroll as a real one is, but with no store.
 * The manual shows it (§6.2.2). */
#pragma once

#include "input/document/document.h"
#include "model/month_facts.h"
#include "model/payroll.h"

typedef struct {
    Explanation explanation; /* of the quarter, which has the one month */
    Payroll payroll;
    /* What those point into. */
    Arena arena;
    Rulebook rulebook;
    Document log;
    MonthResult result;
    People people;
} WorkedMonth;

/* Fills a zeroed one, which must be freed even after a failure. Its names are in the language. */
bool worked_month_make(WorkedMonth *worked, Language language, Error *error);
void worked_month_free(WorkedMonth *worked);
