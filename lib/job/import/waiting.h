/* What is in the folders and not in the store. */
#pragma once

#include "job/workspace/workspace.h"

/* The registry tables, layouts and inbox files that an import would take up; not refused ones. */
void import_list_waiting(Workspace *workspace, Arena *arena, Texts *paths);
/* Those, and the refused ones, that may have rows for the period. */
void import_list_pending(Workspace *workspace, Period period, Arena *arena, Texts *paths);
