#include "job/import/importer.h"

#include "base/text.h"
#include "job/import/refusal.h"
#include "store/journal.h"

/* Of the files that were looked at, those that were not refused again are mended or gone. */
static void forget_old_refusals(Importer *importer, bool inbox_too)
{
    refusals_forget_in(importer->workspace, "registry", &importer->refused);
    refusals_forget_in(importer->workspace, "layouts", &importer->refused);
    if (!inbox_too)
        return;
    refusals_forget_in(importer->workspace, "inbox", &importer->refused);
    refusals_forget_in(importer->workspace, "office", &importer->refused);
    refusals_forget_in(importer->workspace, "payroll", &importer->refused);
}

static bool finish(Importer *importer)
{
    importer->outcome->movements = importer->ledger.movements;
    importer->ledger.movements = (Movements){0};
    ledger_free(&importer->ledger);
    map_free(&importer->refused);
    return workspace_is_sound(importer->workspace);
}

bool import_run(Workspace *workspace, const ImportRequest *request, ImportOutcome *outcome)
{
    Importer importer = {workspace, request, outcome, .ledger = {.workspace = workspace}};
    outcome->registry_refused = !import_registry(&importer);
    if (!outcome->registry_refused && request->layout[0] != '\0' &&
        layout_named(&workspace->rulebook.layouts, request->layout) == NULL)
        error_set(workspace->error, ERROR_USAGE, "--layout: there is no layout \"%s\" in %s",
                  request->layout, workspace_path(workspace, "layouts"));
    if (!outcome->registry_refused && workspace_is_sound(workspace))
        import_inbox(&importer);
    forget_old_refusals(&importer, !outcome->registry_refused && request->name_count == 0);
    return finish(&importer);
}

static const char *find_name(Workspace *workspace, const char *name)
{
    Texts paths = {0};
    store_paths_like(workspace->store,
                     folders_resolve(workspace->folder, name, &workspace->arena).path,
                     &workspace->arena, &paths);
    /* It may have been taken out of its folder since. */
    const char *from_folder = strstr(name, "inbox/");
    from_folder = from_folder != NULL ? from_folder : strstr(name, "office/");
    if (paths.count == 0)
        store_paths_like(workspace->store, from_folder != NULL ? from_folder : name,
                         &workspace->arena, &paths);
    if (workspace_is_sound(workspace) && paths.count == 0)
        error_set(workspace->error, ERROR_USAGE,
                  "no file \"%s\" was ever imported: \"slowsteam journal\" lists those that were",
                  name);
    if (paths.count > 1)
        error_set(workspace->error, ERROR_USAGE, "\"%s\" could be %s or %s: give the whole path",
                  name, paths.items[0], paths.items[1]);
    const char *path = paths.count == 1 ? paths.items[0] : NULL;
    LIST_FREE(&paths);
    return path;
}

const char *import_find_path(Workspace *workspace, const char *name)
{
    const char *found = find_name(workspace, name);
    const char *path =
        found == NULL ? NULL : store_other_name(workspace->store, found, &workspace->arena).path;
    return path != NULL ? path : found;
}

bool import_withdraw(Workspace *workspace, const char *name, ImportOutcome *outcome)
{
    const char *found = find_name(workspace, name);
    if (found == NULL)
        return false;
    OtherName other = store_other_name(workspace->store, found, &workspace->arena);
    const char *path = other.path != NULL ? other.path : found;
    Digest sha256 = store_latest_version(workspace->store, path).sha256;
    if (sha256.hex[0] == '\0' && workspace_is_sound(workspace))
        return error_set(workspace->error, ERROR_USAGE,
                         rulebook_wants(path)
                             ? N_("%s is part of the registry, which is changed by editing it")
                             : N_("%s has no version left to withdraw"),
                         path);
    if (other.path != NULL && !text_is(other.sha256.hex, sha256.hex) &&
        files_exists(workspace_path(workspace, found)))
        return error_set(
            workspace->error, ERROR_USAGE,
            "%s is a copy of %s, but not of its latest version: withdraw that by its own name",
            found, path);
    Importer importer = {workspace, NULL, outcome, .ledger = {.workspace = workspace}};
    Texts copies = {0};
    store_files_like(workspace->store, path, &workspace->arena, &copies);
    importer_withdraw(&importer, path, sha256);
    EACH (copy, &copies)
        importer_withdraw(&importer, *copy, sha256);
    LIST_FREE(&copies);
    importer_settle(&importer, workspace->edition);
    return finish(&importer);
}

void import_outcome_free(ImportOutcome *outcome)
{
    LIST_FREE(&outcome->files);
    LIST_FREE(&outcome->movements);
    LIST_FREE(&outcome->notes);
    arena_free(&outcome->arena);
}
