/* The commands about the inbox: run, import, withdraw and status. */
#include "command.h"
#include "terminal.h"

#include "base/files.h"
#include "job/nightly.h"
#include "job/publish/front_page.h"

static ImportRequest request_of(const Call *call)
{
    const char *layout = call->options[OPTION_LAYOUT];
    return (ImportRequest){call->operands, call->operand_count, layout != NULL ? layout : "",
                           call->options[OPTION_SKIP_BAD_ROWS] != NULL};
}

static void tell(Call *call, const ImportOutcome *outcome, bool with_movements)
{
    const Registry *registry = workspace_registry(&call->workspace);
    Report *report = call_report(call, &registry->settings);
    report_import(report, registry, outcome, with_movements);
    call_inform(call, report);
    if (outcome->files.count == 0)
        call_say(call, "Nothing new to import.");
    if (outcome->registry_refused)
        terminal_complain("the registry was refused, and nothing is imported until it is mended");
    else if (outcome->refused > 0)
        terminal_complain(outcome->refused == 1
                              ? N_("%zu file was refused and left out; the rest %s")
                              : N_("%zu files were refused and left out; the rest %s"),
                          outcome->refused,
                          call->options[OPTION_DRY_RUN] != NULL ? DEFERRED("would be stored")
                                                                : DEFERRED("is stored"));
    PayRefusals pay = gather_pay_refusals(&call->workspace);
    if (!outcome->registry_refused && pay.stopped_by != NULL)
        terminal_complain("the payroll is stopped until %s is mended; the fuel accounts go on",
                          pay.stopped_by);
    call_warn_of_unread_payments(pay.unread);
    call->found_fault = outcome->refused > 0;
}

static void tell_decisions(Call *call, const DecisionsOutcome *outcome)
{
    Faults declined = {0};
    EACH (row, &outcome->tried) {
        declined.file = row->origin.file;
        if (row->is_done)
            call_say(call, "%s:%d: %s", row->origin.file, line_number(row->origin.line),
                     row->outcome);
        else
            fault_in_row(&declined, row->origin.line, DEFERRED("decision"), "declined: %s",
                         row->outcome);
    }
    terminal_show_faults(&declined);
    faults_free(&declined);
    call->found_fault |= outcome->declined + outcome->refused > 0;
}

static void run(Call *call)
{
    bool is_frequent = call->options[OPTION_FREQUENT] != NULL;
    ImportRequest request = request_of(call);
    NightOutcome night = {0};
    if (is_frequent)
        terminal_tell_once(path_join(&call->arena, call->folder, "slowsteam.told"));
    if (call_open(call, OPEN_TO_WRITE))
        nightly_run(&call->workspace, &request, call->options[OPTION_AT], &night);
    if (night.is_committed) {
        tell(call, &night.import, false);
        tell_decisions(call, &night.decisions);
        call_list_workbooks(call, &night.written);
    }
    if (night.pay_differences > 0)
        terminal_complain("warning: payments that differ from what is due, or fit nobody: %zu; "
                          "reports/index.html lists them",
                          night.pay_differences);
    night_outcome_free(&night);
    /* Another run writes the front page itself; another program does not. */
    bool is_shut_out = call->error.kind == ERROR_BUSY && call->workspace.lock >= 0;
    workspace_close(&call->workspace);
    if ((call->error.kind == ERROR_SYSTEM || is_shut_out) &&
        files_is_folder(path_join(&call->arena, call->folder, "registry")))
        front_page_tell_failure(call->host, call->folder, &call->error);
    if (is_frequent && call->error.kind == ERROR_BUSY) {
        call->error = (Error){0};
        terminal_tell_once(NULL);
    }
}

const Command RUN = {
    "run",
    "",
    0,
    0,
    WITH(FORMAT) | WITH(LANGUAGE) | WITH(SKIP_BAD_ROWS) | WITH(FREQUENT) | WITH(AT),
    .run = run,
    .summary = "the main job: import, decide, and write the documents",
    .details = "Reads the registry and whatever is new in inbox/ and office/, and carries out "
               "decisions/.\n"
               "Then writes each workbook and page that is out of date, and reports/index.html.",
};

static void import(Call *call)
{
    bool is_dry = call->options[OPTION_DRY_RUN] != NULL;
    ImportRequest request = request_of(call);
    ImportOutcome outcome = {0};
    if (call_open(call, is_dry ? OPEN_TO_TRY : OPEN_TO_WRITE) &&
        import_run(&call->workspace, &request, &outcome) &&
        (is_dry || workspace_commit(&call->workspace))) {
        tell(call, &outcome, is_dry);
        if (is_dry)
            call_say(call, "This was a dry run: nothing was stored.");
    }
    import_outcome_free(&outcome);
}

const Command IMPORT = {
    "import",
    "[FILE...]",
    0,
    SIZE_MAX,
    PRINTS_TABLE | WITH(DRY_RUN) | WITH(LAYOUT) | WITH(SKIP_BAD_ROWS),
    .run = import,
    .summary = "read the registry, then the files or the inbox",
    .details =
        "Reads the registry, then the named files, or else what is new in inbox/ and office/.\n"
        "A file with faults is left out whole, and the others are stored.",
};

static void withdraw(Call *call)
{
    bool is_dry = call->options[OPTION_DRY_RUN] != NULL;
    ImportOutcome outcome = {0};
    if (call_open(call, is_dry ? OPEN_TO_TRY : OPEN_TO_AMEND) &&
        import_withdraw(&call->workspace, call->operands[0], &outcome) &&
        (is_dry || workspace_commit(&call->workspace))) {
        tell(call, &outcome, true);
        if (is_dry)
            call_say(call, "This was a dry run: nothing was withdrawn.");
        else
            call_publish(call);
    }
    import_outcome_free(&outcome);
}

const Command WITHDRAW = {
    "withdraw",
    "FILE",
    1,
    1,
    WITH(FORMAT) | WITH(LANGUAGE) | WITH(DRY_RUN),
    .run = withdraw,
    .summary = "take back a file's latest version",
    .details =
        "Takes back the latest version of FILE, and restores the rows that it superseded.\n"
        "That version stays out though it stays in the inbox; \"import FILE\" brings it back.",
};

static void status(Call *call)
{
    Status state = {0};
    if (call_open(call, OPEN_TO_LOOK) && status_gather(&call->workspace, &state) &&
        workspace_commit(&call->workspace)) {
        Report *report = call_report(call, &state.registry->settings);
        report_status(report, &state);
        call_deliver(call, report, NULL);
    }
    status_free(&state);
}

const Command STATUS = {
    "status",
    "",
    0,
    0,
    PRINTS_TABLE,
    .run = status,
    .summary = "last entries, refused files, closed months",
    .details = "Shows where each ship's log ends, the files that were refused or are waiting,\nthe "
               "closed months, and the last run.",
};
