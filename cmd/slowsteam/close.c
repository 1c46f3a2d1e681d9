/* The commands that accept a month, and freeze and thaw a period. */
#include "command.h"
#include "terminal.h"

#include "job/closing.h"
#include "report/finding_texts.h"

/* A refused file may be the correction that the period is waiting for. */
static void list_errors(Call *call, const Books *books)
{
    Report *words = call_report(call, &books->registry->settings);
    EACH (finding, &books->findings)
        if (finding_severity(finding) == SEVERITY_ERROR)
            terminal_complain("%s", finding_with_place(words, finding));
    report_free(words);
}

static void close_period(Call *call)
{
    Period period;
    if (!call_period(call, call->operands[0], &period) || !call_open(call, OPEN_TO_AMEND))
        return;
    if (call->workspace.edition == 0) {
        error_set(&call->error, ERROR_REFUSED,
                  "nothing has been imported yet: start with \"slowsteam run\"");
        return;
    }
    call_warn_if_behind(call);
    ClosingOutcome outcome = {0};
    if (closing_close(&call->workspace, period,
                      (ClosingReasons){call->options[OPTION_STRIKE], call->options[OPTION_ACCEPT]},
                      &outcome) &&
        workspace_commit(&call->workspace)) {
        call_say(call, outcome.was_closed ? N_("%s was closed already.") : N_("Closed %s."),
                 period_text(period).text);
        if (!outcome.was_closed && call->options[OPTION_STRIKE] != NULL)
            call_say(call, "Struck: %.3f t.", outcome.struck_t);
        if (!outcome.was_closed && call->options[OPTION_ACCEPT] != NULL)
            call_say(call, "Released: %.3f t.", outcome.released_t);
        call_say(call, "Head of the journal at record %lld: %s", (long long)outcome.record,
                 outcome.head.hex);
        const char *silent = books_silent_ships(&outcome.books, SIZE_MAX, &call->arena);
        if (silent[0] != '\0')
            call_say(call, "Sent nothing: %s.", silent);
        if (outcome.earlier_open > 0)
            call_say(call,
                     "Earlier months with savings that are still open: %zu. The year's correction "
                     "keeps them as they are now.",
                     outcome.earlier_open);
        call_publish(call);
    } else if (call->error.kind == ERROR_REFUSED) {
        EACH (obstacle, &outcome.obstacles)
            terminal_complain("%s", *obstacle);
    }
    if (!outcome.was_closed && outcome.books.registry != NULL)
        list_errors(call, &outcome.books);
    closing_outcome_free(&outcome);
}

const Command CLOSE = {
    "close",
    "PERIOD",
    1,
    1,
    WITH(ACCEPT) | WITH(STRIKE),
    .run = close_period,
    .summary = "freeze a period's figures",
    .details =
        "Freezes the period's months with their registry rows and price, and prints the head\n"
        "of the journal, which the workbooks then carry. A held month needs --strike, which\ntakes "
        "off what is held, or --accept, which pays it. A refused or waiting file that\nmay concern "
        "the period needs --accept.",
};

static void reopen_period(Call *call)
{
    Period period;
    ImportOutcome moved = {0};
    if (call_period(call, call->operands[0], &period) && call_open(call, OPEN_TO_AMEND) &&
        closing_reopen(&call->workspace, period, call->options[OPTION_REASON], &moved.movements) &&
        workspace_commit(&call->workspace)) {
        const Registry *registry = workspace_registry(&call->workspace);
        call_say(call, "Reopened %s. \"slowsteam audit\" shows the earlier figures beside the new.",
                 period_text(period).text);
        Report *report = call_report(call, &registry->settings);
        report_import(report, registry, &moved, true);
        call_inform(call, report);
        call_publish(call);
    }
    LIST_FREE(&moved.movements);
}

const Command REOPEN = {
    "reopen",
    "PERIOD",
    1,
    1,
    WITH(REASON),
    WITH(REASON),
    reopen_period,
    "let a closed period follow the data again",
    "Thaws the period's closed months, so that later data counts. The figures that they\nwere "
    "closed with are kept.",
};

static void accept_month(Call *call)
{
    Period month;
    Account released = {0};
    if (call_period(call, call->operands[1], &month) && month.kind != PERIOD_MONTH)
        error_set(&call->error, ERROR_USAGE, "accept needs a month, like 2025-03");
    if (!error_is_clear(&call->error) || !call_open(call, OPEN_TO_AMEND))
        return;
    call_warn_if_behind(call);
    if (closing_accept(&call->workspace, call->operands[0], month, call->options[OPTION_REASON],
                       &released) &&
        workspace_commit(&call->workspace)) {
        Report *words = call_report(call, &workspace_registry(&call->workspace)->settings);
        call_say(call, "Accepted, until the month changes: %s.", holds_text(words, released.holds));
        call_say(call, "Released: %.3f t.", released.held_t);
        report_free(words);
        call_publish(call);
    }
}

const Command ACCEPT = {
    "accept",
    "SHIP MONTH",
    2,
    2,
    WITH(REASON),
    WITH(REASON),
    accept_month,
    "release one held month before its closing",
    "Releases the ship's month, so that it can be paid on and closed. The acceptance is\nrecorded, "
    "and lapses if the month's rows or figures change.",
};
