#include "job/ledger/rows.h"

#include "job/workspace/people.h"
#include "method/overlap/supersede.h"
#include "method/pay/payees.h"
#include "method/pay/payment_status.h"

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

void rows_load_statements(Workspace *workspace, RowRange range, Statements *statements,
                          RowHeaders *headers)
{
    store_load_statements(workspace->store, range, statements);
    EACH (statement, statements)
        statement_hash_content(statement);
    LIST_SORT(statements, row_order_in_time);
    HEADERS_OF(headers, statements);
}

void rows_load_payments(Workspace *workspace, RowRange range, Arena *arena, Payments *payments,
                        RowHeaders *headers)
{
    store_load_payments(workspace->store, range, arena, payments);
    EACH (payment, payments)
        payment_hash_content(payment);
    LIST_SORT(payments, row_order_in_time);
    HEADERS_OF(headers, payments);
}

void rows_load_passages(Workspace *workspace, RowRange range, Arena *arena, Passages *passages,
                        RowHeaders *headers)
{
    store_load_passages(workspace->store, range, arena, passages);
    EACH (passage, passages)
        passage_hash_content(passage);
    LIST_SORT(passages, row_order_in_time);
    HEADERS_OF(headers, passages);
}

void rows_counting_passages(Workspace *workspace, RowRange range, Arena *arena, Passages *passages)
{
    /* Twice the longest: once for those that reach into the range, and once for their rivals. */
    RowRange wider = range;
    wider.first -= 2 * (LONGEST_PASSAGE_DAYS * DAY);
    wider.end += 2 * (LONGEST_PASSAGE_DAYS * DAY);
    RowHeaders headers = {0};
    rows_load_passages(workspace, wider, arena, passages, &headers);
    if (supersede_is_needed(&headers))
        supersede_resolve(&headers);
    LIST_KEEP(passages, passage,
              passage->header.status == ROW_COUNTS && passage->departed < range.end &&
                  passage->departed >= range.first - LONGEST_PASSAGE_DAYS * DAY);
    LIST_FREE(&headers);
}

void rows_resolve_statements(Workspace *workspace, RowRange range, Statements *statements,
                             RowHeaders *headers)
{
    rows_load_statements(workspace, range, statements, headers);
    supersede_resolve(headers);
}

void rows_resolve_payments(Workspace *workspace, RowRange range, Arena *arena, Payments *payments,
                           RowHeaders *headers)
{
    rows_load_payments(workspace, range, arena, payments, headers);
    if (payments->count == 0)
        return;
    payees_find(payments, workspace_people(workspace), workspace_registry(workspace));
    payments_resolve(payments, workspace_registry(workspace));
}

const Statement *statement_for(const Statements *statements, Month month)
{
    EACH (statement, statements)
        if (statement->month == month && statement->header.status == ROW_COUNTS)
            return statement;
    return NULL;
}
