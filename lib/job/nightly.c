#include "job/nightly.h"

#include "base/files.h"
#include "job/import/waiting.h"
#include "job/planning.h"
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

/* Only the documents are written by this clock. Imports, decisions and the journal keep the real
 * one. */
static bool set_clock_back(Workspace *workspace, const char *at, Host *earlier)
{
    const Host *host = workspace->host;
    *earlier = *host;
    if (at == NULL)
        return true;
    const Registry *registry = workspace_registry(workspace);
    if (!planning_parse_time("--at", at, registry, &earlier->now_utc, workspace->error))
        return false;
    earlier->now = earlier->now_utc + registry->settings.utc_offset;
    earlier->is_set_back = true;
    return earlier->now_utc <= host->now_utc ||
           error_set(workspace->error, ERROR_USAGE,
                     "--at: \"%s\" has not come yet; give an earlier time", at);
}

/* The import and the decisions commit before any file is written. So a failure to write loses no
 * data, and the next run writes what is missing. */
bool nightly_run(Workspace *workspace, const ImportRequest *request, const char *at,
                 NightOutcome *night)
{
    ImportOutcome *outcome = &night->import;
    Host earlier;
    if (!set_clock_back(workspace, at, &earlier))
        return false;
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
    const Host *host = workspace->host;
    if (!set_clock_back(workspace, at, &earlier)) /* the registry may have brought a time zone */
        return false;
    workspace->host = &earlier;
    bool is_published = publish_outputs(workspace, &night->written, &night->pay_differences);
    workspace->host = host;
    if (is_published)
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
