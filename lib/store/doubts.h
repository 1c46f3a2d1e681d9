/* The doubts among a month's findings, and the rulings on them. */
#pragma once

#include "store/results.h"

/* For lib/store: the parts of adding, loading and freezing a month's findings. A finding's doubt
 * is known by the finding's number. */
void store_add_doubt(Store *store, const Finding *finding, size_t number);
void store_load_doubt(Store *store, int64_t closing, Finding *finding, size_t number, Arena *arena);
void store_freeze_doubts(Store *store, Month month, int64_t closing);

/* The live month that has this doubt; its ship is NO_SHIP if none does. */
ShipMonth store_find_doubt(Store *store, DoubtId id);
/* On a live doubt of that ship-month. */
void store_add_ruling(Store *store, ShipMonth which, DoubtId id, RulingKind kind, int64_t record);
void store_load_rulings(Store *store, ShipMonth which, Arena *arena, Rulings *rulings);
