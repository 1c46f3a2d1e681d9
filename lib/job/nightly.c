#include "job/nightly.h"

#include "base/files.h"
#include "job/import/waiting.h"
#include "job/publish/publish.h"
#include "store/closings.h"
#include "store/housekeeping.h"
#include "store/journal.h"

static const char *summary_of(Workspace *workspace, const ImportOutcome *outcome)
{
    size_t imported = 0;
    EACH (file, &outcome->files)
        imported += file->result == FILE_IMPORTED;
    if (outcome->registry_refused)
        return DEFERRED("the registry was refused, so nothing was imported");
    return message_deferred(&workspace->arena, "files imported %zu, refused %zu", imported,
                            outcome->refused);
}

/* The import and the decisions commit before any file is written. So a failure to write loses no
 * data, and the next run writes what is missing. */
bool nightly_run(Workspace *workspace, const ImportRequest *request, NightOutcome *night)
{
    ImportOutcome *outcome = &night->import;
    static const char *const folders[] = {"inbox", "layouts", "decisions", "reports"};
    for (size_t i = 0; i < COUNT(folders); i++)
        if (!files_exists(workspace_path(workspace, folders[i])) &&
            !files_make_folder(workspace_path(workspace, folders[i]), workspace->error))
            return false;
    files_make_private_folder(workspace_path(workspace, "office"));
    if (!import_run(workspace, request, outcome) ||
        (!outcome->registry_refused &&
         !decision_files_carry_out(workspace, outcome->is_restored, &night->decisions)))
        return false;
    const char *time = host_timestamp(workspace->host, &workspace->arena);
    store_note_run(workspace->store, time, summary_of(workspace, outcome));
    if (!workspace_commit(workspace))
        return false;
    night->is_committed = true;
    if (publish_outputs(workspace, &night->written, &night->pay_differences))
        return true;
    store_begin(workspace->store, STORE_WRITE);
    store_note_run(workspace->store, time,
                   message_deferred(&workspace->arena, "%s; then failed: %s",
                                    summary_of(workspace, outcome), workspace->error->message));
    store_commit(workspace->store, &(Error){0});
    return false;
}

void night_outcome_free(NightOutcome *night)
{
    import_outcome_free(&night->import);
    LIST_FREE(&night->decisions.tried);
    LIST_FREE(&night->written);
}

bool status_gather(Workspace *workspace, Status *status)
{
    status->registry = workspace_registry(workspace);
    store_load_status(workspace->store, status);
    store_refusals(workspace->store, &status->arena, &status->refusals);
    store_closings(workspace->store, FIRST_MONTH, LAST_MONTH, false, &status->closings);
    status->records = store_journal_head(workspace->store, &status->head);
    import_list_waiting(workspace, &status->arena, &status->waiting);
    return workspace_is_sound(workspace);
}

void status_free(Status *status)
{
    LIST_FREE(&status->ships);
    LIST_FREE(&status->refusals);
    LIST_FREE(&status->closings);
    LIST_FREE(&status->waiting);
    arena_free(&status->arena);
}
