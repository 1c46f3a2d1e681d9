#include "job/publish/front_page.h"

#include "base/files.h"
#include "job/gather/gather.h"
#include "job/publish/catalogue.h"
#include "report/page/pages.h"
#include "report/write.h"
#include "store/decisions.h"
#include "store/housekeeping.h"
#include "store/readings.h"
#include "store/results.h"

enum { MOST_DECISIONS = 200 };

static void gather_overview(Workspace *workspace, Overview *overview)
{
    Store *store = workspace->store;
    Arena *arena = &overview->faults.arena;
    overview->registry = workspace_registry(workspace);
    overview->has_registry = workspace->edition != 0;
    overview->last_run = store_last_run(store) + overview->utc_offset;
    store_refusals(store, arena, &overview->refusals);
    EACH (refusal, &overview->refusals)
        refusal->has_earlier_version =
            store_latest_version(store, refusal->path).sha256.hex[0] != '\0';
    store_load_faults(store, &overview->faults);
    store_recent_decisions(store, MOST_DECISIONS, arena, &overview->decisions);
    store_load_unreported_findings(store, arena, &overview->unreported);
    store_load_registry_findings(store, arena, &overview->unreported);
    EACH (year, &overview->catalogue->years) {
        LIST_ADD(&overview->years, (Books){0});
        gather_books(workspace,
                     &(BooksRequest){period_holding(PERIOD_YEAR, month_make(*year, 1)),
                                     .is_bare = overview->years.count > 1},
                     LIST_LAST(&overview->years));
    }
}

static bool save(const Overview *overview, const char *folder, Language language, Error *error)
{
    Report *report = report_new(FORMAT_HTML, language,
                                overview->registry == NULL ? NULL : &overview->registry->settings);
    const char *path = path_join(&report->arena, folder, FRONT_PAGE);
    page_at_front(report, overview);
    draft_sweep(path_folder(&report->arena, path));
    bool is_saved = files_make_folder(path_folder(&report->arena, path), error) &&
                    report_save(report, path, &(bool){false}, error);
    report_free(report);
    return is_saved;
}

static Overview blank_overview(const Host *host, const Catalogue *catalogue, const Error *failure)
{
    return (Overview){.catalogue = catalogue,
                      .now = host->now,
                      .utc_offset = host->now - host->now_utc,
                      .failure = error_is_clear(failure) ? NULL : failure->message};
}

bool front_page_write(Workspace *workspace, const Catalogue *catalogue, const Error *failure,
                      Error *error)
{
    Overview overview = blank_overview(workspace->host, catalogue, failure);
    gather_overview(workspace, &overview);
    bool is_written = workspace_commit(workspace) &&
                      save(&overview, workspace->folder, workspace->language, error);
    EACH (books, &overview.years)
        books_free(books);
    LIST_FREE(&overview.years);
    LIST_FREE(&overview.refusals);
    LIST_FREE(&overview.decisions);
    LIST_FREE(&overview.unreported);
    faults_free(&overview.faults);
    return is_written;
}

void front_page_tell_failure(const Host *host, const char *folder, const Error *failure)
{
    Workspace workspace;
    Catalogue catalogue = {0};
    Error error = {0};
    if (workspace_open(&workspace, host, folder, OPEN_TO_LOOK, &error))
        catalogue_draw_up(&workspace, &catalogue);
    EACH (paper, &catalogue.list)
        paper->path = files_exists(workspace_path(&workspace, paper->path)) ? paper->path : NULL;
    if (!error_is_clear(&error) || !front_page_write(&workspace, &catalogue, failure, &error)) {
        Overview overview = blank_overview(host, &catalogue, failure);
        save(&overview, folder, workspace.language, &(Error){0});
    }
    catalogue_free(&catalogue);
    workspace_close(&workspace);
}
