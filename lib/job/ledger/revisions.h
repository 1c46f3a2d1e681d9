/* Telling a change that revises a month from one that was to be expected. */
#pragma once

#include "job/ledger/ledger.h"

/* A ship's month that has been accounted again, and is not yet stored. */
typedef struct {
    ShipMonth which;
    const Account *before;
    const Account *after;
    const Findings *findings;
    const RowHeaders *rows[2]; /* its log's and its statements', and some around them */
} RecountedMonth;

/* Adds it to the ledger's revisions, if it is one. `revised_by` is the ship's, and is kept up. */
void revisions_note(Ledger *ledger, const RecountedMonth *month, const char **revised_by);
