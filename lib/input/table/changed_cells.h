/* What was typed over between two versions of a file, whatever its table. */
#pragma once

#include "base/memory.h"
#include "base/spill.h"

/* Such as "speed_factor: 0.95 → 0.97". "" unless there are a few such changes: rows that were only
 * added or taken out do not count, and like changes in many rows count once. */
const char *changed_cells(Spill *before, Spill *after, Arena *arena);
