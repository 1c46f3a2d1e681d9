/* Playing a journal into an empty store, from the kept files, to compare the two. */
#pragma once

#include "job/workspace/workspace.h"
#include "model/journal.h"

/* Visits the records up to `last`, until `visit` returns false. */
bool journal_walk(Workspace *workspace, int64_t last, const char *stage,
                  bool (*visit)(void *context, const JournalRecord *), void *context);

/* From the checkpoint of the record `upgrade`, or from the start if that is 0. All must agree, and
 * so must a recount from nothing. */
void replay_since(Workspace *kept, int64_t upgrade, Differences *differences);
/* What an earlier release did up to record `last`, by today's rules. See store_compare_old. */
void replay_old(Workspace *kept, int64_t last, bool open_months_too, Differences *differences);
