/* A ship that is new to the store mostly brings its history in one run of files. Its entries are
 * kept at hand until another ship's come, and it is accounted then, so that they need not be read
 * back. Whatever touches it later in the batch is accounted as usual. */
#pragma once

#include "model/entry.h"
#include "store/store.h"

/* A zeroed one is nobody. */
typedef struct {
    size_t ship;
    bool is_whole; /* `entries` are all that the store has of the ship, each as it came */
    Entries entries;
    Arena arena;
} Newcomer;

/* Call it before any of the ship's entries are added to the store. */
void newcomer_begin(Newcomer *newcomer, Store *store, size_t ship);
/* Takes a copy of entries that are being stored, all of one reading. */
void newcomer_add(Newcomer *newcomer, const Entries *entries);
/* Makes the entries what the store would give, in `claim_order`. False unless they all count, and
 * are all that the ship has. They last until a reading is next added or retired. */
bool newcomer_finish(Newcomer *newcomer, Store *store);
void newcomer_free(Newcomer *newcomer);
