/* Files that are refused: their faults shown, and kept for `status`, the findings and the front
 * page. */
#pragma once

#include "job/workspace/workspace.h"
#include "model/status.h"

/* Of `like`, only the months count, and `is_personal`. */
void refusal_note(Workspace *workspace, const Faults *faults, Refusal like);
/* All those in a folder of the workspace, but for the paths in `kept`. */
void refusals_forget_in(Workspace *workspace, const char *folder, const Map *kept);
