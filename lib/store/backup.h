/* Copies of the whole store: consistent, and no more open than their original. */
#pragma once

#include "store/store.h"

/* Whether nothing would be lost with the file at `path`: there is none, or it is a store whose
 * journal this one continues. */
bool store_may_replace(Store *store, const char *path, Error *error);
/* A copy under a hidden name beside `path`, to be published or removed. NULL on failure. */
const char *store_draft_copy(Store *store, const char *path, Arena *arena, Error *error);
/* Those steps and the publishing, for a copy that needs no check. */
bool store_copy(Store *store, const char *path, Error *error);
/* Whether the store is such a copy, put in its original's place. True only once. */
bool store_take_restored_mark(Store *store);
