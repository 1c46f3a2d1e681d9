/* Stored rows, loaded in order and with their statuses decided. */
#pragma once

#include "job/workspace/workspace.h"
#include "store/passages.h"

#define ALL_TIME(of_ship)                                                                          \
    ((RowRange){.ship = (of_ship),                                                                 \
                .first = month_start(FIRST_MONTH - 36),                                            \
                .end = month_start(LAST_MONTH + 36)})

/* The months, with margin enough to decide and lay out every entry that reaches into them. */
RowRange rows_around(size_t ship, Month first, Month last, Time reach);
RowRange rows_within(size_t ship, Month first, Month last);

/* Each replaces the list's rows, and points `headers` at them. */
void rows_resolve_entries(Workspace *workspace, RowRange range, Arena *arena, Entries *entries,
                          RowHeaders *headers);
void rows_resolve_statements(Workspace *workspace, RowRange range, Statements *statements,
                             RowHeaders *headers);
void rows_resolve_payments(Workspace *workspace, RowRange range, Arena *arena, Payments *payments,
                           RowHeaders *headers);

/* Hashed and in `row_order_in_time`, but with no statuses decided. */
void rows_load_statements(Workspace *workspace, RowRange range, Statements *statements,
                          RowHeaders *headers);
void rows_load_payments(Workspace *workspace, RowRange range, Arena *arena, Payments *payments,
                        RowHeaders *headers);

/* The one that counts for the month, or NULL. */
const Statement *statement_for(const Statements *statements, Month month);

void rows_load_passages(Workspace *workspace, RowRange range, Arena *arena, Passages *passages,
                        RowHeaders *headers);
/* By departure: those that count, and left early enough to reach into the range. */
void rows_counting_passages(Workspace *workspace, RowRange range, Arena *arena, Passages *passages);
