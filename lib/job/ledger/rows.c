#include "job/ledger/rows.h"

#include "base/text.h"
#include "job/workspace/people.h"
#include "method/overlap/supersede.h"
#include "method/pay/payees.h"
#include "method/pay/payment_status.h"
#include "store/closings.h"
#include "store/doubts.h"

RowRange rows_within(size_t ship, Month first, Month last)
{
    return (RowRange){.ship = ship, .first = month_start(first), .end = month_start(last + 1)};
}

RowRange rows_around(size_t ship, Month first, Month last, Time reach)
{
    /* One reach for the entries that cross the edge, and one for their rivals and predecessors. */
    RowRange range = rows_within(ship, first, last);
    range.first -= 2 * reach + ROUNDING_SLACK;
    range.end += 2 * reach + ROUNDING_SLACK;
    return range;
}

void rows_resolve_entries(Workspace *workspace, RowRange range, Arena *arena, Entries *entries,
                          RowHeaders *headers)
{
    store_load_entries(workspace->store, range, arena, entries);
    LIST_SORT(entries, row_order_in_time);
    HEADERS_OF(headers, entries);
    if (!supersede_is_needed(headers))
        return;
    EACH (entry, entries)
        entry_hash_content(entry, workspace_registry(workspace));
    supersede_resolve(headers);
}

void rows_counting_passages(Workspace *workspace, RowRange range, Arena *arena, Passages *passages)
{
    /* Twice the longest: once for those that reach into the range, and once for their rivals. */
    RowRange wider = range;
    wider.first -= 2 * (LONGEST_PASSAGE_DAYS * DAY);
    wider.end += 2 * (LONGEST_PASSAGE_DAYS * DAY);
    RowHeaders headers = {0};
    ROWS_RESOLVE(workspace, &PASSAGE_SPEC, wider, arena, passages, &headers);
    LIST_KEEP(passages, passage,
              passage->header.status == ROW_COUNTS && passage->departed < range.end &&
                  passage->departed >= range.first - LONGEST_PASSAGE_DAYS * DAY);
    LIST_FREE(&headers);
}

void rows_counting_modes(Workspace *workspace, size_t ship, int64_t as_of, Arena *arena,
                         OfficeModes *modes)
{
    RowRange range = ALL_TIME(ship);
    RowHeaders headers = {0};
    range.as_of = as_of;
    ROWS_RESOLVE(workspace, &MODE_SPEC, range, arena, modes, &headers);
    LIST_KEEP(modes, mode, mode->header.status == ROW_COUNTS);
    LIST_FREE(&headers);
}

void *rows_load(Workspace *workspace, const TableSpec *spec, RowRange range, Arena *arena,
                RowHeaders *headers)
{
    size_t count = 0;
    void *records = store_load_records(workspace->store, spec, range, arena, &count);
    list_sort(records, count, spec->record_size, row_order_in_time);
    record_headers(spec, records, count, headers);
    return records;
}

static void load_doubt(Workspace *workspace, Arena *arena, Payment *payment)
{
    if (payment->header.dropped_by != NULL)
        return;
    Doubt *doubt = arena_new(arena, 1, sizeof *doubt);
    *doubt = payment_doubt(payment);
    store_load_confirmation(workspace->store, doubt, arena);
    payment->doubt = doubt;
    if (doubt->ruling == RULING_STRIKE)
        payment_strike(payment);
}

static void resolve_payments(Workspace *workspace, Arena *arena, Payments *payments)
{
    EACH (payment, payments) {
        if (payment->header.line != LINE_IN_DOUBT)
            continue;
        payment->header.line = 0;
        load_doubt(workspace, arena, payment);
    }
    payees_find(payments, workspace_people(workspace), workspace_registry(workspace));
    payments_resolve(payments, workspace_registry(workspace),
                     store_new_pay_rules_since(workspace->archive));
    EACH (payment, payments)
        if (payment->header.status == ROW_COUNTS && payment_paid_again(payments, payment) != NULL)
            load_doubt(workspace, arena, payment);
}

bool rows_find_payment_doubt(Workspace *workspace, DoubtId id, Period *period)
{
    Arena arena = {0};
    Payments payments = {0};
    RowHeaders headers = {0};
    ROWS_RESOLVE(workspace, &PAYMENT_SPEC, ALL_TIME(NO_SHIP), &arena, &payments, &headers);
    LIST_KEEP(&payments, payment,
              payment->doubt != NULL && text_is(payment->doubt->id.text, id.text));
    bool is_found = payments.count > 0;
    if (is_found)
        *period = payments.items->period;
    LIST_FREE(&headers);
    LIST_FREE(&payments);
    arena_free(&arena);
    return is_found;
}

void *rows_resolve(Workspace *workspace, const TableSpec *spec, RowRange range, Arena *arena,
                   RowHeaders *headers)
{
    void *records = rows_load(workspace, spec, range, arena, headers);
    if (spec->kind != KIND_PAYMENTS) {
        supersede_resolve(headers);
    } else if (headers->count > 0) { /* which of them are the same depends on whom they are for */
        resolve_payments(workspace, arena, &(Payments){records, headers->count});
    }
    return records;
}

const Statement *statement_for(const Statements *statements, Month month)
{
    EACH (statement, statements)
        if (statement->month == month && statement->header.status == ROW_COUNTS)
            return statement;
    return NULL;
}
