/* The store's ships and grades. Once it has a registry, it speaks in that registry's indexes. */
#pragma once

#include "model/fault.h"
#include "model/registry.h"
#include "store/store.h"

/* The registry that the store last adopted. It must outlive its use. */
void store_use_registry(Store *store, Registry *registry);
/* Follows new names, and old ones that became aliases. False, with nothing changed, if a ship or
 * grade that has stored rows would be lost. */
bool store_adopt_registry(Store *store, Registry *registry, Faults *faults);

/* Of all the rows that a ship has ever had. */
typedef struct {
    Time first; /* after `last` if it has had none */
    Time last;
    Time reach; /* see entry_reach */
    bool has_positions;
    bool has_passages;
} ShipExtent;

ShipExtent store_ship_extent(Store *store, size_t ship);
void store_extend_reach(Store *store, size_t ship, Time reach);
