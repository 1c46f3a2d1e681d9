/* Telling a new request from a row of decisions/ that has been tried before.
 *
 * A decision is known by its action, which is its kind and what that acts on, and by its occasion:
 * the first time that the action is asked for, the second, and so on. Its wording and its file
 * serve only to tell a plain copy, which passes in silence, from a row that may be meant anew.
 * A row that has a code is known by that. */
#pragma once

#include "job/workspace/folders.h"
#include "job/workspace/workspace.h"
#include "model/decision.h"

/* Every try at a row so far, with its subject. */
void repeats_load(Workspace *workspace, Decisions *history);
/* Gives each row its action and occasion, and the outcome that it has had, if any. */
void repeats_recall(Workspace *workspace, Decisions *history, const FoundFile *file,
                    Decisions *rows);
/* False, with ERROR_REFUSED and the way to ask again, if any row has done the action on this
 * occasion or a later one. A row that has a code is given the next occasion. */
bool repeats_allow(Workspace *workspace, const Decisions *history, Decision *row);
