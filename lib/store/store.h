/* The store: one SQLite file. After a failure every call does nothing and finds nothing, so a
 * caller asks `store_check` once, before it believes or shows what it has read. */
#pragma once

#include "base/error.h"

typedef struct Store Store;

/* In place of a closing's record: the figures that follow the data. */
enum { LIVE = 0 };

typedef enum {
    STORE_READ,
    STORE_WRITE,
    STORE_TRY /* to write what is never committed */
} StoreAccess;

/* The scripts that lead from one format to the next, and the views of the last. */
typedef struct {
    const char *const *migrations;
    int format; /* their number */
    const char *views;
    const char *tables; /* what the migrations make of an empty store; may be NULL */
} Schema;

const Schema *store_schema(void);

/* Opens the store, making it if need be, and begins a transaction. A NULL `path` gives an empty
 * store that vanishes when closed. NULL on failure.
 *
 * One of an older format gets today's tables: for a writer, after a backup and within that first
 * transaction; for anyone else, in a private copy. */
Store *store_open(const char *path, StoreAccess access, const Schema *schema, Error *error);
/* The older format that it was found in, or 0. Its figures are then an earlier release's. */
int store_older_format(const Store *store);
/* Ends the transaction, so that other processes may go on. */
bool store_commit(Store *store, Error *error);
void store_begin(Store *store, StoreAccess access);
/* Undoes whatever was not committed. */
void store_close(Store *store);
bool store_check(const Store *store, Error *error);
bool store_is_sound(const Store *store);
/* Whether the failure lies in what the store holds, and not in the machine. */
bool store_is_damaged(const Store *store);

/* Sets the disk to work on what a large import has added, so that its commit need not wait. */
void store_flush_ahead(Store *store);
