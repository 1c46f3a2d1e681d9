/* From entries in any time form to stretches of time with hours under way and standing. */
#pragma once

#include "model/entry.h"
#include "model/office_mode.h"

/* A noon report runs from the previous entry if that ended no longer ago than this. */
#define LONGEST_REPORT (26 * HOUR)

/* The furthest from its `at` that an entry can cover time or depend on another. */
Time entry_reach(const Entry *entry);
/* Lays out one ship's entries that count. They must be in `row_order_in_time`. */
void timeline_build(const Entries *entries, Timeline *timeline);
/* The month's part. An entry that crosses its edge is split in proportion to time. */
void timeline_cut(const Timeline *whole, Month month, Timeline *part);
/* Gives the time under way the office's modes, which are in order of time. A stretch that one cuts
 * is shared by time. The changed entries are copies, in `arena`. */
void timeline_set_modes(Timeline *timeline, const OfficeModes *modes, Arena *arena);
