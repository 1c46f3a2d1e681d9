/* The commands about money: bonus, payroll and audit. */
#include "command.h"
#include "terminal.h"

#include "job/publish/payment_list.h"

static void bonus(Call *call)
{
    Period period;
    Books books = {0};
    Bonuses bonuses = {0};
    if (call_period(call, call->operands[0], &period) && call_open_to_read(call) &&
        gather_bonuses(&call->workspace, period, call->options[OPTION_SHIP], &books, &bonuses) &&
        workspace_commit(&call->workspace)) {
        Report *report = call_report(call, &books.registry->settings);
        report_bonuses(report, &books, &bonuses);
        call_deliver(call, report, call_workbook_path(call, &books, OUTPUT_BONUS));
    }
    LIST_FREE(&bonuses);
    books_free(&books);
}

const Command BONUS = {
    "bonus",
    "PERIOD",
    1,
    1,
    PRINTS_TABLE | WITH(SHIP),
    .run = bonus,
    .summary = "the bonuses due, and those held",
    .details =
        "Works out each position's bonus by registry/bonus.csv, with held amounts set apart.\n"
        "With --format xlsx or -o FILE.xlsx it writes a workbook. The sheet to sign is the "
        "payroll.",
};

/* In silence: a script takes the payroll's name from what is printed. */
static void file_payment_list(Call *call, const Books *books, const Payroll *payroll)
{
    const char *path = call_workbook_path(call, books, OUTPUT_PAYMENT_LIST);
    if (!payment_list_may_be_drafted(&call->workspace, books, path))
        return;
    Report *list = call_report(call, &books->registry->settings);
    payment_list_fill_draft(list, books, payroll);
    call->is_quiet = true;
    call_deliver(call, list, path);
}

static void payroll(Call *call)
{
    BooksRequest request = {.ship = call->options[OPTION_SHIP], .is_bare = true};
    Books books = {0};
    Payroll payroll = {0};
    if (call_period(call, call->operands[0], &request.period) && call_open_to_read(call) &&
        gather_books(&call->workspace, &request, &books) &&
        gather_payroll(&call->workspace, &books, &payroll) && call_check_payroll(call, &payroll) &&
        workspace_commit(&call->workspace)) {
        Report *report = call_report(call, &books.registry->settings);
        report_payroll(report, &books, &payroll);
        bool is_filed = call->format == FORMAT_XLSX && call->options[OPTION_OUTPUT] == NULL;
        if (is_filed)
            workspace_make_payroll_folder(&call->workspace);
        if (call_deliver(call, report, call_workbook_path(call, &books, OUTPUT_PAYROLL)) &&
            is_filed)
            file_payment_list(call, &books, &payroll);
    }
    payroll_free(&payroll);
    books_free(&books);
}

const Command PAYROLL = {
    "payroll",
    "PERIOD",
    1,
    1,
    PRINTS_TABLE | WITH(SHIP),
    .run = payroll,
    .summary = "each person's bonus, net of payments and holds",
    .details =
        "Divides each post's bonus among the people of registry/crew.csv, and takes off "
        "what\nwas paid and what is held. A workbook goes to payroll/, with a list of what to pay.",
};

static void audit(Call *call)
{
    Period period;
    Books books = {0};
    Checks checks = {0};
    double tolerance_pct = EMPTY;
    if (call_period(call, call->operands[0], &period) &&
        call_number(call, OPTION_TOLERANCE, 0, 100, &tolerance_pct) && call_open_to_read(call) &&
        gather_audit(&call->workspace, period, &tolerance_pct, &books, &checks) &&
        workspace_commit(&call->workspace)) {
        size_t differences = 0;
        EACH (check, &checks)
            differences += check->verdict == VERDICT_DIFFERS;
        call->found_fault = differences > 0;
        Report *report = call_report(call, &books.registry->settings);
        report_audit(report, &books, &checks, tolerance_pct);
        if (call->found_fault || call->format == FORMAT_XLSX)
            call_deliver(call, report, call_workbook_path(call, &books, OUTPUT_AUDIT));
        else
            call_inform(call, report);
        if (call->found_fault &&
            (call->format == FORMAT_XLSX || call->options[OPTION_OUTPUT] != NULL))
            terminal_complain("figures that differ in %s: %zu", period_text(period).text,
                              differences);
    }
    LIST_FREE(&checks);
    books_free(&books);
}

const Command AUDIT = {
    "audit",
    "PERIOD",
    1,
    1,
    PRINTS_TABLE | WITH(TOLERANCE),
    .run = audit,
    .summary = "claims and payments against what is due",
    .details =
        "Sets each statement against its log and our figures, and payments against what is due.\n"
        "It also lists both methods' savings, what moved the period, and accepted holds.\n"
        "The exit status is 1 if anything differs by more than the tolerance.",
};
