/* What goes into the journal's chain so that figures can be proved without the rules that made
 * them: a digest of what a closing froze, and a checkpoint of all that an upgrade found. */
#pragma once

#include "base/digest.h"
#include "base/spill.h"
#include "model/period.h"
#include "store/store.h"

Digest store_frozen_digest(Store *store, int64_t closing);
/* The period's credited tonnes as they stood frozen just after that record; empty if none. */
double store_frozen_saving(Store *store, Period period, int64_t record);

/* Every table that follows from the journal and the kept files. */
void store_write_checkpoint(Store *store, Spill *bytes);
/* Into a store that has only the journal so far. */
void store_read_checkpoint(Store *store, Spill *bytes);
