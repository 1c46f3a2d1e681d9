/* All that waits for the office's decision, in every year that is not closed. */
#pragma once

#include "model/books.h"

/* A zeroed one is empty. */
typedef struct {
    Arena arena;
    Findings doubts;   /* open, the dearest first */
    Closables periods; /* that nothing but doubts can bar, the earliest first */
} Pending;

/* Takes in a year's open doubts, but for the trifles. One id is listed once. */
void pending_add_doubts(Pending *pending, const Books *year);
void pending_sort(Pending *pending);
void pending_free(Pending *pending);
