/* reports/index.html. */
#pragma once

#include "job/workspace/workspace.h"
#include "model/paper.h"

#define FRONT_PAGE "reports/index.html"

/* Ends the workspace's transaction. The page tells of `failure`, if that is one. */
bool front_page_write(Workspace *workspace, const Catalogue *catalogue, const Error *failure,
                      Error *error);
/* After a run that failed and has closed its workspace: as much of the page as can still be made.
 */
void front_page_tell_failure(const Host *host, const char *folder, const Error *failure);
