#include "job/decision_actions.h"

#include "base/text.h"
#include "job/closing.h"
#include "job/decision_codes.h"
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
    const FoundFile *file;
    Decisions *rows;
    Decisions *history;
    FormCheck form;   /* if any row has a code */
    int64_t saved_ns; /* for those that have none */
    Decision *row;    /* in hand */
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

/* Or the closing could strike what its author has just tried to confirm. */
static bool has_its_rulings(const Request *request)
{
    Period period = request->row->period;
    EACH (row, request->rows)
        if (decision_is_ruling(row) && row->outcome != NULL && !row->is_done &&
            !row->is_in_old_shape &&
            (row->period.kind == 0 ||
             (row->period.first <= period.last && row->period.last >= period_first_priced(period))))
            return error_set(request->workspace->error, ERROR_REFUSED,
                             "the ruling in row %d was declined: settle that doubt first",
                             line_number(row->origin.line));
    return true;
}

/* Each returns what it did, or NULL with the cause in the workspace's error. */

static const char *close_period(const Request *request)
{
    Workspace *workspace = request->workspace;
    const Decision *row = request->row;
    bool pays_held =
        row->kind == DECISION_CLOSE_HELD ||
        (row->kind == DECISION_CLOSE && row->is_in_old_shape && row->reason[0] != '\0');
    ClosingReasons reasons = {row->kind == DECISION_CLOSE_SURE ? row->reason : NULL,
                              pays_held ? row->reason : NULL};
    bool is_as_seen =
        has_its_rulings(request) &&
        (decision_has_code(row)
             ? form_check_closing(&request->form, row, &reasons.listed)
             : keeps_its_closings(request) &&
                   keeps_its_figures(request, period_first_priced(row->period), NO_SHIP) &&
                   keeps_its_terms(request));
    if (!is_as_seen)
        return NULL;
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
                      : N_("%s. Mend the causes and save the file again, or choose \"close and pay "
                           "what is held\", with a reason"),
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

static RulingKind ruling_of(const Decision *row)
{
    return row->kind == DECISION_STRIKE ? RULING_STRIKE : RULING_CONFIRM;
}

/* A doubt's id is of its rows, so a ruling cannot reach figures that its author has not seen. */
static const char *rule_on_doubt(const Request *request)
{
    const Decision *row = request->row;
    return ruling_make(request->workspace, row->doubt, ruling_of(row), row->reason);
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

static Host signer_of(const Request *request)
{
    Arena *arena = &request->workspace->arena;
    Host signer = *request->workspace->host;
    signer.user = arena_format(arena, "%s (%s, %s:%d)", request->row->by,
                               folders_owner(request->file->location, arena), request->file->path,
                               line_number(request->row->origin.line));
    return signer;
}

static bool may_be_tried(const Request *request)
{
    return is_complete(request) &&
           repeats_allow(request->workspace, request->history, request->row);
}

/* `outcome` is NULL if the workspace's error has the cause. */
static void conclude(Request *request, const char *outcome)
{
    Workspace *workspace = request->workspace;
    Decision *row = request->row;
    row->is_done = outcome != NULL;
    row->tried_ns = stamp_now_ns();
    row->outcome =
        row->is_done ? outcome : arena_text(&workspace->arena, workspace->error->message);
    if (workspace->error->kind == ERROR_REFUSED || workspace->error->kind == ERROR_USAGE)
        *workspace->error = (Error){0};
    if (row->is_done && decision_has_code(row))
        buffer_format(&request->form.done, "%s ", row->code);
    LIST_ADD(request->history, *row);
}

static void carry_out(Request *request, Decision *row)
{
    static const char *(*const actions[])(const Request *) = {
        [DECISION_CLOSE] = close_period,      [DECISION_REOPEN] = reopen_period,
        [DECISION_ACCEPT] = accept_month,     [DECISION_WITHDRAW] = withdraw_file,
        [DECISION_CONFIRM] = rule_on_doubt,   [DECISION_STRIKE] = rule_on_doubt,
        [DECISION_CLOSE_SURE] = close_period, [DECISION_CLOSE_HELD] = close_period};
    Workspace *workspace = request->workspace;
    if (row->outcome != NULL || !workspace_is_sound(workspace))
        return;
    request->row = row;
    const Host *host = workspace->host;
    Host signer = signer_of(request);
    workspace->host = &signer;
    conclude(request, may_be_tried(request) ? actions[row->kind](request) : NULL);
    workspace->host = host;
}

/* All on the doubts as the form showed them, since one ruling may regroup or end the others. */
static void make_rulings_together(Request *request)
{
    Workspace *workspace = request->workspace;
    const Host *host = workspace->host;
    Ledger ledger = {.workspace = workspace};
    struct {
        Decision *row;
        RulingInHand ruling;
    } *made = memory_new(request->rows->count, sizeof *made);
    size_t count = 0;
    EACH (row, request->rows) {
        if (row->outcome != NULL || !decision_is_ruling(row) || !workspace_is_sound(workspace))
            continue;
        request->row = made[count].row = row;
        Host signer = signer_of(request);
        workspace->host = &signer;
        bool is_entered =
            may_be_tried(request) &&
            (!decision_has_code(row) || form_check_ruling(&request->form, row)) &&
            ruling_enter(&ledger, row->doubt, ruling_of(row), row->reason, &made[count].ruling);
        count++;
        conclude(request, is_entered ? "" : NULL);
        workspace->host = host;
    }
    ledger_settle(&ledger);
    for (size_t i = 0; i < count; i++) {
        const char *outcome = ruling_finish(workspace, &made[i].ruling);
        made[i].row->outcome = made[i].row->is_done ? outcome : made[i].row->outcome;
    }
    free(made);
    ledger_free(&ledger);
}

/* What a form showed comes before any rows that were typed into it, since those may change it. */
void decisions_carry_out(Workspace *workspace, const FoundFile *file, Decisions *rows,
                         Decisions *history)
{
    /* The clock of whoever saved it may be fast. */
    Request request = {workspace,
                       file,
                       rows,
                       history,
                       .form = {workspace, rows, history},
                       .saved_ns = SMALLER(SMALLER(file->stamp.modified_ns, file->stamp.changed_ns),
                                           workspace->host->started_ns)};
    bool is_form = false;
    EACH (row, rows)
        is_form |= row->outcome == NULL && decision_has_code(row);
    if (is_form) {
        form_check_begin(&request.form);
        make_rulings_together(&request);
        EACH (row, rows)
            if (decision_has_code(row))
                carry_out(&request, row);
        form_check_end(&request.form);
    }
    EACH (row, rows)
        carry_out(&request, row);
}
