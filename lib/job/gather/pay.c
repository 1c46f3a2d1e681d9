/* A period's payroll, and what it shows to be wrong. */
#include "job/gather/pay.h"

#include "base/text.h"
#include "job/gather/accounts.h"
#include "job/ledger/issued_lists.h"
#include "job/ledger/rows.h"
#include "job/workspace/people.h"
#include "method/pay/adjustments.h"
#include "method/pay/crew_checks.h"
#include "method/pay/pay_lists.h"
#include "method/pay/payment_audit.h"
#include "method/pay/payment_status.h"
#include "method/pay/payroll.h"
#include "method/pay/reopening.h"
#include "store/findings.h"
#include "store/housekeeping.h"
#include "store/results.h"

/* The whole year's, since one may be for a longer period than the books'. */
static Payments load_payments(Workspace *workspace, const Books *books, Arena *arena)
{
    Period year = period_holding(PERIOD_YEAR, books->period.first);
    Payments payments = {0};
    RowHeaders headers = {0};
    ROWS_RESOLVE(workspace, &PAYMENT_SPEC, rows_within(NO_SHIP, year.first, year.last), arena,
                 &payments, &headers);
    LIST_FREE(&headers);
    return payments;
}

/* A month's payroll is of advances, and nothing longer is set against it. */
static bool needs_year(const Payments *payments, Period period)
{
    EACH (payment, payments)
        if (period.kind != PERIOD_MONTH && payment->period.kind > period.kind &&
            period_holds(payment->period, period.first))
            return true;
    return false;
}

PayRefusals gather_pay_refusals(Workspace *workspace)
{
    Refusals refusals = {0};
    PayRefusals found = {0};
    Buffer unread = {0};
    store_refusals(workspace->store, &workspace->arena, &refusals);
    EACH (refusal, &refusals) {
        if (registry_pay_table(refusal->path) != NULL)
            found.stopped_by = refusal->path;
        if (refusal->may_have_payments)
            buffer_add_item(&unread, ", ", refusal->path);
    }
    LIST_FREE(&refusals);
    found.unread = unread.length == 0 ? NULL : buffer_finish(&unread, &workspace->arena);
    found.skipped = store_pay_files_with_skipped_rows(workspace->store, &workspace->arena);
    return found;
}

static bool work_out_payroll(Workspace *workspace, const Books *books, Payroll *payroll)
{
    /* The texts go with the workspace, since an audit outlives its payroll. */
    Payments payments = load_payments(workspace, books, &workspace->arena);
    LIST_KEEP(&payments, payment,
              books->only_ship == NO_SHIP ||
                  text_is(payment->ship, ship_name(books->registry, books->only_ship)));
    const People *people = workspace_people(workspace);
    Books year_books = {0};
    Payroll year = {0};
    bool has_year = needs_year(&payments, books->period);
    if (has_year)
        accounts_gather(workspace, period_holding(PERIOD_YEAR, books->period.first), &year_books);
    if (has_year && workspace_is_sound(workspace))
        payroll_work_out(&year_books, people, &payments, NULL, &year);
    if (workspace_is_sound(workspace))
        payroll_work_out(books, people, &payments, has_year ? &year : NULL, payroll);
    payroll_free(&year);
    books_free(&year_books);
    LIST_FREE(&payments);
    return workspace_is_sound(workspace);
}

bool gather_payroll(Workspace *workspace, const Books *books, Payroll *payroll)
{
    payroll->refused = gather_pay_refusals(workspace);
    return work_out_payroll(workspace, books, payroll);
}

void pay_add_row_findings(Workspace *workspace, Books *books)
{
    Payments payments = load_payments(workspace, books, &books->arena);
    payments_tell_status(&payments, books->period, &books->arena, &books->findings);
    books->has_payments = payments.count > 0;
    LIST_FREE(&payments);
}

static void check_closed_months(Workspace *workspace, Books *books)
{
    for (Month month = books->period.first; month <= books->period.last; month++) {
        if (books_edition(books, month) == books->registry && !adjustments_differ(books, month) &&
            !(books->has_year_base && month == books->period.last))
            continue;
        Arena arena = {0};
        Accounts live = {0};
        store_load_accounts(workspace->store, LIVE, month, &arena, &live);
        if (workspace_is_sound(workspace))
            reopening_check(books, workspace_people(workspace), month, &live);
        LIST_FREE(&live);
        arena_free(&arena);
    }
}

void pay_add_findings(Workspace *workspace, Books *books)
{
    if (gather_pay_refusals(workspace).stopped_by != NULL)
        return;
    check_closed_months(workspace, books);
    adjustments_check(books, &books->findings);
    Payroll payroll = {0};
    if ((books->people->count > 0 || books->has_payments) &&
        work_out_payroll(workspace, books, &payroll)) {
        crew_check(books, workspace_people(workspace), &payroll.arena, &payroll.findings);
        payments_reconcile(books, &payroll, &books->arena, &books->findings);
    }
    PayLists lists = {0};
    issued_lists_load(workspace, books->period, &books->arena, &lists);
    if (lists.count > 0 && workspace_is_sound(workspace))
        pay_lists_check(&payroll, &lists, books);
    LIST_FREE(&lists);
    EACH (finding, &payroll.findings) {
        finding->text = arena_text(&books->arena, finding->text);
        LIST_ADD(&books->findings, *finding);
    }
    payroll_free(&payroll);
}
