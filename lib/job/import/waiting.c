#include "job/import/waiting.h"

#include "base/text.h"
#include "input/cell/input_limits.h"
#include "job/import/dated_lists.h"
#include "job/import/importer.h"
#include "job/import/refusal.h"
#include "job/workspace/conversion.h"
#include "job/workspace/file_kinds.h"
#include "job/workspace/import_folders.h"
#include "store/housekeeping.h"

/* Bytes that the store knows under another name could still be another ship's, but seldom are. */
static bool is_new(Workspace *workspace, const FoundFile *file, const Snapshot *snapshot)
{
    Store *store = workspace->store;
    VersionFacts latest = store_latest_version(store, file->path);
    if (text_is(latest.sha256.hex, snapshot->sha256.hex))
        return false;
    StoredCopy copy =
        store_find_copy(store, file->path, &snapshot->sha256, NOT_FOUND, &workspace->arena);
    return copy.path == NULL || (copy.is_in_force && latest.sha256.hex[0] != '\0' &&
                                 !copy_is_restored(copy, file->path, snapshot->stamp, latest));
}

static bool may_concern(Workspace *workspace, const FoundFile *file, Snapshot *snapshot,
                        Period period)
{
    Document document = {.faults.file = file->path};
    Spill converted = {0};
    Spill *table = conversion_make(workspace->host, &snapshot->bytes, &converted, &document.faults,
                                   &document.error);
    if (table != NULL)
        document_read(&document, &(InputFile){file->path, table},
                      &(ReadOptions){&workspace->rulebook, .layout = ""});
    spill_free(&converted);
    Refusal like = refusal_of_document(workspace_registry(workspace), &document);
    document_free(&document);
    return like.first_barred <= period.last && like.last_barred >= period.first;
}

/* `period` is NULL for those that wait, whatever they are about. */
static bool is_wanted(Workspace *workspace, const FoundFile *file, const Period *period)
{
    bool is_refused = store_is_refused(workspace->store, file->path);
    if (is_refused ? period == NULL : store_has_seen(workspace->store, file->path, file->stamp))
        return false;
    if (period == NULL && store_find_file(workspace->store, file->path) == 0 &&
        store_other_name(workspace->store, file->path, &workspace->arena).path == NULL)
        return true;
    Snapshot snapshot = {0};
    Faults faults = {0};
    bool wanted = !snapshot_take(file, LARGEST_FILE, &snapshot, &faults) ||
                  ((is_refused || is_new(workspace, file, &snapshot)) &&
                   (period == NULL || may_concern(workspace, file, &snapshot, *period)));
    spill_free(&snapshot.bytes);
    faults_free(&faults);
    return wanted;
}

static void list(Workspace *workspace, const Period *period, Arena *arena, Texts *paths)
{
    RuleFiles rules = {0};
    Faults faults = {0};
    FoundFiles files = {0};
    if (rule_files_take(workspace->folder, &rules, &faults, &(Error){0}))
        rule_files_changed(workspace, &rules, arena, paths);
    else if (period != NULL && rules.files.count > 0)
        LIST_ADD(paths, "registry");
    import_folders_scan(workspace->folder, arena, &files);
    dated_lists_scan(workspace, arena, &files);
    EACH (file, &files)
        if (!name_is_no_table(file->path) && is_wanted(workspace, file, period))
            LIST_ADD(paths, file->path);
    LIST_FREE(&files);
    faults_free(&faults);
    rule_files_free(&rules);
}

void import_list_waiting(Workspace *workspace, Arena *arena, Texts *paths)
{
    list(workspace, NULL, arena, paths);
}

void import_list_pending(Workspace *workspace, Period period, Arena *arena, Texts *paths)
{
    list(workspace, &period, arena, paths);
}
