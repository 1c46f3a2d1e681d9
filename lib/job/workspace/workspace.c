#include "job/workspace/workspace.h"

#include "base/files.h"
#include "input/cell/suggest.h"
#include "job/workspace/folders.h"
#include "job/workspace/last_closing.h"
#include "job/workspace/rebuilding.h"
#include "store/fleet.h"
#include "store/journal.h"
#include "store/kept_files.h"
#include "store/people.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

const char *workspace_path(Workspace *workspace, const char *name)
{
    return path_join(&workspace->arena, workspace->folder, name);
}

void workspace_make_payroll_folder(Workspace *workspace)
{
    files_make_private_folder(workspace_path(workspace, "payroll"));
}

bool workspace_check_folder(const char *folder, Error *error)
{
    Arena arena = {0};
    errno = 0;
    bool is_workspace = files_is_folder(path_join(&arena, folder, "registry"));
    if (!is_workspace && errno == EACCES)
        error_from_errno(error, "cannot look into the workspace %s", folder);
    arena_free(&arena);
    return is_workspace ||
           error_set(error, ERROR_USAGE,
                     "%s is not a workspace, since it has no registry/ folder: name one with -C, "
                     "or make one with \"slowsteam init\"",
                     folder[0] == '.' && folder[1] == '\0' ? DEFERRED("the current folder")
                                                           : folder);
}

/* The folder itself is locked: that leaves no file behind, and dies with the process. */
bool workspace_lock(Workspace *workspace, const char *folder)
{
    workspace->lock = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (workspace->lock < 0)
        return error_from_errno(workspace->error, "cannot open the workspace %s", folder);
    /* Where a share cannot lock a folder, the store's own lock still keeps writers apart. */
    if (flock(workspace->lock, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK)
        return true;
    close(workspace->lock);
    workspace->lock = -1;
    return error_set(workspace->error, ERROR_BUSY,
                     "another run holds the workspace %s: try again when it has finished", folder);
}

/* What is wrong with a journal that has records is for `verify` to tell. */
static bool has_its_closings(Workspace *workspace, Purpose purpose)
{
    Store *store = workspace->store;
    return (purpose == OPEN_TO_VERIFY && store_journal_head(store, &(Digest){0}) != 0) ||
           last_closing_is_in(workspace->folder, store) || !store_is_sound(store) ||
           last_closing_tell_loss(workspace->folder, workspace->error);
}

static bool open_store(Workspace *workspace, Purpose purpose)
{
    const char *path = workspace_path(workspace, STORE_NAME);
    bool writes = purpose >= OPEN_TO_WRITE;
    if (writes && !workspace_lock(workspace, workspace->folder))
        return false;
    if (stamp_of(path).size == 0 && !last_closing_is_in(workspace->folder, NULL))
        return last_closing_tell_loss(workspace->folder, workspace->error);
    if (!files_exists(path) && (purpose == OPEN_TO_READ || purpose == OPEN_TO_VERIFY))
        return error_set(
            workspace->error, ERROR_SYSTEM,
            "there is no store %s, so nothing has been imported yet: start with \"slowsteam run\"",
            path);
    if (!files_exists(path) && purpose != OPEN_TO_WRITE)
        path = NULL;
    bool is_rebuilt = path != NULL && writes && purpose != OPEN_TO_TRY &&
                      stamp_of(path).size == 0 && folder_has_had_store(workspace->folder);
    if (is_rebuilt &&
        !rebuilding_note(workspace->folder, workspace->host->now_utc, workspace->error))
        return false;
    workspace->is_rebuilt = is_rebuilt;
    workspace->store = workspace->archive = store_open(path,
                                                       purpose == OPEN_TO_TRY ? STORE_TRY
                                                       : writes               ? STORE_WRITE
                                                                              : STORE_READ,
                                                       store_schema(), workspace->error);
    return workspace->store != NULL && has_its_closings(workspace, purpose);
}

bool workspace_open(Workspace *workspace, const Host *host, const char *folder, Purpose purpose,
                    Error *error)
{
    *workspace = (Workspace){.host = host, .folder = folder, .error = error, .lock = -1};
    if (!workspace_check_folder(folder, error))
        return false;
    if (open_store(workspace, purpose) && purpose != OPEN_TO_VERIFY) {
        workspace->edition = store_latest_edition(workspace->store);
        if (workspace_read_edition(workspace, workspace->edition, &workspace->rulebook))
            store_use_registry(workspace->store, workspace->rulebook.registry);
    }
    /* With no registry in the store, the one in the folder tells, however faulty it is. */
    workspace->language = workspace->edition != 0 && error_is_clear(error)
                              ? workspace_registry(workspace)->settings.language
                              : rule_files_language(folder);
    if (workspace->rulebook.registry != NULL)
        workspace->rulebook.registry->settings.language = workspace->language;
    host->set_language(workspace->language);
    return purpose == OPEN_TO_VERIFY ? error_is_clear(error)
                                     : error_is_clear(error) && workspace_is_sound(workspace);
}

bool workspace_open_copy(Workspace *workspace, const Host *host, const char *path, Error *error)
{
    *workspace = (Workspace){.host = host, .error = error, .lock = -1};
    workspace->folder = path_folder(&workspace->arena, path);
    workspace->store = workspace->archive = store_open(path, STORE_READ, store_schema(), error);
    return workspace->store != NULL;
}

void workspace_close(Workspace *workspace)
{
    store_close(workspace->store);
    if (workspace->lock >= 0)
        close(workspace->lock);
    rulebook_free(&workspace->rulebook);
    EACH (edition, &workspace->old_editions)
        rulebook_free(&edition->rulebook);
    LIST_FREE(&workspace->old_editions);
    people_free(&workspace->people);
    arena_free(&workspace->arena);
    *workspace = (Workspace){.lock = -1};
}

bool workspace_is_sound(const Workspace *workspace)
{
    return store_check(workspace->archive, workspace->error) &&
           store_check(workspace->store, workspace->error) && error_is_clear(workspace->error);
}

bool workspace_commit(Workspace *workspace)
{
    return workspace_is_sound(workspace) && store_commit(workspace->store, workspace->error);
}

bool workspace_read_edition(Workspace *workspace, int64_t edition, Rulebook *rulebook)
{
    Arena arena = {0};
    JournalRecords records = {0};
    InputFiles files = {0};
    Faults faults = {0};
    store_edition_files(workspace->archive, edition, &arena, &records);
    bool is_intact = true;
    EACH (record, &records) {
        LIST_ADD(&files, (InputFile){record->subject, arena_new(&arena, 1, sizeof(Spill))});
        is_intact &=
            store_fetch_file(workspace->archive, &record->sha256, LIST_LAST(&files)->bytes);
    }
    is_intact &= rulebook_read(rulebook, &files, &faults, workspace->error);
    store_load_former_groups(workspace->store, rulebook->registry);
    if (workspace_is_sound(workspace) && !is_intact)
        error_set(workspace->error, ERROR_SYSTEM,
                  "the store is damaged (its copy of the registry cannot be read): run \"slowsteam "
                  "verify\", or restore it from a backup");
    EACH (file, &files)
        spill_free(file->bytes);
    LIST_FREE(&files);
    LIST_FREE(&records);
    faults_free(&faults);
    arena_free(&arena);
    return workspace_is_sound(workspace);
}

const Registry *workspace_edition(Workspace *workspace, int64_t edition)
{
    if (edition == workspace->edition)
        return workspace_registry(workspace);
    EACH (known, &workspace->old_editions)
        if (known->number == edition)
            return known->rulebook.registry;
    LIST_ADD(&workspace->old_editions, (Edition){.number = edition});
    Rulebook *rulebook = &LIST_LAST(&workspace->old_editions)->rulebook;
    return workspace_read_edition(workspace, edition, rulebook) ? rulebook->registry
                                                                : workspace_registry(workspace);
}

bool registry_choose_ship(const Registry *registry, const char *name, size_t *ship, Error *error)
{
    Arena arena = {0};
    *ship = registry_find_ship(registry, name);
    if (*ship == NOT_FOUND)
        error_set(error, ERROR_USAGE, "\"%s\" %s", name, suggest_ship(&arena, registry, name));
    arena_free(&arena);
    return *ship != NOT_FOUND;
}

bool registry_choose_group(const Registry *registry, const char *name, const char **group,
                           Error *error)
{
    Arena arena = {0};
    *group = registry_find_group(registry, name);
    if (*group == NULL)
        error_set(error, ERROR_USAGE, "\"%s\" %s", name, suggest_group(&arena, registry, name));
    arena_free(&arena);
    return *group != NULL;
}
