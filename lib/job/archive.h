/* Getting things back out of the store: the journal, a kept file, or a copy of the whole. */
#pragma once

#include "job/workspace/workspace.h"
#include "model/journal.h"

/* All the records, or those that brought a version of the named file. */
bool archive_journal(Workspace *workspace, const char *name, JournalRecords *records);
/* `version` counts from 1; 0 is the latest. The bytes are checked against their SHA-256. */
bool archive_file(Workspace *workspace, const char *name, size_t version, Spill *bytes);
bool archive_backup(Workspace *workspace, const char *path);
