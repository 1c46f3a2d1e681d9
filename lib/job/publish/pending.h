/* The list of all that waits for a decision, as a decisions table that only needs filling in. */
#pragma once

#include "job/workspace/workspace.h"
#include "report/report.h"

void pending_fill(Report *report, Workspace *workspace);
/* It changes whenever the list may have. */
uint64_t pending_made_from(Workspace *workspace);
/* Whether someone has saved decisions in the list itself, which no file in decisions/ has had. */
bool pending_is_filled_in(Workspace *workspace);
