#include "job/publish/front_page.h"

#include "base/files.h"
#include "job/gather/gather.h"
#include "job/publish/catalogue.h"
#include "job/publish/pending.h"
#include "job/workspace/backup_list.h"
#include "job/workspace/rebuilding.h"
#include "method/check/todos.h"
#include "report/links.h"
#include "report/page/pages.h"
#include "report/write.h"
#include "store/closings.h"
#include "store/decisions.h"
#include "store/findings.h"
#include "store/housekeeping.h"
#include "store/journal.h"
#include "store/money_moves.h"
#include "store/parsed_versions.h"
#include "store/rows.h"

enum { MOST_DECISIONS = 200 };

static Overview blank_overview(const Host *host, const Catalogue *catalogue)
{
    return (Overview){
        .catalogue = catalogue, .now = host->now, .utc_offset = host->now - host->now_utc};
}

/* Those of another journal are no backups of this one. */
static void gather_backups(Workspace *workspace, Overview *overview)
{
    Backups backups = {0};
    int64_t saved = 0;
    backup_list_read(workspace->folder, &workspace->arena, &backups);
    EACH (backup, &backups) {
        if (!store_has_mark(workspace->store, &backup->head))
            continue;
        saved = LARGER(saved, backup->head.record);
        overview->last_backup =
            LARGER(overview->last_backup, backup->made_utc + overview->utc_offset);
    }
    overview->has_unsaved_closing = store_latest_closing(workspace->store) > saved;
    LIST_FREE(&backups);
}

static void add_pay_differences(Workspace *workspace, int year, Overview *overview)
{
    Arena *arena = &overview->faults.arena;
    Books books = {0};
    gather_books(workspace,
                 &(BooksRequest){period_holding(PERIOD_YEAR, month_make(year, 1)), .is_bare = true,
                                 .checks_pay = true},
                 &books);
    EACH (finding, &books.findings) {
        if (!finding_is_pay_difference(finding->code))
            continue;
        finding->text = arena_text(arena, finding->text);
        finding->other_text = arena_text(arena, finding->other_text);
        finding->file = finding->file == NULL ? NULL : arena_text(arena, finding->file);
        LIST_ADD(&overview->unreported, *finding);
    }
    EACH (due, &books.lists_due)
        LIST_ADD(&overview->lists_due,
                 (ListDue){arena_text(arena, due->path), due->quarter, due->money});
    books_free(&books);
}

/* Also in the years that the page no longer shows. */
static void gather_pay_differences(Workspace *workspace, Overview *overview)
{
    for (int year = store_next_year_paid(workspace->store, 0); year != 0;
         year = store_next_year_paid(workspace->store, year)) {
        bool is_shown = false;
        EACH (shown, &overview->catalogue->years)
            is_shown |= *shown == year;
        if (!is_shown)
            add_pay_differences(workspace, year, overview);
    }
    EACH (finding, &overview->unreported)
        overview->pay_differences += finding_is_pay_difference(finding->code);
    EACH (books, &overview->years)
        EACH (finding, &books->findings)
            overview->pay_differences += finding_is_pay_difference(finding->code);
}

void front_page_gather(Workspace *workspace, const Catalogue *catalogue, Overview *overview)
{
    *overview = blank_overview(workspace->host, catalogue);
    Store *store = workspace->store;
    Arena *arena = &overview->faults.arena;
    overview->registry = workspace_registry(workspace);
    overview->has_registry = workspace->edition != 0;
    overview->utc_offset = overview->registry->settings.utc_offset;
    overview->now = workspace->host->now_utc + overview->utc_offset;
    overview->is_set_back = workspace->host->is_set_back;
    overview->is_pending_filled_in = pending_is_filled_in(workspace);
    overview->last_run = store_last_run(store) + overview->utc_offset;
    gather_backups(workspace, overview);
    overview->rebuilt = rebuilding_warning(arena, workspace->folder, workspace->host->now_utc);
    store_refusals(store, arena, &overview->refusals);
    EACH (refusal, &overview->refusals)
        refusal->has_earlier_version =
            store_latest_version(store, refusal->path).sha256.hex[0] != '\0';
    store_load_faults(store, &overview->faults);
    store_recent_decisions(store, MOST_DECISIONS, arena, &overview->decisions);
    store_load_unreported_findings(store, arena, &overview->unreported);
    store_load_registry_findings(store, arena, &overview->unreported);
    for (Month month = NO_MONTH; (month = store_next_month_moved(store, month)) != NO_MONTH;)
        if (store_closing(store, month).record == 0) /* also in the years that are not shown */
            gather_money_moves(workspace, month, arena, &overview->unreported);
    EACH (year, &overview->catalogue->years) {
        LIST_ADD(&overview->years, (Books){0});
        gather_books(workspace,
                     &(BooksRequest){period_holding(PERIOD_YEAR, month_make(*year, 1)),
                                     .is_bare = overview->years.count > 1, .checks_pay = true},
                     LIST_LAST(&overview->years));
    }
    gather_pay_differences(workspace, overview);
    gather_orders(workspace, workspace->host->now_utc, &overview->orders);
    if (workspace_commit(workspace))
        todos_list(overview);
    /* A finding outlasts its file. The program's own may be being written just now. */
    EACH (todo, &overview->todos)
        if (todo->file != NULL && !catalogue_has_path(catalogue, todo->file) &&
            (todo->file[0] == '\0' || !files_exists(workspace_path(workspace, todo->file))))
            todo->file = NULL;
}

bool front_page_write(Overview *overview, const char *folder, Language language,
                      const Error *failure, Error *error)
{
    overview->failure = error_is_clear(failure) ? NULL : failure->message;
    Report *report = report_new(FORMAT_HTML, language,
                                overview->registry == NULL ? NULL : &overview->registry->settings);
    const char *path = path_join(&report->arena, folder, FRONT_PAGE);
    report_place(report, overview->catalogue, NULL);
    page_at_front(report, overview);
    draft_sweep(path_folder(&report->arena, path));
    bool is_saved = files_make_folder(path_folder(&report->arena, path), error) &&
                    report_save(report, path, &(bool){false}, error);
    report_free(report);
    return is_saved;
}

void front_page_free(Overview *overview)
{
    EACH (books, &overview->years)
        books_free(books);
    LIST_FREE(&overview->years);
    LIST_FREE(&overview->lists_due);
    LIST_FREE(&overview->todos);
    orders_free(&overview->orders);
    LIST_FREE(&overview->refusals);
    LIST_FREE(&overview->decisions);
    LIST_FREE(&overview->unreported);
    faults_free(&overview->faults);
}

void front_page_tell_failure(const Host *host, const char *folder, const Error *failure)
{
    Workspace workspace;
    Catalogue catalogue = {0};
    Overview whole = {0};
    Overview blank = blank_overview(host, &catalogue);
    Error error = {0};
    if (workspace_open(&workspace, host, folder, OPEN_TO_LOOK, &error)) {
        OwnFiles own = own_files_read(folder);
        catalogue_draw_up(&workspace, &own, &catalogue);
        own_files_free(&own);
        front_page_gather(&workspace, &catalogue, &whole);
    }
    EACH (output, &catalogue.list)
        output->path = files_exists(workspace_path(&workspace, output->path)) ? output->path : NULL;
    front_page_write(error_is_clear(&error) ? &whole : &blank, folder, workspace.language, failure,
                     &(Error){0});
    front_page_free(&whole);
    catalogue_free(&catalogue);
    workspace_close(&workspace);
}
