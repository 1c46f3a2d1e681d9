/* Making backups. Each is verified before it takes its name. */
#pragma once

#include "job/workspace/backup_list.h"
#include "job/workspace/workspace.h"

/* The workspace is open to verify. Fills in the backup's head and time; the caller lists it. */
bool backup_make(Workspace *workspace, Backup *backup);
/* Today's, in that folder. */
const char *backup_dated_path(Workspace *workspace, const char *folder);
/* Removes the listed, dated backups in the folder, but for the latest `keep`. */
bool backup_remove_old(Workspace *workspace, const char *folder, size_t keep);
