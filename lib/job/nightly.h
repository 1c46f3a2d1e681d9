/* The nightly run, and what `status` tells of it. */
#pragma once

#include "job/import/import.h"

/* Imports, commits, writes the workbooks, and notes how it went. */
bool nightly_run(Workspace *workspace, const ImportRequest *request, ImportOutcome *outcome,
                 Texts *written);

/* Fills a zeroed status. */
bool status_gather(Workspace *workspace, Status *status);
void status_free(Status *status);
