/* Reading the registry and the inbox into the store. */
#pragma once

#include "job/workspace/workspace.h"
#include "model/status.h"

typedef struct {
    const char *const *names; /* of files or folders; none for the whole inbox */
    size_t name_count;
    const char *layout; /* "" to let each header choose */
    bool skip_bad_rows;
} ImportRequest;

/* Each fills a zeroed outcome, and commits nothing. A refused file is no failure. */
bool import_run(Workspace *workspace, const ImportRequest *request, ImportOutcome *outcome);
/* Takes back the latest version of the file. */
bool import_withdraw(Workspace *workspace, const char *name, ImportOutcome *outcome);
void import_outcome_free(ImportOutcome *outcome);

/* The stored path that a user means by `name`; NULL, with ERROR_USAGE, if there is not just one. */
const char *import_find_path(Workspace *workspace, const char *name);
