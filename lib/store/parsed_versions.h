/* Inbox files and their parsed versions. */
#pragma once

#include "base/digest.h"
#include "model/row_header.h"
#include "store/store.h"

typedef struct {
    ParsedVersion parsed;
    FileKind kind;
    int64_t added; /* the journal record */
    size_t rows;
    uint64_t digest;
    const char *layout;
    const char *columns;
} ParsedFacts;

typedef LIST(ParsedFacts) ParsedVersions;

/* The time for which a parsed version has rows of one ship. */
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
/* Of all the parsed versions, leaving out those dated in the future. */
int64_t store_latest_rank(Store *store, int64_t now_ns);

/* Sets the parsed version's id. */
void store_add_parsed_version(Store *store, ParsedFacts *facts);
void store_add_ship_span(Store *store, int64_t parsed, ShipSpan span);
void store_retire_parsed_version(Store *store, int64_t parsed, int64_t record);
void store_mark_unreadable(Store *store, int64_t parsed);
int64_t store_next_parsed_id(Store *store);

/* A file's parsed versions that are in force, oldest version first; or only its latest. */
void store_parsed_versions_of(Store *store, int64_t file, bool only_latest, Arena *arena,
                              ParsedVersions *parsed_versions);
/* What the file's parsed versions in force span, for each ship that has rows between the two times.
 */
void store_spans_of_file(Store *store, int64_t file, Time first, Time last, ShipSpans *spans);
/* The headings of the ship's latest log; NULL if it has none. */
const char *store_latest_columns(Store *store, size_t ship, Arena *arena);

/* Every file. One that the changed rules cannot read keeps its mark, and is tried by each run. */
void store_mark_for_reread(Store *store);
void store_files_to_reread(Store *store, Arena *arena, Texts *paths);
void store_mark_reread(Store *store, const char *path);

/* For lib/store. NULL unless the parsed version was in force at record `as_of`, or is now if that
 * is 0. It lasts until a parsed version is added or retired. */
const ParsedVersion *store_parsed_version_in_force(Store *store, int64_t id, int64_t as_of);

void store_forget_parsed_versions(Store *store);
