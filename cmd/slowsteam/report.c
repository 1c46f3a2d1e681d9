/* The commands that show a period's books: report, findings, plan missed and explain. */
#include "command.h"

/* The commands that show a period's books, each its own way. */
static void show_books(Call *call, void (*fill)(Report *, const Books *), PaperKind kind)
{
    BooksRequest request = {.ship = call->options[OPTION_SHIP],
                            .group = call->options[OPTION_GROUP]};
    Books books = {0};
    if (!call_period(call, call->operands[0], &request.period))
        return;
    request.with_modes =
        call->format == FORMAT_XLSX && books_show_modes(request.period, request.ship != NULL);
    if (call_open_to_read(call) && gather_books(&call->workspace, &request, &books) &&
        workspace_commit(&call->workspace)) {
        Report *report = call_report(call, &books.registry->settings);
        fill(report, &books);
        call_deliver(call, report, call_workbook_path(call, &books, kind));
    }
    books_free(&books);
}

#define NARROWS (PRINTS_TABLE | WITH(SHIP) | WITH(GROUP))

static void report(Call *call)
{
    show_books(call, report_period, PAPER_WORKBOOK);
}

const Command REPORT = {
    "report",
    "PERIOD",
    1,
    1,
    NARROWS,
    .run = report,
    .summary = "a period's workbook, or its totals",
    .details =
        "Writes the period's workbook in reports/ and prints its name, or prints the totals\n"
        "as text, CSV or JSON. With --ship the workbook also has App. 9, to sign.",
};

static void findings(Call *call)
{
    show_books(call, report_findings, PAPER_FINDINGS);
}

const Command FINDINGS = {
    "findings",
    "PERIOD",
    1,
    1,
    NARROWS,
    .run = findings,
    .summary = "what a person should look at",
    .details = "Lists what is doubtful in the period, each with its code, ship, file and "
               "line,\nand what to do about it.",
};

static void balance(Call *call)
{
    show_books(call, report_balance, PAPER_BALANCE);
}

const Command BALANCE = {
    "balance",
    "PERIOD",
    1,
    1,
    NARROWS,
    .run = balance,
    .summary = "each ship's fuel on board, bunkered and burnt",
    .details = "Sets the fuel that the logs state on board against what they bunkered and "
               "burnt,\nfor each ship and grade.",
};

static void missed(Call *call)
{
    show_books(call, report_missed, PAPER_MISSED);
}

const Command PLAN_MISSED = {
    "plan missed",
    "PERIOD",
    1,
    1,
    NARROWS,
    .run = missed,
    .summary = "full-speed passages that ended in waiting",
    .details = "Ranks the passages at full speed that ended in waiting by what arriving just in "
               "time\nwould have saved.",
};

static void explain(Call *call)
{
    Period month;
    Explanation explanation = {0};
    if (call_period(call, call->operands[1], &month) && month.kind != PERIOD_MONTH)
        error_set(&call->error, ERROR_USAGE, "explain needs a month, like 2025-03");
    if (call->format != FORMAT_TEXT)
        error_set(&call->error, ERROR_USAGE,
                  "explain writes only text; \"slowsteam report --ship\" has the same steps as a "
                  "workbook");
    if (error_is_clear(&call->error) && call_open_to_read(call) &&
        gather_explanation(&call->workspace, call->operands[0], month, &explanation) &&
        workspace_commit(&call->workspace)) {
        Report *words = call_report(call, &explanation.books.registry->settings);
        Buffer text = {0};
        report_explanation(words, &explanation, &text);
        call_output(call, text.bytes, text.length);
        buffer_free(&text);
        report_free(words);
    }
    explanation_free(&explanation);
}

const Command EXPLAIN = {
    "explain",
    "SHIP MONTH",
    2,
    2,
    WITH(OUTPUT) | WITH(LANGUAGE),
    .run = explain,
    .summary = "every step from log lines to money",
    .details = "Shows the files, lines and registry rows that a ship's month rests on, each mode\n"
               "counted or left out, and each formula with its numbers and its clause.",
};
