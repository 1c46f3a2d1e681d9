/* reports/index.html. */
#pragma once

#include "job/workspace/workspace.h"
#include "model/overview.h"

/* Ends the workspace's transaction. The overview is sound only if the workspace is. */
void front_page_gather(Workspace *workspace, const Catalogue *catalogue, Overview *overview);
/* The page tells of `failure`, if that is one. */
bool front_page_write(Overview *overview, const char *folder, Language language,
                      const Error *failure, Error *error);
void front_page_free(Overview *overview);
/* After a run that failed and has closed its workspace: as much of the page as can still be made.
 */
void front_page_tell_failure(const Host *host, const char *folder, const Error *failure);
