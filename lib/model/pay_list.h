/* A list to pay, as it was issued or is drafted. */
#pragma once

#include "model/entry.h"

typedef struct {
    int64_t record; /* that issued it; 0 for a draft */
    const char *path;
    Period period;
    Payments rows; /* with their document, and no date; they are in an arena */
} PayList;

typedef LIST(PayList) PayLists;

/* What is still to be paid by an issued list. */
typedef struct {
    const char *path;
    Period quarter;
    double money;
} ListDue;

typedef LIST(ListDue) ListsDue;
