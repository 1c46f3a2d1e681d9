/* Which rows of the lists of payments count. See docs/pay.md. */
#pragma once

#include "model/entry.h"
#include "model/finding.h"

/* Sets each one's status, and reorders them. They must have their payees. */
void payments_resolve(Payments *payments, const Registry *today);

/* For a row whose line is LINE_IN_DOUBT. It has no ruling yet. */
Doubt payment_doubt(const Payment *payment);
/* Whether it counted once, and what has taken its place is another amount or nothing. */
bool payment_was_replaced(const Payment *payment);
/* Of the period's resolved payments. The findings' texts point into those and `arena`. */
void payments_tell_status(const Payments *payments, Period period, Arena *arena,
                          Findings *findings);
