/* One decision: whether it still fits the figures, and its action. */
#pragma once

#include "job/workspace/folders.h"
#include "job/workspace/workspace.h"
#include "model/decision.h"

/* Sets the row's outcome. A row that is declined changes nothing. */
void decision_carry_out(Workspace *workspace, const FoundFile *file, Decision *row);
