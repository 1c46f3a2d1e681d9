/* The journal's records in the store. Their texts are copied into the given arena. */
#pragma once

#include "model/journal.h"
#include "store/store.h"

/* The last record's number and link; 0 and an empty digest if there is none. */
int64_t store_journal_head(Store *store, Digest *link);
/* Whether the journal is the marked one, or continues it. Every journal continues an empty one. */
bool store_has_mark(Store *store, const JournalMark *mark);
/* Its record, though it may have been reopened since; 0 if there was none. */
int64_t store_latest_closing(Store *store);
void store_add_record(Store *store, const JournalRecord *record);
/* Its number is 0 if there is no such record. */
JournalRecord store_record(Store *store, int64_t number, Arena *arena);
/* Up to `most` records, or all for -1, from the first that comes after `after`. */
void store_records(Store *store, int64_t after, int64_t most, Arena *arena,
                   JournalRecords *records);
/* Each import or registry change of one file, oldest first. */
void store_versions(Store *store, const char *path, Arena *arena, JournalRecords *records);
/* Those of the lists to pay whose paths begin so, oldest first. */
void store_issued_lists(Store *store, const char *path, Arena *arena, JournalRecords *records);
/* The stored paths that are `name`, or else those that end in it, or else those that do in another
 * letter case. */
void store_paths_like(Store *store, const char *name, Arena *arena, Texts *paths);

/* The registry and layouts are known by their last record: an edition. 0 before the first. */
int64_t store_latest_edition(Store *store);
/* The same as it was at a record. */
int64_t store_edition_at(Store *store, int64_t record);
void store_registry_records(Store *store, Arena *arena, JournalRecords *records);
/* The record of each file that the edition has, by path. */
void store_edition_files(Store *store, int64_t edition, Arena *arena, JournalRecords *records);
void store_latest_edition_files(Store *store, Arena *arena, JournalRecords *records);
/* The same for the version in force of each imported file, under the path that it has now. */
void store_files_in_force(Store *store, Arena *arena, JournalRecords *records);
