/* A store that was lost before any closing is built again from the folders, which may lack some of
 * what it had. A file beside the store notes that, so that people are told. */
#pragma once

#include "base/calendar.h"
#include "base/error.h"

#define WRITTEN_LIST_NAME "slowsteam.written"

/* Whether the files beside the store show that there has been one. */
bool folder_has_had_store(const char *folder);
/* Before the new store is made, so that a crash cannot leave it unnoted. */
bool rebuilding_note(const char *folder, Time now_utc, Error *error);
/* A deferred message: what may be lost, and what to do. NULL if there is no recent note. */
const char *rebuilding_warning(Arena *arena, const char *folder, Time now_utc);
/* When a backup has taken the rebuilt store's place. */
void rebuilding_forget(const char *folder);
