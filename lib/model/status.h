/* How a workspace stands, and what an import did to it. */
#pragma once

#include "model/account.h"
#include "model/fault.h"
#include "model/journal.h"

typedef struct {
    const char *path;
    int line; /* of its first fault */
    const char *cause;
    size_t fault_count;
    Month first; /* the months that it is likely to be about */
    Month last;
    bool needs_draft;   /* of a layout */
    Month first_barred; /* the months that it may be about, which are not closed without it */
    Month last_barred;
    const char *ship; /* "" or NULL unless it is plainly one ship's */
    bool may_have_payments;
    /* Not stored. */
    bool is_personal;         /* its cells may name people */
    bool has_earlier_version; /* which still counts */
} Refusal;

typedef LIST(Refusal) Refusals;

typedef struct {
    size_t ship;
    bool has_entries;
    Time last_entry;
    const char *file;
    Month last_statement; /* or NO_MONTH */
} ShipStatus;

typedef struct {
    Arena arena;
    const Registry *registry;
    LIST(ShipStatus) ships;
    Refusals refusals;
    Closings closings;
    const char *last_run; /* "" if there was none */
    const char *outcome;
    Texts waiting; /* files that are new or changed since */
    int64_t records;
    Digest head;
} Status;

typedef enum {
    FILE_IMPORTED,
    FILE_REREAD,
    FILE_KEPT_AS_READ,
    FILE_REFUSED,
    FILE_WAITS,
    FILE_WITHDRAWN,
    FILE_RENAMED,
    FILE_COPY,
    FILE_RESTORED,
    FILE_REGISTRY
} FileResult;

typedef struct {
    const char *path;
    FileResult result;
    int64_t parsed;
    size_t rows;
    size_t added;    /* of those, the ones that say something new */
    size_t replaced; /* earlier rows that it superseded */
    size_t skipped;
} FileOutcome;

typedef struct {
    Arena arena;
    LIST(FileOutcome) files;
    Movements movements;
    Findings notes; /* about the registry and the files just read */
    size_t refused;
    bool registry_refused;
    bool is_restored; /* the store, and this is its first import since */
} ImportOutcome;
