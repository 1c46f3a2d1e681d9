/* Inbox files and the readings of their versions. */
#pragma once

#include "base/digest.h"
#include "model/row_header.h"
#include "store/store.h"

typedef struct {
    Reading reading;
    FileKind kind;
    int64_t added; /* the journal record */
    size_t rows;
    uint64_t digest;
    const char *layout;
    const char *columns;
} ReadingFacts;

typedef LIST(ReadingFacts) ReadingList;

/* The time for which a reading has rows of one ship. */
typedef struct {
    size_t ship;
    Time first;
    Time last;
} ShipSpan;

typedef LIST(ShipSpan) ShipSpans;

/* 0 if the file was never imported. */
int64_t store_find_file(Store *store, const char *path);
int64_t store_add_file(Store *store, const char *path);

typedef struct {
    Digest sha256;        /* empty if there is no such version */
    uint64_t layout_hash; /* of the name of the layout that it was read by */
    int64_t modified_ns;
} VersionFacts;

/* The file's latest version that is in force. */
VersionFacts store_latest_version(Store *store, const char *path);
/* Of all the readings, leaving out those dated in the future. */
int64_t store_latest_rank(Store *store, int64_t now_ns);

/* Sets the reading's id. */
void store_add_reading(Store *store, ReadingFacts *facts);
void store_add_ship_span(Store *store, int64_t reading, ShipSpan span);
void store_retire_reading(Store *store, int64_t reading, int64_t record);
void store_mark_unreadable(Store *store, int64_t reading);
int64_t store_next_reading_id(Store *store);

/* A file's readings that are in force, oldest version first; or only its latest. */
void store_readings_of(Store *store, int64_t file, bool only_latest, Arena *arena,
                       ReadingList *readings);
/* What the file's readings in force span, for each ship that has rows between the two times. */
void store_spans_of_file(Store *store, int64_t file, Time first, Time last, ShipSpans *spans);
/* The headings of the ship's latest log; NULL if it has none. */
const char *store_latest_columns(Store *store, size_t ship, Arena *arena);

/* Every file, or those that had rows skipped, which a changed registry may now let in. */
void store_mark_for_reread(Store *store, bool every_file);
void store_files_to_reread(Store *store, Arena *arena, Texts *paths);
void store_mark_reread(Store *store, const char *path);

/* For lib/store. NULL unless the reading was in force at record `as_of`, or is now if that is 0.
 * It lasts until a reading is added or retired. */
const Reading *store_reading_in_force(Store *store, int64_t id, int64_t as_of);

void store_forget_readings(Store *store);
