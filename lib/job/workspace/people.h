/* The workspace's record of people, and of the groups that it once had. */
#pragma once

#include "job/workspace/workspace.h"

/* They last as long as the workspace. */
const People *workspace_people(Workspace *workspace);
/* After the workspace has taken a new edition. */
void workspace_follow_people(Workspace *workspace);
/* Makes both records anew from all the editions: an earlier release kept neither. */
void workspace_retrace_people(Workspace *workspace);
