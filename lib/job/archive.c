#include "job/archive.h"

#include "job/import/import.h"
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

bool archive_fetch(Workspace *workspace, const JournalRecord *version, Buffer *bytes)
{
    Spill kept = {0};
    if (!store_fetch_file(workspace->store, &version->sha256, &kept) &&
        workspace_is_sound(workspace))
        error_set(workspace->error, ERROR_SYSTEM,
                  "the store is damaged (its copy of %s no longer has the recorded SHA-256): "
                  "run \"slowsteam verify\"",
                  version->subject);
    char block[16 * KIB];
    for (size_t length = 1; length > 0 && bytes->length < kept.size;) {
        length = spill_read(&kept, bytes->length, block, sizeof block);
        buffer_add(bytes, block, length);
    }
    error_adopt(workspace->error, &kept.error);
    spill_free(&kept);
    return workspace_is_sound(workspace);
}

bool archive_file(Workspace *workspace, const char *name, size_t version, Buffer *bytes)
{
    JournalRecords versions = {0};
    if (archive_journal(workspace, name, &versions) && version > versions.count)
        error_set(workspace->error, ERROR_USAGE, "%s has no version %zu: its last is %zu", name,
                  version, versions.count);
    size_t chosen = version != 0 ? version : versions.count;
    if (workspace_is_sound(workspace) && chosen > 0 && chosen <= versions.count) {
        const JournalRecord *record = &versions.items[chosen - 1];
        /* The removal of a registry table is a version with no bytes. */
        if (record->sha256.hex[0] == '\0')
            error_set(workspace->error, ERROR_USAGE,
                      "%s was removed on %s: to get what it held before, ask for version %zu",
                      record->subject, date_text(journal_time(record)).text, chosen - 1);
        else
            archive_fetch(workspace, record, bytes);
    }
    LIST_FREE(&versions);
    return workspace_is_sound(workspace);
}
