/* Bringing the workbooks in reports/ up to date. */
#pragma once

#include "job/workspace/workspace.h"

/* The workspace must be open to write, with its work committed. Adds to `written` the paths of
 * the workbooks whose bytes changed. After a failure the others are still written. */
bool publish_workbooks(Workspace *workspace, Texts *written);
