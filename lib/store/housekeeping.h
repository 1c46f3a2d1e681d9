/* What spares a night needless work, and what `status` tells. No figure depends on it. */
#pragma once

#include "base/files.h"
#include "model/status.h"
#include "store/store.h"

/* Whether the file was dealt with, and has not been touched since. */
bool store_has_seen(Store *store, const char *path, FileStamp stamp);
void store_note_seen(Store *store, const char *path, FileStamp stamp);

void store_refusals(Store *store, Arena *arena, Refusals *refusals);
bool store_is_refused(Store *store, const char *path);
/* The faults' messages quote their cells. */
void store_note_refusal(Store *store, const Refusal *refusal, const Fault *faults, size_t count);
void store_load_faults(Store *store, Faults *faults);
void store_forget_refusal(Store *store, const char *path);

/* False if they are those that it had. */
bool store_note_strays(Store *store, const Texts *paths);
/* A finding for each of those, and for each table that the registry had and has lost. */
void store_load_registry_findings(Store *store, Arena *arena, Findings *findings);

/* Counts a change to what the months' workbooks show. */
void store_touch_months(Store *store, Month first, Month last);
int64_t store_month_changes(Store *store, Month first, Month last);
/* False if no month was ever touched. */
bool store_touched_range(Store *store, Month *first, Month *last);

void store_note_run(Store *store, const char *time, const char *outcome);
/* In UTC; 0 if there was none. */
Time store_last_run(Store *store);
/* Fills in the last run and each ship's latest rows. */
void store_load_status(Store *store, Status *status);
