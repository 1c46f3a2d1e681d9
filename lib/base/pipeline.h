/* Two stages of work on numbered items, overlapped on two threads. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    void *context;
    size_t count;
    /* Runs on a second thread, a few items ahead. Returns the memory that the item now holds,
     * which limits how far ahead. */
    size_t (*prepare)(void *context, size_t item);
    /* Runs on the calling thread, once for each prepared item, in order. False stops further
     * preparing; the items already prepared still come here, to be released. */
    bool (*finish)(void *context, size_t item);
} Pipeline;

void pipeline_run(const Pipeline *pipeline);
