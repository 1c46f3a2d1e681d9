/* What a change did to what one post earns in a month that was over, and still open. */
#pragma once

#include "model/account.h"

/* A ship's month that a change has revised. The growth of a log is no revision, and nor is a ruling
 * or the correction that a doubt asked for. */
typedef struct {
    size_t ship;
    Account before;   /* account_none if it had none */
    const char *file; /* NULL for the registry */
} Revision;

typedef LIST(Revision) Revisions;

typedef struct {
    Month month;
    size_t ship;      /* or NO_SHIP */
    const char *post; /* its level, group and position */
    double before;    /* each less what is held */
    double after;
    int64_t record;
    const char *file;   /* or several, between commas */
    const char *detail; /* a deferred message */
    bool is_by_order;   /* `after` is what the files would give in the other order */
} MoneyMove;

typedef LIST(MoneyMove) MoneyMoves;
