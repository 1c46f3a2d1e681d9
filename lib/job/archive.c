#include "job/archive.h"

#include "job/import/import.h"
#include "store/backup.h"
#include "store/journal.h"
#include "store/kept_files.h"

bool archive_journal(Workspace *workspace, const char *name, JournalRecords *records)
{
    const char *path = name == NULL ? NULL : import_find_path(workspace, name);
    if (name == NULL)
        store_records(workspace->store, 0, -1, &workspace->arena, records);
    else if (path != NULL)
        store_versions(workspace->store, path, &workspace->arena, records);
    return workspace_is_sound(workspace);
}

bool archive_file(Workspace *workspace, const char *name, size_t version, Spill *bytes)
{
    JournalRecords versions = {0};
    if (archive_journal(workspace, name, &versions) && version > versions.count)
        error_set(workspace->error, ERROR_USAGE, "%s has no version %zu: its last is %zu", name,
                  version, versions.count);
    /* The removal of a registry table is a version with no bytes. */
    size_t chosen = version != 0 ? version : versions.count;
    while (version == 0 && chosen > 1 && versions.items[chosen - 1].sha256.hex[0] == '\0')
        chosen--;
    if (workspace_is_sound(workspace) && chosen > 0 && chosen <= versions.count) {
        const Digest *sha256 = &versions.items[chosen - 1].sha256;
        if (sha256->hex[0] == '\0')
            error_set(workspace->error, ERROR_USAGE, "version %zu of %s is its removal", chosen,
                      name);
        else if (!store_fetch_file(workspace->store, sha256, bytes) &&
                 workspace_is_sound(workspace))
            error_set(workspace->error, ERROR_SYSTEM,
                      "the store is damaged (its copy of %s no longer has the recorded SHA-256): "
                      "run \"slowsteam verify\"",
                      name);
    }
    LIST_FREE(&versions);
    return workspace_is_sound(workspace);
}

bool archive_backup(Workspace *workspace, const char *path)
{
    return store_copy(workspace->store, path, workspace->error);
}
