/* Settling doubts: one at a time, or all that hold a period. None of it commits. */
#pragma once

#include "job/ledger/ledger.h"
#include "model/finding.h"

/* ERROR_USAGE if there is no such doubt, and ERROR_REFUSED if its month is closed. Returns what the
 * ruling did to the month, as a deferred message; or NULL. */
const char *ruling_make(Workspace *workspace, const char *doubt, RulingKind kind,
                        const char *reason);

/* The same in two steps, so that several rulings can be made on the doubts as they stand, and be
 * settled together in between. A zeroed one is entered, and must be finished even if that fails. */
typedef struct {
    ShipMonths months;
    const char *name; /* of their ship or series; NULL if it has no months */
    Period period;
    double before_t;
    const char *outcome; /* if it has none */
} RulingInHand;

bool ruling_enter(Ledger *ledger, const char *doubt, RulingKind kind, const char *reason,
                  RulingInHand *ruling);
const char *ruling_finish(Workspace *workspace, RulingInHand *ruling);

/* Strikes every doubt that holds any of the period's open months, and whose id is in `listed`
 * unless that is NULL. */
bool ruling_strike_held(Workspace *workspace, Period period, const char *reason,
                        const char *listed);
