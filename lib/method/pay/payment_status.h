/* Which rows of the lists of payments count. See docs/pay.md. */
#pragma once

#include "model/entry.h"
#include "model/finding.h"

/* Sets each one's status, and reorders them. They must have their payees. Versions before the
 * record `new_rules_since` were taken by a release before 1.3.0. */
void payments_resolve(Payments *payments, const Registry *today, int64_t new_rules_since);
/* The later row, in another file, that pays this row of a list to pay on another day; or NULL. */
const Payment *payment_paid_again(const Payments *resolved, const Payment *payment);
/* Takes back a row whose doubt is struck. Rows already found to repeat it stay out. */
void payment_strike(Payment *payment);

/* For a row whose line is LINE_IN_DOUBT, or that is paid again. It has no ruling yet. */
Doubt payment_doubt(const Payment *payment);
/* Whether it counted once, and what has taken its place is another amount or nothing. */
bool payment_was_replaced(const Payment *payment);
/* Of the period's resolved payments. The findings' texts point into those and `arena`. */
void payments_tell_status(const Payments *payments, Period period, Arena *arena,
                          Findings *findings);
