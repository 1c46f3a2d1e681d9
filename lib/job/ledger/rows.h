/* Stored rows, loaded in order and with their statuses decided. */
#pragma once

#include "input/forms/file_specs.h"
#include "job/workspace/workspace.h"
#include "model/office_mode.h"
#include "store/rows.h"

#define ALL_TIME(of_ship)                                                                          \
    ((RowRange){.ship = (of_ship),                                                                 \
                .first = month_start(FIRST_MONTH - 36),                                            \
                .end = month_start(LAST_MONTH + 36)})

/* The months, with margin enough to decide and lay out every entry that reaches into them. */
RowRange rows_around(size_t ship, Month first, Month last, Time reach);
RowRange rows_within(size_t ship, Month first, Month last);

/* Replaces the list's rows, and points `headers` at them. */
void rows_resolve_entries(Workspace *workspace, RowRange range, Arena *arena, Entries *entries,
                          RowHeaders *headers);
/* The same for the records of any other table, and a LIST of them. */
#define ROWS_RESOLVE(workspace, spec, range, arena, list, headers)                                 \
    (free((list)->items), (list)->items = rows_resolve(workspace, spec, range, arena, headers),    \
     (list)->count = (list)->capacity = (headers)->count)
/* Each returns the records in `row_order_in_time`, for the caller to free. Loading decides no
 * statuses. */
void *rows_resolve(Workspace *workspace, const TableSpec *spec, RowRange range, Arena *arena,
                   RowHeaders *headers);
void *rows_load(Workspace *workspace, const TableSpec *spec, RowRange range, Arena *arena,
                RowHeaders *headers);

/* False unless it is a doubt about a payment, which is then for `period`. */
bool rows_find_payment_doubt(Workspace *workspace, DoubtId id, Period *period);

/* The one that counts for the month, or NULL. */
const Statement *statement_for(const Statements *statements, Month month);

/* By departure: those that count, and left early enough to reach into the range. */
void rows_counting_passages(Workspace *workspace, RowRange range, Arena *arena, Passages *passages);
/* In order of time: the ship's that count, or that did at the record `as_of` if that is not 0. */
void rows_counting_modes(Workspace *workspace, size_t ship, int64_t as_of, Arena *arena,
                         OfficeModes *modes);
