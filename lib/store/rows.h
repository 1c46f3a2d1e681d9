/* The stored rows of logs and of the other tables, and what has become of them. */
#pragma once

#include "model/passage.h"
#include "store/store.h"

/* The rows of parsed versions in force whose `at` is from `first` up to, but not at, `end`. */
typedef struct {
    size_t ship; /* see record_ship */
    Time first;
    Time end;
    int64_t file;  /* 0 for all */
    int64_t as_of; /* a journal record; 0 for now */
} RowRange;

/* Each stores the rows that are not ROW_REPEAT. */
void store_add_entries(Store *store, size_t ship, const Entries *entries);
void store_add_records(Store *store, const TableSpec *spec, const RowHeaders *records);

/* Replaces the list's rows. They come with `dropped_by`, but unsorted and with no content hash. */
void store_load_entries(Store *store, RowRange range, Arena *arena, Entries *entries);
/* The same for records, which come completed. The caller frees them. */
void *store_load_records(Store *store, const TableSpec *spec, RowRange range, Arena *arena,
                         size_t *count);
/* No passage of the ship that counts and has no arrival left before this. NO_TIME if none does. */
Time store_first_open_departure(Store *store, size_t ship);
/* In force or not. */
bool store_has_passages(Store *store);
/* The first year after that one that any payment or list to pay is for; 0 if there is none. */
int store_next_year_paid(Store *store, int year);

/* Records the rows that `version` has dropped, and those that it has moved. */
void store_note_version(Store *store, FileKind kind, size_t ship, const RowHeaders *headers,
                        const ParsedVersion *version);
bool store_has_moved_rows(Store *store, int64_t parsed);
/* Replaces the recorded statuses in the range with those of the rows that lie in it. */
void store_set_statuses(Store *store, FileKind kind, RowRange range, const RowHeaders *headers);
/* Whether the file that the range names has any in it that it has not dropped. */
bool store_has_entries(Store *store, RowRange range);
/* Whether another file has superseded any of the rows in the range, which names a file. */
bool store_has_corrected_rows(Store *store, FileKind kind, RowRange range);

/* When the run of the ship's entries began that has this voyage at that time. */
Time store_voyage_start(Store *store, size_t ship, const char *voyage, Time at);

/* For lib/store. NULL if the range leaves the parsed version's rows out. */
const ParsedVersion *db_parsed_version_for(Store *store, int64_t id, RowRange range);
/* For lib/store. `rows` are a list's items, each of which begins with its header. */
void db_apply_versions(Store *store, FileKind kind, RowRange range, void *rows, size_t count,
                       size_t size);
