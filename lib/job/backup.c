#include "job/backup.h"

#include "base/files.h"
#include "base/text.h"
#include "job/verify.h"
#include "store/backup.h"

#include <unistd.h>

static bool check_copy(Workspace *workspace, const char *draft, Backup *backup)
{
    Workspace copy;
    if (workspace_open_copy(&copy, workspace->host, draft, workspace->error) &&
        !verify_is_intact(&copy, &backup->head))
        error_set(workspace->error, ERROR_SYSTEM,
                  "the store is damaged, so no backup was made and the earlier ones stay: "
                  "\"slowsteam verify\" says what differs");
    workspace_close(&copy);
    return error_is_clear(workspace->error);
}

bool backup_make(Workspace *workspace, Backup *backup)
{
    Error *error = workspace->error;
    Arena *arena = &workspace->arena;
    if (!store_may_replace(workspace->store, backup->path, error) ||
        (backup->is_dated && !files_make_folder(path_folder(arena, backup->path), error)))
        return false;
    backup->made_utc = workspace->host->now_utc;
    const char *draft = store_draft_copy(workspace->store, backup->path, arena, error);
    if (draft == NULL)
        return false;
    /* No run need wait for the check. */
    bool is_made = workspace_commit(workspace) && check_copy(workspace, draft, backup) &&
                   draft_publish_private(draft, backup->path, error);
    unlink(draft);
    return is_made;
}

const char *backup_dated_path(Workspace *workspace, const char *folder)
{
    return path_join(
        &workspace->arena, folder,
        arena_format(&workspace->arena, "slowsteam-%s.db", date_text(workspace->host->now).text));
}

/* One that has records which the store lacks is the only copy of them, and stays. */
bool backup_remove_old(Workspace *workspace, const char *folder, size_t keep)
{
    Arena *arena = &workspace->arena;
    const char *place =
        path_folder(arena, path_absolute(arena, backup_dated_path(workspace, folder)));
    Backups backups = {0};
    backup_list_read(workspace->folder, arena, &backups);
    LIST_KEEP(&backups, each, each->is_dated && text_is(path_folder(arena, each->path), place));
    for (size_t i = 0; i + keep < backups.count; i++) {
        const char *path = backups.items[i].path;
        if (store_may_replace(workspace->store, path, &(Error){0}) && unlink(path) != 0)
            error_from_errno(workspace->error, "cannot remove %s, which is out of date", path);
    }
    LIST_FREE(&backups);
    return workspace_is_sound(workspace);
}
