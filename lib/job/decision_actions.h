/* A file's decisions: whether each still fits the figures, and its action. */
#pragma once

#include "job/workspace/folders.h"
#include "job/workspace/workspace.h"
#include "model/decision.h"

/* Carries out the rows that have no outcome, gives each one, and adds it to `history`. A row that
 * is declined changes nothing, unless its outcome says so. */
void decisions_carry_out(Workspace *workspace, const FoundFile *file, Decisions *rows,
                         Decisions *history);
