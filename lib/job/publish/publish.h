/* Bringing the output files and the front page up to date. */
#pragma once

#include "job/workspace/workspace.h"

/* The workspace must be open to write, with its work committed. Adds to `written` the paths of
 * the reports' workbooks whose bytes changed. After a failure the others are still written, and
 * the front page tells of it. `pay_differences` are those that the page counts. */
bool publish_outputs(Workspace *workspace, Texts *written, size_t *pay_differences);
