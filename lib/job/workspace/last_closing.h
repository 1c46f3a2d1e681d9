/* The latest closing, noted outside the store so that the store's loss cannot pass unseen. */
#pragma once

#include "store/store.h"

#define LAST_CLOSING_NAME "slowsteam.closed"

/* Writes the note in the workspace's folder, if it is behind the store. */
bool last_closing_note(const char *folder, Store *store, Error *error);
/* Whether the store, which is NULL if there is none, has the closing that the folder notes. */
bool last_closing_is_in(const char *folder, Store *store);
/* Says what is lost, and how to go on. Returns false. */
bool last_closing_tell_loss(const char *folder, Error *error);
