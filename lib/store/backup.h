/* Copies of the whole store. */
#pragma once

#include "store/store.h"

/* A consistent copy, written whole or not at all. It replaces no file but another store. */
bool store_backup(Store *store, const char *path, Error *error);
