/* What no single row of the registry shows: repeats, and references between tables. */
#pragma once

#include "model/fault.h"
#include "model/registry.h"

/* Each orders and indexes what was just read, respells its references as their targets are
 * spelt, and adds a fault for what is repeated or unknown. */
void link_fuels(Registry *registry, Faults *faults);
void link_series(Registry *registry, Faults *faults);
void link_ships(Registry *registry, Faults *faults);
void link_prices(Registry *registry, Faults *faults);
void link_curves(Registry *registry, Faults *faults);
void link_rates(Registry *registry, Faults *faults);
void link_crew(Registry *registry, Faults *faults);
void link_targets(Registry *registry, Faults *faults);
/* Once the curves are linked: each series has what its method needs. */
void link_methods(const Registry *registry, Faults *faults);
/* Only for a new edition: the store may keep old ones that do not. False with a fault. */
bool pay_tables_are_sound(Registry *registry, Faults *faults);
