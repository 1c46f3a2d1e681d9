/* From entries in any time form to stretches of time with hours under way and standing. */
#pragma once

#include "model/entry.h"

/* A noon report runs from the previous entry if that ended no longer ago than this. */
#define LONGEST_REPORT (26 * HOUR)

/* The furthest from its `at` that an entry can cover time or depend on another. */
Time entry_reach(const Entry *entry);
/* Lays out one ship's entries that count. They must be in `row_order_in_time`. */
void timeline_build(const Entries *entries, Timeline *timeline);
/* The month's part. An entry that crosses its edge is split in proportion to time. */
void timeline_cut(const Timeline *whole, Month month, Timeline *part);
