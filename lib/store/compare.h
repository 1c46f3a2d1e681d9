/* The store's side of `verify`: SQLite's own checks, and one store laid beside another. */
#pragma once

#include "model/journal.h"
#include "store/store.h"

void store_check_integrity(Store *store, Differences *differences);
/* Names each row or figure of `kept` that `rebuilt` does not have, and the other way round. */
void store_compare(Store *kept, Store *rebuilt, Differences *differences);
