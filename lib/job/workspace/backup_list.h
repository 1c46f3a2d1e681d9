/* The backups that were made of a workspace. The list is a file beside the store, since a backup
 * only reads the store, and since it is wanted most when the store is lost. */
#pragma once

#include "base/error.h"
#include "model/journal.h"

#define BACKUP_LIST_NAME "slowsteam.backups"

typedef struct {
    JournalMark head;
    Time made_utc;
    bool is_dated;    /* the program chose its name, and may remove it when it is old */
    const char *path; /* absolute */
} Backup;

typedef LIST(Backup) Backups;

/* Those that are still in their places, the oldest first. */
void backup_list_read(const char *folder, Arena *arena, Backups *backups);
/* In place of any that had its path. */
bool backup_list_add(const char *folder, Backup backup, Error *error);
