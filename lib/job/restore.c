#include "job/restore.h"

#include "base/text.h"
#include "job/archive.h"
#include "job/verify.h"
#include "job/workspace/backup_list.h"
#include "job/workspace/folders.h"
#include "job/workspace/last_closing.h"
#include "job/workspace/rebuilding.h"
#include "store/backup.h"
#include "store/journal.h"

#include <unistd.h>

/* The folders whose tables are restored, and where the journal has those that are in force. */
static const struct {
    const char *name;
    void (*list)(Store *store, Arena *arena, JournalRecords *records);
} FOLDERS[] = {{"registry", store_latest_edition_files},
               {"layouts", store_latest_edition_files},
               {"office", store_files_in_force}};

typedef struct {
    Workspace backup;
    const char *folder;
    RestoreOutcome *outcome;
} Restorer;

static bool is_among(const FoundFile *file, const JournalRecords *tables)
{
    Spill bytes = spill_of_file(file->location);
    Digest sha256 = digest_of_spill(&bytes);
    spill_free(&bytes);
    EACH (table, tables)
        if (text_is(table->subject, file->path) && text_is(table->sha256.hex, sha256.hex))
            return true;
    return false;
}

static bool has_other_files(const char *location, const char *name, const JournalRecords *tables,
                            Arena *arena)
{
    FoundFiles files = {0};
    bool has_others = false;
    folders_scan(location, name, arena, &files);
    EACH (file, &files)
        has_others = has_others || file->problem != NULL || !is_among(file, tables);
    LIST_FREE(&files);
    return has_others;
}

static void write_table(Restorer *restorer, const JournalRecord *table)
{
    Workspace *backup = &restorer->backup;
    const char *path = path_join(&backup->arena, restorer->folder, table->subject);
    Buffer bytes = {0};
    if (!files_exists(path) && archive_fetch(backup, table, &bytes) &&
        files_make_folder(path_folder(&backup->arena, path), backup->error))
        restorer->outcome->tables += files_save(path, bytes.bytes, bytes.length, backup->error);
    buffer_free(&bytes);
}

/* Tables that are there already may be later than the backup's, and a mixture of the two was never
 * in force. So such a folder is left whole, and the next run takes it as any other change. */
static void restore_folder(Restorer *restorer, size_t which)
{
    Workspace *backup = &restorer->backup;
    const char *name = FOLDERS[which].name;
    const char *location = path_join(&backup->arena, restorer->folder, name);
    const char *prefix = arena_format(&backup->arena, "%s/", name);
    JournalRecords tables = {0};
    FOLDERS[which].list(backup->store, &backup->arena, &tables);
    LIST_KEEP(&tables, table,
              text_starts(table->subject, prefix) && strstr(table->subject, "/../") == NULL);
    if (files_make_folder(location, backup->error) &&
        has_other_files(location, name, &tables, &backup->arena))
        LIST_ADD(&restorer->outcome->kept_folders, name);
    else
        EACH (table, &tables)
            write_table(restorer, table);
    LIST_FREE(&tables);
}

static bool check_backup(Restorer *restorer, const char *path)
{
    Workspace *backup = &restorer->backup;
    if (!verify_is_intact(backup, &restorer->outcome->head) || restorer->outcome->head.record == 0)
        return error_set(
            backup->error, ERROR_SYSTEM,
            "the backup %s is damaged or empty, so nothing was restored: choose another", path);
    return last_closing_is_in(restorer->folder, backup->store) ||
           error_set(
               backup->error, ERROR_REFUSED,
               "%s lacks the latest closing of this workspace: choose a later backup, or give up "
               "that closing by deleting %s",
               path, path_join(&backup->arena, restorer->folder, LAST_CLOSING_NAME));
}

/* The store comes last, so that a restore that was cut short can be run again. */
static bool write_workspace(Restorer *restorer, const char *path)
{
    Workspace *backup = &restorer->backup;
    const char *store = path_join(&backup->arena, restorer->folder, STORE_NAME);
    if (stamp_of(store).size > 0)
        return error_set(backup->error, ERROR_USAGE,
                         "%s exists, and is left alone: move it away, or restore into a new folder",
                         store);
    files_make_private_folder(path_join(&backup->arena, restorer->folder, "office"));
    for (size_t i = 0; i < COUNT(FOLDERS); i++)
        restore_folder(restorer, i);
    /* SQLite would roll the lost store's journal back into this one. */
    unlink(arena_format(&backup->arena, "%s-journal", store));
    return workspace_is_sound(backup) &&
           last_closing_note(restorer->folder, backup->store, backup->error) &&
           backup_list_add(restorer->folder,
                           (Backup){restorer->outcome->head,
                                    stamp_of(path).modified_ns / NANOSECONDS, .path = path},
                           backup->error) &&
           store_copy(backup->store, store, backup->error);
}

bool restore_workspace(const Host *host, const char *backup, const char *folder,
                       RestoreOutcome *outcome, Error *error)
{
    if (!files_exists(backup) || files_is_folder(backup))
        return error_set(error, ERROR_USAGE,
                         "there is no file %s: name one that \"slowsteam backup\" wrote", backup);
    Restorer restorer = {.folder = folder, .outcome = outcome};
    bool is_restored = workspace_open_copy(&restorer.backup, host, backup, error) &&
                       check_backup(&restorer, backup) && files_make_folder(folder, error) &&
                       workspace_lock(&restorer.backup, folder) &&
                       write_workspace(&restorer, backup);
    if (is_restored)
        rebuilding_forget(folder);
    workspace_close(&restorer.backup);
    return is_restored;
}
