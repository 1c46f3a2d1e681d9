/* Settling doubts: one at a time, or all that hold a period. None of it commits. */
#pragma once

#include "job/workspace/workspace.h"
#include "model/finding.h"

/* ERROR_USAGE if there is no such doubt, and ERROR_REFUSED if its month is closed. Returns what the
 * ruling did to the month, as a deferred message; or NULL. */
const char *ruling_make(Workspace *workspace, const char *doubt, RulingKind kind,
                        const char *reason);
/* Strikes every doubt that holds any of the period's open months. */
bool ruling_strike_held(Workspace *workspace, Period period, const char *reason);
