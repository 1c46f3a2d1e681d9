/* A workspace in a temporary folder, with a host that has its own clock, shows nothing and starts
 * no processes. Each step aborts if it fails. */
#pragma once

#include "job/workspace/workspace.h"

typedef struct {
    Arena arena;
    Host host;
    const char *folder;
    Error error;
    Workspace workspace;
} FakeOffice;

/* Empty, on 1 March 2026. */
void fake_office_begin(FakeOffice *office);
/* Removes the folder. */
void fake_office_end(FakeOffice *office);

/* Each file is a minute later than the one before. NULL removes it. */
void fake_office_save(FakeOffice *office, const char *path, const char *text);
Workspace *fake_office_open(FakeOffice *office, Purpose purpose);
/* Commits, if it was open to write. */
void fake_office_close(FakeOffice *office);
/* Each returns the number of files refused. A run also decides and publishes. */
size_t fake_office_import(FakeOffice *office);
size_t fake_office_run(FakeOffice *office);
/* The first thing that `verify` finds, or "". */
const char *fake_office_verify(FakeOffice *office);
