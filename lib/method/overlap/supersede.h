/* Which rows count when files repeat, correct and overlap one another. The answer depends on
 * their versions and their ranks. See docs/input.md. */
#pragma once

#include "model/row_header.h"

/* For sorting entries, statements or payments, which all begin with their header. */
int row_order_in_time(const void *a, const void *b);
/* Of two versions, the later outranks the earlier. */
int rank_order(const ParsedVersion *a, const ParsedVersion *b);
/* Whether one row would displace the other. */
bool rows_conflict(const RowHeader *a, const RowHeader *b);

/* All that follows needs the rows in `row_order_in_time`. */

/* False if every row counts, which is the usual case and needs no `content`. */
bool supersede_is_needed(const RowHeaders *headers);
/* Sets each row's `status`, `beaten_by` and `displaces`. */
void supersede_resolve(const RowHeaders *headers);

/* Lays a file's new version, `sent`, over what the file has `held` so far. A row in both gets
 * ROW_REPEAT in `sent`, and need not be stored again. A held row that is gone from between `first`
 * and `last` gets `dropped_by`. */
void supersede_own_rows(const RowHeaders *held, const RowHeaders *sent,
                        const ParsedVersion *version, Time first, Time last);
/* Whether the row's file has been sent again, still with this row, since it was corrected. */
bool row_was_resent(const RowHeader *header);
