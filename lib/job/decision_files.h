/* Carrying out the rows of the tables in decisions/, each once. */
#pragma once

#include "job/workspace/workspace.h"
#include "model/decision.h"

typedef struct {
    Decisions tried; /* by this run; their texts last as long as the workspace */
    size_t declined;
    size_t refused; /* files */
} DecisionsOutcome;

/* Fills a zeroed outcome, and commits nothing. A declined row or a refused file is no failure. */
bool decision_files_carry_out(Workspace *workspace, bool is_restored, DecisionsOutcome *outcome);
