/* All that waits for the office's decision, in every year that is not closed. */
#pragma once

#include "model/books.h"
#include "model/form_code.h"

/* A period that is not closed. */
typedef struct {
    Closable closable;
    double bonuses;       /* less what is held */
    double moved;         /* by the changes that money_moved tells of */
    const char *moved_by; /* their files; or NULL */
    FormCode code;
} OpenPeriod;

/* A zeroed one is empty. */
typedef struct {
    Arena arena;
    Findings doubts; /* of open months: the open ones, the dearest first, and then the settled */
    Map rulings;     /* how many each doubt has had, by its id */
    LIST(OpenPeriod) periods; /* the earliest first */
} Pending;

/* Takes in a year's doubts, but for the open trifles. One id is listed once. */
void pending_add_doubts(Pending *pending, const Books *year);
size_t pending_count_rulings(const Pending *pending, DoubtId id);
void pending_sort(Pending *pending);
void pending_free(Pending *pending);
