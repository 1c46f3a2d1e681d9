/* The store's ships and grades. Once it has a registry, it speaks in that registry's indexes. */
#pragma once

#include "model/fault.h"
#include "model/registry.h"
#include "store/store.h"

/* The registry that the store last adopted. It must outlive its use. */
void store_use_registry(Store *store, const Registry *registry);
/* Follows new names, and old ones that became aliases. False, with nothing changed, if a ship or
 * grade that has stored rows would be lost. */
bool store_adopt_registry(Store *store, const Registry *registry, Faults *faults);

/* See entry_reach. */
Time store_reach(Store *store, size_t ship);
void store_extend_reach(Store *store, size_t ship, Time reach);
/* Whether any entry of the ship ever had one. */
bool store_has_positions(Store *store, size_t ship);
