/* Proving that a store is what its journal and kept files make it. See docs/audits.md. */
#pragma once

#include "job/workspace/workspace.h"
#include "model/journal.h"

typedef struct {
    Differences differences;
    int64_t records;
    size_t files;
    size_t closed_months;
    Digest head;
} Verification;

/* The workspace is open to verify. `known_head`, unless NULL, is the start of a link that the
 * chain must have. Fills a zeroed result; differences are no failure. */
bool verify_store(Workspace *workspace, const char *known_head, Verification *result);
/* The same, when only the answer and the journal's head are wanted. */
bool verify_is_intact(Workspace *workspace, JournalMark *head);
