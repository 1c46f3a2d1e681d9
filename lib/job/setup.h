/* Helping a person to start: a new workspace, and the registry as it is in its folder. Neither
 * needs a store. */
#pragma once

#include "job/workspace/workspace.h"

/* Overwrites nothing. Adds the paths that it made to `made`. */
bool setup_workspace(const Host *host, const char *folder, Language language, Arena *arena,
                     Texts *made, Error *error);
/* Fills a zeroed rulebook from the folders as they are now, or shows its faults. */
bool setup_read_rulebook(const Host *host, const char *folder, Rulebook *rulebook, Error *error);
