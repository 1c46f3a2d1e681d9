/* The store's side of `verify`: SQLite's own checks, and one store laid beside another. */
#pragma once

#include "model/journal.h"
#include "store/store.h"

void store_check_integrity(Store *store, Differences *differences);
/* Names each row or figure of `kept` that `rebuilt` does not have, and the other way round. */
void store_compare(Store *kept, Store *rebuilt, Differences *differences);

/* Removes all the live accounts, and what was stored with them. */
void store_forget_accounts(Store *store);
/* The same comparison for those alone. */
void store_compare_recount(Store *kept, Store *recounted, Differences *differences);

/* For figures from before an upgrade, with `rebuilt` played up to record `last`. Those that differ
 * and have no digest are unproven: nothing can tell an old rule from an alteration. */
void store_compare_old(Store *kept, Store *rebuilt, int64_t last, bool open_months_too,
                       Differences *differences);
