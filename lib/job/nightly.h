/* The nightly run, and what `status` tells of it. */
#pragma once

#include "job/decision_files.h"
#include "job/import/import.h"

typedef struct {
    ImportOutcome import;
    DecisionsOutcome decisions;
    bool is_committed; /* those two are, even if the run then failed */
    Texts written;
    size_t pay_differences;
} NightOutcome;

/* Imports, decides, commits, publishes, and notes how it went. Fills a zeroed outcome.
 * `at` is the moment to write the documents as of, as a user typed it; NULL for now. */
bool nightly_run(Workspace *workspace, const ImportRequest *request, const char *at,
                 NightOutcome *night);
void night_outcome_free(NightOutcome *night);

/* Fills a zeroed status. */
bool status_gather(Workspace *workspace, Status *status);
void status_free(Status *status);
