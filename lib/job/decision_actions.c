#include "job/decision_actions.h"

#include "base/text.h"
#include "job/closing.h"
#include "job/decision_repeats.h"
#include "job/import/import.h"
#include "job/ruling.h"
#include "store/closings.h"
#include "store/decisions.h"
#include "store/parsed_versions.h"

#define LOOK_AGAIN                                                                                 \
    DEFERRED("look at the pages again, and save the file again if the decision stands")

typedef struct {
    Workspace *workspace;
    const Decision *row;
    int64_t saved_ns;
} Request;

static bool decline(const Request *request, const char *cause)
{
    return error_set(request->workspace->error, ERROR_REFUSED, "%s", cause);
}

/* The closings and reopenings of this same run are those that the files ask for, in their order. */
static bool keeps_its_closings(const Request *request)
{
    Workspace *workspace = request->workspace;
    for (Month month = request->row->period.first; month <= request->row->period.last; month++) {
        int64_t changed_ns = store_last_change(workspace->store, CHANGE_CLOSING, month, 0);
        if (changed_ns > request->saved_ns && changed_ns < workspace->host->started_ns)
            return error_set(workspace->error, ERROR_REFUSED,
                             "%s was closed or reopened after the file was saved: %s",
                             month_text(month).text, LOOK_AGAIN);
    }
    return true;
}

/* Nor do the rulings of this run count as a change: a file may rule on a month and then close it.
 */
static bool figures_have_changed(const Request *request, Month month, size_t ship)
{
    Workspace *workspace = request->workspace;
    int64_t ruled_ns = store_last_change(workspace->store, CHANGE_RULING, month, ship);
    return store_last_change(workspace->store, CHANGE_FIGURES, month, ship) > request->saved_ns ||
           (ruled_ns > request->saved_ns && ruled_ns < workspace->host->started_ns);
}

static bool keeps_its_figures(const Request *request, Month first, size_t ship)
{
    Workspace *workspace = request->workspace;
    for (Month month = first; month <= request->row->period.last; month++)
        if (store_closing(workspace->store, month).record == 0 &&
            figures_have_changed(request, month, ship))
            return error_set(workspace->error, ERROR_REFUSED,
                             "the figures of %s changed after the file was saved: %s",
                             month_text(month).text, LOOK_AGAIN);
    return true;
}

/* These can move the bonuses, and leave the savings as they were. */
static bool keeps_its_terms(const Request *request)
{
    Workspace *workspace = request->workspace;
    return store_last_change(workspace->store, CHANGE_TERMS, 0, 0) <= request->saved_ns ||
           error_set(workspace->error, ERROR_REFUSED,
                     "the settings, the prices, the rates or the crew list changed after the file "
                     "was saved: %s",
                     LOOK_AGAIN);
}

static const char *tell_closing(Arena *arena, ClosingReasons reasons, const ClosingOutcome *outcome)
{
    const char *done = message_deferred(
        arena,
        outcome->was_closed ? N_("it was closed already; head of the journal at record %lld: %s")
                            : N_("closed; head of the journal at record %lld: %s"),
        (long long)outcome->record, outcome->head.hex);
    return outcome->was_closed ? done
           : reasons.strike != NULL
               ? message_deferred(arena, "%.3f t struck; %s", outcome->struck_t, done)
           : reasons.accept != NULL
               ? message_deferred(arena, "%.3f t released; %s", outcome->released_t, done)
               : done;
}

/* Each returns what it did, or NULL with the cause in the workspace's error. */

static const char *close_period(const Request *request)
{
    Workspace *workspace = request->workspace;
    const Decision *row = request->row;
    Month first = period_first_priced(row->period);
    if (!keeps_its_closings(request) || !keeps_its_figures(request, first, NO_SHIP) ||
        !keeps_its_terms(request))
        return NULL;
    /* The pending list asks for a reason in every row, so there a reason accepts nothing. */
    bool may_accept = row->kind == DECISION_CLOSE && row->why[0] == '\0';
    ClosingReasons reasons = {row->kind == DECISION_CLOSE_SURE ? row->reason : NULL,
                              may_accept && row->reason[0] != '\0' ? row->reason : NULL};
    ClosingOutcome outcome = {0};
    const char *done = closing_close(workspace, row->period, reasons, &outcome)
                           ? tell_closing(&workspace->arena, reasons, &outcome)
                           : NULL;
    if (outcome.obstacles.count > 0 && workspace->error->kind == ERROR_REFUSED) {
        enum { MOST_NAMED = 5 };
        Buffer causes = {0};
        for (size_t i = 0; i < outcome.obstacles.count && i <= MOST_NAMED; i++)
            buffer_add_item(&causes, "; ", i == MOST_NAMED ? "…" : outcome.obstacles.items[i]);
        *workspace->error = (Error){0};
        error_set(workspace->error, ERROR_REFUSED,
                  !outcome.is_barred
                      ? N_("%s. Confirm or strike each doubt in templates/pending.xlsx, or choose "
                           "\"close on the sure part\" there")
                  : may_accept ? N_("%s. Mend the causes and save the file again, or give a "
                                    "reason, which accepts them")
                               : N_("%s. Mend the causes and save the file again"),
                  buffer_finish(&causes, &workspace->arena));
    }
    closing_outcome_free(&outcome);
    return done;
}

static const char *reopen_period(const Request *request)
{
    Movements movements = {0};
    bool is_done =
        keeps_its_closings(request) &&
        closing_reopen(request->workspace, request->row->period, request->row->reason, &movements);
    LIST_FREE(&movements);
    return is_done ? DEFERRED("reopened") : NULL;
}

static const char *accept_month(const Request *request)
{
    Workspace *workspace = request->workspace;
    const Decision *row = request->row;
    size_t ship = NO_SHIP;
    Account released = {0};
    return registry_choose_ship(workspace_registry(workspace), row->ship, &ship,
                                workspace->error) &&
                   keeps_its_figures(request, row->period.first, ship) &&
                   closing_accept(workspace, row->ship, row->period, row->reason, &released)
               ? message_deferred(&workspace->arena, "%.3f t released; %s", released.held_t,
                                  DEFERRED("accepted, until the month changes"))
               : NULL;
}

/* A doubt's id is of its rows, so a ruling cannot reach figures that its author has not seen. */
static const char *rule_on_doubt(const Request *request)
{
    const Decision *row = request->row;
    return ruling_make(request->workspace, row->doubt,
                       row->kind == DECISION_STRIKE ? RULING_STRIKE : RULING_CONFIRM, row->reason);
}

static const char *withdraw_file(const Request *request)
{
    Workspace *workspace = request->workspace;
    const char *name = decision_file_name(request->row, &workspace->arena);
    const char *path = import_find_path(workspace, name);
    if (path == NULL)
        return NULL;
    int64_t file = store_find_file(workspace->store, path);
    if (file != 0 &&
        store_last_change(workspace->store, CHANGE_FILE, 0, (size_t)file) > request->saved_ns) {
        error_set(workspace->error, ERROR_REFUSED,
                  "a version of %s came or went after the file was saved: %s", path, LOOK_AGAIN);
        return NULL;
    }
    ImportOutcome outcome = {0};
    bool is_done = import_withdraw(workspace, name, &outcome);
    import_outcome_free(&outcome);
    return is_done
               ? message_deferred(&workspace->arena, "the latest version of %s is withdrawn", path)
               : NULL;
}

/* A ship beside a closing would pass for a closing of that ship alone. */
static bool is_complete(const Request *request)
{
    const Decision *row = request->row;
    if (decision_is_ruling(row) && row->doubt[0] == '\0')
        return decline(request,
                       DEFERRED("only a doubt can be confirmed or struck, and the row names none"));
    if (decision_is_ruling(row))
        return row->reason[0] != '\0' || decline(request, DEFERRED("it needs a reason"));
    if (row->doubt[0] != '\0')
        return decline(request,
                       DEFERRED("the row is about one doubt: choose \"confirm\" or \"strike\""));
    if (row->kind == DECISION_WITHDRAW)
        return row->file[0] != '\0' || decline(request, DEFERRED("it needs the name of the file"));
    if (row->period.kind == 0)
        return decline(request, DEFERRED("it needs a period"));
    if (row->kind != DECISION_CLOSE && row->reason[0] == '\0')
        return decline(request, DEFERRED("it needs a reason"));
    if (row->kind == DECISION_ACCEPT)
        return (row->ship[0] != '\0' && row->period.kind == PERIOD_MONTH) ||
               decline(request, DEFERRED("it needs one ship and one month"));
    return row->ship[0] == '\0' ||
           decline(
               request,
               DEFERRED(
                   "a period is closed and reopened for the whole fleet: leave the ship empty"));
}

void decision_carry_out(Workspace *workspace, const FoundFile *file, Decision *row)
{
    static const char *(*const actions[])(const Request *) = {
        close_period,  reopen_period, accept_month, withdraw_file,
        rule_on_doubt, rule_on_doubt, close_period};
    const Host *host = workspace->host;
    Host signer = *host;
    signer.user = arena_format(&workspace->arena, "%s (%s, %s:%d)", row->by,
                               folders_owner(file->location, &workspace->arena), file->path,
                               line_number(row->origin.line));
    /* The clock of whoever saved it may be fast. */
    Request request = {
        workspace, row,
        SMALLER(SMALLER(file->stamp.modified_ns, file->stamp.changed_ns), host->started_ns)};
    workspace->host = &signer;
    row->outcome = is_complete(&request) && repeats_allow(workspace, row)
                       ? actions[row->kind](&request)
                       : NULL;
    workspace->host = host;
    row->is_done = row->outcome != NULL;
    row->tried_ns = stamp_now_ns();
    if (!row->is_done)
        row->outcome = arena_text(&workspace->arena, workspace->error->message);
    if (workspace->error->kind == ERROR_REFUSED || workspace->error->kind == ERROR_USAGE)
        *workspace->error = (Error){0};
}
