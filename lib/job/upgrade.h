/* Bringing an earlier release's store under today's rules. See docs/audits.md. */
#pragma once

#include "job/workspace/workspace.h"
#include "model/journal.h"

typedef struct {
    Differences differences; /* in the closed months, which stand all the same */
    size_t moved;            /* open ship-months */
} UpgradeOutcome;

/* The workspace is open to write, and its store has an older format. Commits nothing. */
bool upgrade_store(Workspace *workspace, UpgradeOutcome *outcome);
