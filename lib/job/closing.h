/* Accepting months, freezing them and thawing them. None of it commits. */
#pragma once

#include "job/gather/gather.h"

/* Each is a reason, or NULL. The doubts are struck first, and what still bars the closing is
 * accepted. */
typedef struct {
    const char *strike;
    const char *accept;
    const char *listed; /* the ids of the only doubts that may be struck; NULL for any */
} ClosingReasons;

typedef struct {
    Books books; /* as they stood just before, but after any strikes */
    bool was_closed;
    bool is_barred; /* by something that no ruling can clear */
    double struck_t;
    double released_t;
    Texts obstacles;     /* a deferred message: all that needs an acceptance */
    size_t earlier_open; /* months before Q4 or H2 that can still move its correction */
    int64_t record;
    Digest head;
} ClosingOutcome;

/* Fills a zeroed outcome. ERROR_REFUSED, with nothing changed, if the reasons leave any obstacle.
 */
bool closing_close(Workspace *workspace, Period period, ClosingReasons reasons,
                   ClosingOutcome *outcome);
void closing_outcome_free(ClosingOutcome *outcome);
/* ERROR_USAGE if none of the period is closed. Fills the movements that reopening causes. */
bool closing_reopen(Workspace *workspace, Period period, const char *reason, Movements *movements);

/* Releases one ship-month's holds, and leaves its figures as they were in `released`. ERROR_USAGE
 * if it has none. */
bool closing_accept(Workspace *workspace, const char *ship, Period month, const char *reason,
                    Account *released);
