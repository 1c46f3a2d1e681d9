/* Which rows count when files repeat, correct and overlap one another. The answer depends on
 * their versions and their ranks. See docs/input.md. */
#pragma once

#include "model/claim.h"

/* For sorting entries, statements or payments, which all begin with their claim. */
int claim_order(const void *a, const void *b);
/* Of two versions, the later outranks the earlier. */
int rank_order(const Reading *a, const Reading *b);
/* Whether one claim would displace the other. */
bool claims_conflict(const Claim *a, const Claim *b);

/* All that follows needs the claims in `claim_order`. */

/* False if every claim counts, which is the usual case and needs no `content`. */
bool supersede_is_needed(const Claims *claims);
/* Sets each claim's `fate`, `beaten_by` and `displaces`. */
void supersede_resolve(const Claims *claims);

/* Lays a file's new version, `sent`, over what the file has `held` so far. A row in both gets
 * FATE_REPEAT in `sent`, and need not be stored again. A held row that is gone from between `first`
 * and `last` gets `dropped_by`. */
void supersede_own_rows(const Claims *held, const Claims *sent, const Reading *version, Time first,
                        Time last);
/* Whether the row's file has been sent again, still with this row, since it was corrected. */
bool claim_was_resent(const Claim *claim);
