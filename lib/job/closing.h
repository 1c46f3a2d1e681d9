/* Accepting months, freezing them and thawing them. None of it commits. */
#pragma once

#include "job/gather/gather.h"

typedef struct {
    Books books; /* as they stood just before */
    bool was_closed;
    size_t held;         /* ship-months */
    Texts obstacles;     /* told: all that needs an acceptance */
    size_t earlier_open; /* months before Q4 or H2 that can still move its correction */
    int64_t record;
    Digest head;
} ClosingOutcome;

/* Fills a zeroed outcome. ERROR_REFUSED if anything is held and there is no `acceptance`. */
bool closing_close(Workspace *workspace, Period period, const char *acceptance,
                   ClosingOutcome *outcome);
void closing_outcome_free(ClosingOutcome *outcome);
/* ERROR_USAGE if none of the period is closed. Fills the movements that reopening causes. */
bool closing_reopen(Workspace *workspace, Period period, const char *reason, Movements *movements);

/* Releases one ship-month's holds, which it leaves in `holds`. ERROR_USAGE if it has none. */
bool closing_accept(Workspace *workspace, const char *ship, Period month, const char *reason,
                    Holds *holds);
