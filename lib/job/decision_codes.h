/* Whether what a row of the pending list showed still holds. Clocks play no part. */
#pragma once

#include "job/workspace/workspace.h"
#include "model/decision.h"
#include "model/pending.h"

/* One file's rows, and the pending list as it would be before any more of them is carried out. */
typedef struct {
    Workspace *workspace;
    const Decisions *rows;
    const Decisions *history;
    Pending pending;
    const char *doubts; /* the ids of its open ones */
    Buffer done;        /* the codes of the rows that have been carried out since */
} FormCheck;

void form_check_begin(FormCheck *check);
/* Each is false, with ERROR_REFUSED and what has changed, if the row's code no longer holds. */
bool form_check_ruling(const FormCheck *check, const Decision *row);
/* Gives the ids of the open doubts that were on the form. */
bool form_check_closing(const FormCheck *check, const Decision *row, const char **listed);
/* Notes what the rows that were done have made of the periods' codes, so that they spoil none of
 * the form's other rows when it is saved again. */
void form_check_end(FormCheck *check);
