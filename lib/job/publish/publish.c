#include "job/publish/publish.h"

#include "base/files.h"
#include "base/text.h"
#include "job/import/dated_lists.h"
#include "job/publish/catalogue.h"
#include "job/publish/front_page.h"
#include "job/publish/issuing.h"
#include "job/publish/output_kinds.h"
#include "job/publish/output_names.h"
#include "job/publish/pending.h"
#include "job/publish/renderer.h"
#include "job/workspace/last_closing.h"
#include "store/closings.h"
#include "store/housekeeping.h"
#include "store/output_files.h"

#include <errno.h>
#include <unistd.h>

typedef struct {
    OutputFile *output;
    uint64_t made_from;
    uint64_t content; /* of the file that is there; 0 if that is not ours */
} RenderJob;

typedef struct {
    Workspace *workspace;
    OwnFiles own;
    PayRefusals pay; /* which make no new edition */
    Catalogue catalogue;
    LIST(RenderJob) jobs;
    Texts unwanted;
    Overview overview;
    Renderer renderer; /* each worker has its own copy */
} Publisher;

/* A number that changes whenever the output file's source does. */
static int64_t source_state(Workspace *workspace, const OutputFile *output, uint64_t open_matters)
{
    switch (output_spec(output->kind)->source) {
    case FROM_OPEN_MATTERS:
        return (int64_t)open_matters;
    case FROM_CLOCK:
        return workspace->host->started_ns;
    case FROM_REFUSED_FILE:
        return stamp_of(workspace_path(workspace, output->refused_path)).changed_ns;
    case FROM_REGISTRY_ALONE:
        return 0;
    default:
        return store_month_changes(workspace->store, period_first_compared(output->period),
                                   output->period.last);
    }
}

/* A page links to the other output files, so it depends on which there are. */
static uint64_t made_from(const Publisher *publisher, const OutputFile *output, uint64_t outputs,
                          uint64_t open_matters)
{
    if (output->issued != 0)
        return (uint64_t)output->issued;
    Workspace *workspace = publisher->workspace;
    Period period = output->period;
    Month current = month_of(workspace->host->now); /* which months are over */
    const int64_t sources[] = {source_state(workspace, output, open_matters), workspace->edition,
                               output->language,
                               LARGER(SMALLER(current, period.last + 1), period.first - 1)};
    uint64_t hash = hash_text(
        hash_bytes(text_ends(output->path, ".html") ? outputs : 0, sources, sizeof sources),
        workspace->host->version);
    const PayRefusals *pay = &publisher->pay;
    if (output_spec(output->kind)->place == IN_PAYROLL ||
        (output->kind == OUTPUT_WORKBOOK && period.kind == PERIOD_QUARTER))
        hash = hash_text(hash_text(hash, pay->unread != NULL ? pay->unread : ""),
                         pay->skipped != NULL ? pay->skipped : "");
    return hash + (pay->stopped_by != NULL);
}

/* Nothing more can have fallen due in a quarter whose workbook is up to date. */
static void issue_lists(Publisher *publisher)
{
    Workspace *workspace = publisher->workspace;
    const Registry *registry = workspace_registry(workspace);
    Month first = 0;
    Month last = 0;
    if (registry->crew.count == 0 || !store_touched_range(workspace->store, &first, &last))
        return;
    bool is_writing = false;
    for (Month month = period_holding(PERIOD_QUARTER, first).first; month <= last;
         month += PERIOD_QUARTER) {
        OutputFile workbook = {OUTPUT_WORKBOOK, period_holding(PERIOD_QUARTER, month), NO_SHIP,
                               .language = registry->settings.language};
        workbook.path = output_own_path(&workspace->arena, registry, &workbook);
        if (store_output(workspace->store, workbook.path).made_from ==
                made_from(publisher, &workbook, 0, 0) ||
            !store_quarter_is_closed(workspace->store, workbook.period))
            continue;
        if (!is_writing && workspace_commit(workspace))
            store_begin(workspace->store, STORE_WRITE);
        is_writing = true;
        issuing_list_the_rest(workspace, workbook.period);
    }
}

static bool is_due(Workspace *workspace, const RenderJob *job, OutputNote note, bool is_ours)
{
    const OutputFile *output = job->output;
    bool exists = is_ours || files_exists(workspace_path(workspace, output->path));
    if (output->kind == OUTPUT_PAYMENT_LIST)
        return (job->made_from != note.made_from || !(output->issued != 0 ? exists : is_ours)) &&
               !dated_list_waits(workspace, output->path);
    if (output->kind == OUTPUT_LAYOUT_DRAFT && !is_ours && exists) /* it is being edited */
        return false;
    return job->made_from != note.made_from || (!is_ours && !output->was_asked_for);
}

static bool is_as_noted(Workspace *workspace, const char *path, OutputNote note)
{
    FileStamp stamp = stamp_of(workspace_path(workspace, path));
    return note.exists && note.size == stamp.size && note.modified_ns == stamp.modified_ns;
}

/* A form to fill in need not be reserved, since one that is edited is never written over. Nor is a
 * list to pay, which may have come back in a restore. */
static void reserve_outputs(Publisher *publisher, Error *failure)
{
    OwnFiles *own = &publisher->own;
    EACH (output, &publisher->catalogue.list)
        if (output_spec(output->kind)->place != IN_TEMPLATES &&
            !own_files_reserve(own, output->path,
                               output->kind == OUTPUT_PAYMENT_LIST ? &(Error){0} : failure) &&
            output->kind != OUTPUT_PAYMENT_LIST)
            output->path = NULL;
    own_files_end_adoption(own);
}

static void list_jobs(Publisher *publisher)
{
    Workspace *workspace = publisher->workspace;
    Map paths = {0};
    Map folders = {0};
    uint64_t outputs = 0;
    uint64_t open_matters = pending_made_from(workspace);
    EACH (output, &publisher->catalogue.list)
        outputs = output->was_asked_for || output->path == NULL ? outputs
                                                                : hash_text(outputs, output->path);
    EACH (output, &publisher->catalogue.list) {
        if (output->path == NULL)
            continue;
        OutputNote note = store_output(workspace->store, output->path);
        bool is_ours = is_as_noted(workspace, output->path, note);
        RenderJob job = {output, made_from(publisher, output, outputs, open_matters),
                         is_ours ? note.content : 0};
        if (is_due(workspace, &job, note, is_ours))
            LIST_ADD(&publisher->jobs, job);
        map_put_text(&paths, output->path, 0);
        const char *folder = path_folder(&workspace->arena, output->path);
        if (map_get_text(&folders, folder) == NOT_FOUND)
            draft_sweep(workspace_path(workspace, folder));
        map_put_text(&folders, folder, 0);
    }
    LIST_KEEP(&publisher->unwanted, path, map_get_text(&paths, *path) == NOT_FOUND);
    /* One that a command wrote may be gone before any run has noted it in the store. */
    EACH (path, &publisher->own.paths)
        if (map_get_text(&paths, *path) == NOT_FOUND &&
            !files_exists(workspace_path(workspace, *path)))
            own_files_forget(&publisher->own, *path);
    map_free(&paths);
    map_free(&folders);
}

/* A worker that outlived its parent must not keep the workspace locked. */
static void enter_worker(void *context)
{
    close(((Publisher *)context)->workspace->lock);
}

static void gather_front_page(void *context)
{
    Publisher *publisher = context;
    store_begin(publisher->workspace->store, STORE_READ);
    front_page_gather(publisher->workspace, &publisher->catalogue, &publisher->overview);
}

static bool share_books(const OutputFile *a, const OutputFile *b)
{
    return a->period.kind != 0 && a->ship == NO_SHIP && b->ship == NO_SHIP &&
           a->group == b->group && a->period.kind == b->period.kind &&
           a->period.first == b->period.first;
}

/* Whoever takes the first of the output files that share their books makes them all. */
static void render_task(void *context, size_t task, void *result)
{
    Publisher *publisher = context;
    const RenderJob *first = &publisher->jobs.items[task];
    RenderResult *results = result;
    if (output_spec(first->output->kind)->needs_overview)
        return;
    if (task > 0 && share_books(first[-1].output, first->output))
        return;
    const RenderJob *job = first;
    do
        renderer_write(&publisher->renderer, job->output, job->content, &results[job - first]);
    while (++job <= LIST_LAST(&publisher->jobs) && share_books(first->output, job->output));
}

/* Before the store says that the output files are written. */
static void flush_folders(const Publisher *publisher, RenderResult *results)
{
    Workspace *workspace = publisher->workspace;
    Map flushed = {0};
    for (size_t i = 0; i < publisher->jobs.count; i++) {
        const char *folder = path_folder(&workspace->arena, publisher->jobs.items[i].output->path);
        if (results[i].replaced && map_get_text(&flushed, folder) == NOT_FOUND &&
            files_flush_folder(workspace_path(workspace, folder), &results[i].error))
            map_put_text(&flushed, folder, 0);
    }
    map_free(&flushed);
}

static void note_written(Workspace *workspace, const RenderJob *job, const RenderResult *rendered,
                         Texts *written, Error *failure)
{
    const char *path = workspace_path(workspace, job->output->path);
    if (!rendered->is_finished && host_may_go_on(workspace->host, failure))
        error_set(failure, ERROR_SYSTEM,
                  "cannot write %s: the process that wrote it died; is memory short?", path);
    if (!rendered->is_finished)
        draft_sweep(path_folder(&workspace->arena, path));
    if (!rendered->is_finished || !error_adopt(failure, &rendered->error)) {
        job->output->path = NULL;
        return;
    }
    FileStamp stamp = stamp_of(path);
    store_note_output(
        workspace->store, job->output->path,
        (OutputNote){true, job->made_from, rendered->content, stamp.size, stamp.modified_ns});
    if (rendered->replaced && text_starts(job->output->path, "reports/") &&
        text_ends(path, ".xlsx"))
        LIST_ADD(written, path);
}

/* Such as a ship's under its old name. One that someone has saved over is theirs. */
static void remove_unwanted(Publisher *publisher, Error *failure)
{
    Workspace *workspace = publisher->workspace;
    EACH (path, &publisher->unwanted) {
        const char *location = workspace_path(workspace, *path);
        if (is_as_noted(workspace, *path, store_output(workspace->store, *path)) &&
            unlink(location) != 0 && errno != ENOENT) { /* a letter may have had nothing to ask */
            error_from_errno(failure, "cannot remove %s, which is out of date", location);
            continue;
        }
        store_forget_output(workspace->store, *path);
        own_files_forget(&publisher->own, *path);
        rmdir(path_folder(&workspace->arena, location)); /* if that was its last */
    }
}

static void carry_out_jobs(Publisher *publisher, Texts *written, Error *failure)
{
    Workspace *workspace = publisher->workspace;
    RenderResult *results = memory_new(publisher->jobs.count, sizeof *results);
    EACH (job, &publisher->jobs)
        if (output_spec(job->output->kind)->place == IN_PAYROLL)
            workspace_make_payroll_folder(workspace);
    if (publisher->jobs.count > 0)
        workspace->host->run_tasks(&(Tasks){.context = publisher,
                                            .stage = N_("Writing workbooks"),
                                            .count = publisher->jobs.count,
                                            .result_size = sizeof *results,
                                            .results = results,
                                            .run = render_task,
                                            .enter_worker = enter_worker,
                                            .meanwhile = gather_front_page});
    /* This process has gathered the front page meanwhile. */
    publisher->renderer.overview = &publisher->overview;
    EACH (job, &publisher->jobs)
        if (output_spec(job->output->kind)->needs_overview && workspace_is_sound(workspace))
            renderer_write(&publisher->renderer, job->output, job->content,
                           &results[job - publisher->jobs.items]);
    renderer_close(&publisher->renderer);
    flush_folders(publisher, results);
    store_begin(workspace->store, STORE_WRITE);
    EACH (job, &publisher->jobs)
        note_written(workspace, job, &results[job - publisher->jobs.items], written, failure);
    remove_unwanted(publisher, failure);
    own_files_save(&publisher->own, failure);
    store_commit(workspace->store, failure);
    free(results);
}

bool publish_outputs(Workspace *workspace, Texts *written, size_t *pay_differences)
{
    Publisher publisher = {
        workspace, own_files_read(workspace->folder),
        .renderer = {workspace->host, workspace->folder, .catalogue = &publisher.catalogue}};
    Error failure = {0};
    store_begin(workspace->store, STORE_READ);
    publisher.pay = gather_pay_refusals(workspace);
    issue_lists(&publisher);
    last_closing_note(workspace->folder, workspace->store, &failure);
    store_list_outputs(workspace->store, &workspace->arena, &publisher.unwanted);
    own_files_adopt(&publisher.own, &publisher.unwanted);
    catalogue_draw_up(workspace, &publisher.own, &publisher.catalogue);
    reserve_outputs(&publisher, &failure);
    list_jobs(&publisher);
    if (workspace_commit(workspace) && own_files_save(&publisher.own, workspace->error) &&
        publisher.jobs.count + publisher.unwanted.count > 0)
        carry_out_jobs(&publisher, written, &failure);
    if (publisher.jobs.count == 0)
        gather_front_page(&publisher);
    Error own = {0};
    if (workspace_is_sound(workspace))
        front_page_write(&publisher.overview, workspace->folder, workspace->language, &failure,
                         &own);
    error_adopt(&failure, &own);
    *pay_differences = publisher.overview.pay_differences;
    front_page_free(&publisher.overview);
    LIST_SORT(written, text_order);
    LIST_FREE(&publisher.jobs);
    LIST_FREE(&publisher.unwanted);
    catalogue_free(&publisher.catalogue);
    own_files_free(&publisher.own);
    return error_adopt(workspace->error, &failure) && workspace_is_sound(workspace);
}
