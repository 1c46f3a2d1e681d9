/* The people and groups that the registry has ever had. */
#pragma once

#include "model/people.h"
#include "model/registry.h"
#include "store/store.h"

void store_load_people(Store *store, People *people);
void store_save_people(Store *store, const People *people);
/* Each takes the place of those that were there. */
void store_load_former_groups(Store *store, Registry *registry);
void store_save_former_groups(Store *store, const Registry *registry);
