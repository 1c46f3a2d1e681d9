/* The files in a workspace's folders, and their bytes at one moment. */
#pragma once

#include "base/digest.h"
#include "base/files.h"
#include "input/document/rulebook.h"

typedef struct {
    const char *path;     /* its name in the store: from the workspace, or absolute if outside it */
    const char *location; /* where to open it */
    FileStamp stamp;
    const char *problem; /* why it cannot be read, or NULL */
    bool is_from_future; /* by more than a wrong time zone explains, so it must outrank nothing */
} FoundFile;

typedef LIST(FoundFile) FoundFiles;

/* Adds the file, or all that is under the folder but for litter. */
void folders_scan(const char *location, const char *path, Arena *arena, FoundFiles *files);
/* The names in one folder, sorted, with the same left out. Sets errno on failure. */
bool folders_list(const char *location, Arena *arena, Texts *names);
/* Pauses if any was written a moment ago, so that one that is still growing gets a new stamp. */
void folders_let_settle(const FoundFiles *files);
/* For sorting them, oldest first. */
int found_file_order(const void *left, const void *right);
/* For a name that a user gave: from the current folder, the workspace, inbox/ or office/. */
FoundFile folders_resolve(const char *workspace, const char *name, Arena *arena);

typedef struct {
    Spill bytes;
    Digest sha256;
    FileStamp stamp;
    bool is_changing; /* it was written to while it was read */
    bool is_settled;  /* it is old enough for any further change to show in its stamp */
} Snapshot;

/* Fills a zeroed snapshot. False, with a fault, if the file cannot be read or is too large. */
bool snapshot_take(const FoundFile *file, size_t largest, Snapshot *snapshot, Faults *faults);

/* The registry's tables and the layouts, as they are in the folders now. */
typedef struct {
    Arena arena;
    InputFiles files;
    LIST(Snapshot *) snapshots; /* in the same order */
    Texts strays;               /* the other files in registry/ */
} RuleFiles;

bool rule_files_take(const char *workspace, RuleFiles *rules, Faults *faults, Error *error);
void rule_files_free(RuleFiles *rules);

/* As far as the settings in the folder can be read. */
Language rule_files_language(const char *workspace);
/* The account that a file belongs to, which need not be the one that saved it last; or "?". */
const char *folders_owner(const char *location, Arena *arena);
