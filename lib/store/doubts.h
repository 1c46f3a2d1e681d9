/* The doubts among a month's findings, and the rulings on them. */
#pragma once

#include "store/results.h"

/* For lib/store: the parts of adding, loading and freezing a month's findings. A finding's doubt
 * is known by the finding's number. */
void store_add_doubt(Store *store, const Finding *finding, size_t number);
void store_load_doubt(Store *store, int64_t closing, Finding *finding, size_t number, Arena *arena);
void store_freeze_doubts(Store *store, Month month, int64_t closing);

/* Adds the live months that have this doubt, the earliest first. Only one about a series' row is in
 * more than one, and then this is true. */
bool store_find_doubt(Store *store, DoubtId id, ShipMonths *months);
/* On a live doubt of that ship-month. A general ruling also holds for the same doubt in the year's
 * other ship-months, but for those that are closed when it is made. */
void store_add_ruling(Store *store, ShipMonth which, DoubtId id, RulingKind kind, int64_t record,
                      bool is_general);
void store_load_rulings(Store *store, ShipMonth which, Arena *arena, Rulings *rulings);
void store_load_general_rulings(Store *store, Month month, Arena *arena, Rulings *rulings);
/* For a doubt that no ship-month has: its ruling is only a record of the journal. */
void store_load_confirmation(Store *store, Doubt *doubt, Arena *arena);
/* Adds the live ones, with only their codes and times. */
void store_open_doubts(Store *store, ShipMonth which, Findings *doubts);
/* By the doubt's id. */
void store_count_rulings(Store *store, Map *counts);
