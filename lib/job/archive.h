/* Getting things back out of the store: the journal, or a kept file. */
#pragma once

#include "job/workspace/workspace.h"
#include "model/journal.h"

/* All the records, or those that brought a version of the named file. */
bool archive_journal(Workspace *workspace, const char *name, JournalRecords *records);
/* Fills an empty buffer with the record's file, checked against its SHA-256. */
bool archive_fetch(Workspace *workspace, const JournalRecord *version, Buffer *bytes);
/* The same by name. `version` counts from 1; 0 is the latest. */
bool archive_file(Workspace *workspace, const char *name, size_t version, Buffer *bytes);
