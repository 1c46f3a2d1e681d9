/* An audit's lines, from the books, the payments and the journal. */
#include "job/gather/gather.h"

#include "base/text.h"
#include "job/ledger/rows.h"
#include "method/check/audit.h"
#include "method/pay/payment_audit.h"
#include "store/closings.h"
#include "store/findings.h"
#include "store/journal.h"
#include "store/results.h"

typedef struct {
    Workspace *workspace;
    Books *books;
    Checks *checks;
} Audit;

static Period month_period(Month month)
{
    return period_holding(PERIOD_MONTH, month);
}

static const JournalRecord *record_at(const Audit *audit, int64_t number)
{
    JournalRecord *record = arena_new(&audit->books->arena, 1, sizeof *record);
    *record = store_record(audit->workspace->store, number, &audit->books->arena);
    return record;
}

static void check_accounts(const Audit *audit, double tolerance_pct)
{
    Statements statements = {0};
    RowHeaders headers = {0};
    EACH (account, &audit->books->accounts) {
        ROWS_RESOLVE(audit->workspace, &STATEMENT_SPEC,
                     rows_within(account->ship, account->month, account->month),
                     &audit->books->arena, &statements, &headers);
        if (statement_for(&statements, account->month) != NULL)
            audit_statement(account, statement_for(&statements, account->month), tolerance_pct,
                            audit->checks);
        audit_methods(account, audit->checks);
        if (account->holds == 0)
            continue;
        Check check = check_of(account_open_holds(account) == 0 ? CHECK_ACCEPTED : CHECK_HOLD,
                               account->ship, month_period(account->month));
        check.group = account->group;
        check.holds = account->holds;
        if (account->accepted != 0)
            check.record = record_at(audit, account->accepted);
        else if (account->closed) /* an acceptance opens its closing's batch */
            check.record = record_at(
                audit,
                record_at(audit, books_closing(audit->books, account->month)->record)->batch);
        LIST_ADD(audit->checks, check);
    }
    LIST_FREE(&statements);
    LIST_FREE(&headers);
}

/* Where a statement governs, only the log's bounds can be set against it. */
static void list_disproofs(const Audit *audit)
{
    EACH (finding, &audit->books->findings) {
        if (finding->code != FINDING_STATEMENT_DISPROVED)
            continue;
        Check check = check_of(CHECK_STATEMENT, finding->ship, month_period(finding->month));
        check.verdict = VERDICT_DIFFERS;
        check.item = finding->text;
        check.stated = finding->mismatch.reported;
        check.ours = finding->mismatch.expected;
        check.file = finding->file;
        check.line = finding->line;
        check.finding = finding;
        LIST_ADD(audit->checks, check);
    }
}

static void list_doubts(const Audit *audit)
{
    EACH (finding, &audit->books->findings) {
        const Account *account = books_account(audit->books, finding->ship, finding->month);
        bool is_accepted = account != NULL && (account->closed || account->accepted != 0) &&
                           finding->is_priced && finding->code != FINDING_HELD_DOUBT &&
                           finding->doubt.ruling == RULING_NONE &&
                           (finding->at_stake_t > 0 || finding->doubt.weight == WEIGHT_HELD);
        bool is_ruled = finding->doubt.ruling != RULING_NONE;
        if (!is_accepted && !is_ruled && finding->code != FINDING_COPIED_LOG)
            continue;
        Check check = check_of(is_ruled                              ? CHECK_RULING
                               : finding->code == FINDING_COPIED_LOG ? CHECK_COPY
                                                                     : CHECK_DOUBT,
                               finding->ship,
                               finding->month == NO_MONTH ? audit->books->period
                                                          : month_period(finding->month));
        check.item = "at_stake_t";
        check.stated = finding->at_stake_t;
        check.record = is_ruled ? record_at(audit, finding->doubt.ruled_in) : NULL;
        check.file = finding->file;
        check.line = finding->line;
        check.finding = finding;
        LIST_ADD(audit->checks, check);
    }
}

static void add_finding(const Audit *audit, CheckKind kind, const Finding *finding)
{
    Check check =
        check_of(kind, finding->ship,
                 finding->month == NO_MONTH ? audit->books->period : month_period(finding->month));
    check.finding = arena_copy(&audit->books->arena, finding, 1, sizeof *finding);
    check.file = finding->file;
    check.line = finding->line;
    LIST_ADD(audit->checks, check);
}

/* From the live findings, which also have the corrections that came after a closing. */
static void list_corrections(const Audit *audit)
{
    Books *books = audit->books;
    Findings live = {0};
    for (Month month = books->period.first; month <= books->period.last; month++)
        store_load_findings(audit->workspace->store, LIVE, month, &books->arena, &live);
    EACH (finding, &live) {
        const Account *account = books_account(books, finding->ship, finding->month);
        if (finding->code == FINDING_SUPERSEDED || finding->code == FINDING_STATEMENT_SUPERSEDED ||
            finding->code == FINDING_CORRECTION_KEPT)
            add_finding(audit, CHECK_CORRECTION, finding);
        else if (finding->code == FINDING_COPIED_LOG && account != NULL &&
                 account->copy_of == NO_SHIP)
            add_finding(audit, CHECK_COPY, finding); /* it was not known at the closing */
    }
    LIST_FREE(&live);
    EACH (finding, &books->findings) {
        if (finding->code == FINDING_PAYMENT_SUPERSEDED ||
            finding->code == FINDING_PAYMENT_REPEATED)
            add_finding(audit, CHECK_CORRECTION, finding);
        else if (finding->code == FINDING_MONEY_MOVED)
            add_finding(audit, CHECK_MONEY_MOVED, finding);
        else if (finding->code == FINDING_CLOSED_DIFFERS ||
                 finding->code == FINDING_CLOSED_PRICE_DIFFERS)
            add_finding(audit, CHECK_LATE_DATA, finding);
    }
}

/* The batch's first record, named after all the registry files that changed with it. */
static const JournalRecord *cause_of(const Audit *audit, int64_t batch,
                                     const JournalRecords *registry_records)
{
    JournalRecord *cause = arena_new(&audit->books->arena, 1, sizeof *cause);
    *cause = *record_at(audit, batch);
    Buffer subjects = {0};
    EACH (record, registry_records)
        if (record->batch == batch)
            buffer_add_item(&subjects, ", ", record->subject);
    if (subjects.length > 0)
        cause->subject = buffer_finish(&subjects, &audit->books->arena);
    return cause;
}

static void list_movements(const Audit *audit, const JournalRecords *registry_records)
{
    Movements movements = {0};
    store_load_movements(audit->workspace->store, audit->books->period, &movements);
    const JournalRecord *cause = NULL;
    EACH (movement, &movements) {
        cause = cause != NULL && cause->number == movement->record
                    ? cause
                    : cause_of(audit, movement->record, registry_records);
        Check check = check_of(CHECK_MOVEMENT, movement->ship, month_period(movement->month));
        check.item = "saving_t";
        check.stated = movement->before_t;
        check.ours = movement->after_t;
        check.record = cause;
        check.movement = arena_copy(&audit->books->arena, movement, 1, sizeof *movement);
        LIST_ADD(audit->checks, check);
    }
    LIST_FREE(&movements);
}

/* The year's own price moves Q4 and the year, but no month. */
static void list_year_prices(const Audit *audit, const JournalRecords *registry_records)
{
    Period period = audit->books->period;
    double price = EMPTY;
    bool is_first = true;
    bool prices_changed = false;
    EACH (record, registry_records) {
        prices_changed |= strcasestr(record->subject, "registry/prices.") != NULL;
        if (record != LIST_LAST(registry_records) && record[1].batch == record->batch)
            continue;
        Check check = check_of(CHECK_YEAR_PRICE, NO_SHIP, period_holding(PERIOD_YEAR, period.last));
        check.item = "price";
        check.stated = price;
        if (prices_changed)
            price = registry_price(workspace_edition(audit->workspace, record->number),
                                   month_year(period.last), STANDARD_FUEL);
        check.ours = price;
        if (!is_first && figures_differ(check.stated, check.ours)) {
            check.record = cause_of(audit, record->batch, registry_records);
            LIST_ADD(audit->checks, check);
        }
        is_first = prices_changed = false;
    }
}

static void list_reopened(const Audit *audit, const Closing *closing)
{
    Books *books = audit->books;
    Accounts then = {0};
    store_load_accounts(audit->workspace->store, closing->record, closing->month, &books->arena,
                        &then);
    const JournalRecord *reopening = record_at(audit, closing->reopened);
    EACH (old, &then) {
        Check check = check_of(CHECK_REOPENED, old->ship, month_period(closing->month));
        check.group = old->group;
        check.item = "saving_t";
        check.stated = old->savings.saving_t;
        check.record = reopening;
        Movement *movement = arena_new(&books->arena, 1, sizeof *movement);
        *movement = (Movement){.before_money = old->money, .after_money = EMPTY};
        const Account *now = books_account(books, old->ship, old->month);
        if (now != NULL) {
            check.ours = now->savings.saving_t;
            movement->after_money = now->money;
        }
        check.movement = movement;
        LIST_ADD(audit->checks, check);
    }
    LIST_FREE(&then);
}

static void list_changes(const Audit *audit)
{
    Books *books = audit->books;
    Store *store = audit->workspace->store;
    JournalRecords registry_records = {0};
    store_registry_records(store, &books->arena, &registry_records);
    list_corrections(audit);
    list_movements(audit, &registry_records);
    if (period_ends_year(books->period))
        list_year_prices(audit, &registry_records);
    LIST_FREE(&registry_records);

    Closings reopened = {0};
    store_closings(store, books->period.first, books->period.last, true, &reopened);
    EACH (closing, &reopened)
        list_reopened(audit, closing);
    LIST_FREE(&reopened);

    if (period_ends_year(books->period) && books->year_price.closed &&
        books->year_price.provisional) {
        Check check = check_of(CHECK_ACCEPTED, NO_SHIP, books->period);
        check.holds = finding_hold(FINDING_HELD_PRICE);
        check.record = record_at(
            audit, record_at(audit, books_closing(books, books->period.last)->finished_by)->batch);
        LIST_ADD(audit->checks, check);
    }
}

bool gather_audit(Workspace *workspace, Period period, double *tolerance_pct, Books *books,
                  Checks *checks)
{
    *tolerance_pct = figure_or(*tolerance_pct, USUAL_TOLERANCE_PCT);
    Payroll payroll = {0};
    if (gather_books(workspace, &(BooksRequest){period, .is_bare = true, .checks_pay = true},
                     books) &&
        gather_payroll(workspace, books, &payroll)) {
        Audit audit = {workspace, books, checks};
        check_accounts(&audit, *tolerance_pct);
        list_disproofs(&audit);
        audit_payments(books, &payroll, checks);
        list_doubts(&audit);
        list_changes(&audit);
    }
    payroll_free(&payroll);
    return workspace_is_sound(workspace);
}
