/* Making a workspace from a backup. It replaces no file. */
#pragma once

#include "job/workspace/host.h"
#include "model/journal.h"

typedef struct {
    JournalMark head;
    size_t tables;      /* that were written */
    Texts kept_folders; /* that had other files than the backup has, and were left as they were */
} RestoreOutcome;

/* `folder` is new, or a workspace that has lost its store. Fills a zeroed outcome. */
bool restore_workspace(const Host *host, const char *backup, const char *folder,
                       RestoreOutcome *outcome, Error *error);
