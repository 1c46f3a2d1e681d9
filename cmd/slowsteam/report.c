/* The commands that show a period's books: report, findings, plan missed and explain. */
#include "command.h"
#include "report/write.h"

static void show_books(Call *call, void (*fill)(Report *, const Books *), OutputKind kind)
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
    show_books(call, report_period, OUTPUT_WORKBOOK);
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
    show_books(call, report_findings, OUTPUT_FINDINGS);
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
    show_books(call, report_balance, OUTPUT_BALANCE);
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

static void show_year(Call *call, const char *command, void (*fill)(Report *, const Books *),
                      OutputKind kind)
{
    Period year;
    if (call_period(call, call->operands[0], &year) &&
        (year.kind == PERIOD_YEAR ||
         error_set(&call->error, ERROR_USAGE, "%s needs a year, like 2025", command)))
        show_books(call, fill, kind);
}

static void norms(Call *call)
{
    show_year(call, "norms", report_norms, OUTPUT_NORMS);
}

const Command NORMS = {
    .name = "norms",
    .operands = "YEAR",
    .least_operands = 1,
    .most_operands = 1,
    .options = NARROWS,
    .run = norms,
    .summary = "the registry's speeds and norms beside the logs",
    .details = "Sets each ship's and series' assigned speed and norms against the medians of its\n"
               "logs, and the credited saving against what the logs alone show.",
};

static void cii(Call *call)
{
    show_year(call, "cii", report_cii, OUTPUT_CII);
}

const Command CII = {
    "cii",
    "YEAR",
    1,
    1,
    NARROWS,
    .run = cii,
    .summary = "each ship's carbon intensity, on IMO's bands",
    .details = "Rates each ship that has a type and a size in registry/ships.csv, from its "
               "log.\nThe figure is uncorrected, and is not an official rating.",
};

static void missed(Call *call)
{
    show_books(call, report_missed, OUTPUT_MISSED);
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

/* From the amounts down to the months; a month's own steps end with its advances. */
static void explain_money(Call *call, const Books *books, Buffer *text)
{
    const char *person = call->options[OPTION_PERSON];
    Payroll payroll = {0};
    Report *report = call_report(call, &books->registry->settings);
    gather_payroll(&call->workspace, books, &payroll);
    if (person != NULL && call_check_payroll(call, &payroll))
        report_slips(report, books, &payroll, person);
    else if (person == NULL && books->period.kind != PERIOD_MONTH)
        report_ships_bonuses(report, books, &payroll);
    if (report->sheets.count > 0)
        report_write(report, text);
    else if (person != NULL)
        error_set(&call->error, ERROR_USAGE,
                  "--person: \"%s\" has no bonus or payment here: \"slowsteam payroll %s\" lists "
                  "those who have",
                  person, period_text(books->period).text);
    report_free(report);
    payroll_free(&payroll);
}

static void explain(Call *call)
{
    Period period;
    Explanation explanation = {0};
    Buffer text = {0};
    const char *ship = call->operand_count > 1 ? call->operands[0] : NULL;
    if (ship == NULL && call->options[OPTION_PERSON] == NULL)
        error_set(&call->error, ERROR_USAGE,
                  "explain needs a ship and a period, or a period and --person");
    if (call->format != FORMAT_TEXT)
        error_set(&call->error, ERROR_USAGE,
                  "explain writes only text; \"slowsteam report --ship\" has the same steps as a "
                  "workbook");
    if (error_is_clear(&call->error) &&
        call_period(call, call->operands[call->operand_count - 1], &period) &&
        call_open_to_read(call) &&
        (ship != NULL ? gather_explanation(&call->workspace, ship, period, &explanation)
                      : gather_books(&call->workspace, &(BooksRequest){period, .is_bare = true},
                                     &explanation.books)))
        explain_money(call, &explanation.books, &text);
    if (error_is_clear(&call->error) && workspace_commit(&call->workspace)) {
        Report *words = call_report(call, &explanation.books.registry->settings);
        report_explanation(words, &explanation, &text);
        call_output(call, text.bytes, text.length);
        report_free(words);
    }
    buffer_free(&text);
    explanation_free(&explanation);
}

const Command EXPLAIN = {
    "explain",
    "[SHIP] PERIOD",
    1,
    2,
    WITH(OUTPUT) | WITH(LANGUAGE) | WITH(PERSON),
    .run = explain,
    .summary = "every step from log lines to money",
    .details = "Leads from a ship's or a person's bonus, through the rate, the days and the "
               "year's\ncorrection, to each month's files, lines, modes and formulas. It writes "
               "only text.",
};
