/* An open workspace: its folder, its lock, its store, and the registry as last imported. */
#pragma once

#include "input/document/rulebook.h"
#include "job/workspace/host.h"
#include "model/people.h"
#include "model/period.h"
#include "store/store.h"

#define STORE_NAME "slowsteam.db"

typedef enum {
    OPEN_TO_READ,
    OPEN_TO_LOOK,   /* the same, but a workspace with no store yet reads as empty */
    OPEN_TO_VERIFY, /* the same as to read, but trusting nothing: no registry is loaded */
    OPEN_TO_WRITE,  /* holds the lock */
    OPEN_TO_AMEND,  /* the same, but makes no store if there is none */
    OPEN_TO_TRY,    /* the same, for work that will not be committed */
} Purpose;

typedef struct {
    int64_t number;
    Rulebook rulebook;
} Edition;

typedef struct {
    Arena arena;
    const Host *host;
    const char *folder;
    Error *error;
    int lock; /* -1 unless held */
    Store *store;
    Store *archive;  /* of the journal and kept files: `store`, except while verifying */
    bool is_rebuilt; /* opening it made a new store in place of a lost one */
    Rulebook rulebook;
    int64_t edition;
    Language language; /* known even if it could not be opened */
    LIST(Edition) old_editions;
    People people; /* loaded when first wanted */
    bool has_people;
} Workspace;

/* Must be closed even after a failure, which is left in `error`, as are all later ones. */
bool workspace_open(Workspace *workspace, const Host *host, const char *folder, Purpose purpose,
                    Error *error);
/* The same for a store with no folders around it, such as a backup. It is open to verify. */
bool workspace_open_copy(Workspace *workspace, const Host *host, const char *path, Error *error);
/* Keeps other writers out of the folder until the workspace is closed. */
bool workspace_lock(Workspace *workspace, const char *folder);
/* Whatever was not committed is undone. */
void workspace_close(Workspace *workspace);
/* Whether there has been no failure so far, in the store or elsewhere. */
bool workspace_is_sound(const Workspace *workspace);
/* Ends the transaction, unless there has been a failure. A reader does so before it prints. */
bool workspace_commit(Workspace *workspace);
bool workspace_check_folder(const char *folder, Error *error);

const char *workspace_path(Workspace *workspace, const char *name);
/* Closed to other users, if it is new. A failure shows when it is written to. */
void workspace_make_payroll_folder(Workspace *workspace);

/* Fills a zeroed rulebook from the kept files, and must be freed even after a failure. */
bool workspace_read_edition(Workspace *workspace, int64_t edition, Rulebook *rulebook);
/* Lasts as long as the workspace. Today's if that one cannot be read. */
const Registry *workspace_edition(Workspace *workspace, int64_t edition);

static inline const Registry *workspace_registry(const Workspace *workspace)
{
    return workspace->rulebook.registry;
}

/* By any spelling; ERROR_USAGE, with the nearest name, if there is none. */
bool registry_choose_ship(const Registry *registry, const char *name, size_t *ship, Error *error);
bool registry_choose_group(const Registry *registry, const char *name, const char **group,
                           Error *error);
