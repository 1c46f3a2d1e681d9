/* The stored rows of the dispatcher's passages. */
#pragma once

#include "model/passage.h"
#include "store/rows.h"

/* Stores the rows that are not ROW_REPEAT. */
void store_add_passages(Store *store, const Passages *passages);
/* Replaces the list's rows. They come with `dropped_by`, but unsorted and with no content hash. */
void store_load_passages(Store *store, RowRange range, Arena *arena, Passages *passages);
/* No passage of the ship that counts and has no arrival left before this. NO_TIME if none does. */
Time store_first_open_departure(Store *store, size_t ship);
/* In force or not. */
bool store_has_passages(Store *store);
