/* The record of the documents that the program wrote: it replaces and removes no others. The record
 * is a file beside the store, since `report` only reads the store, and a store may be built again.
 */
#pragma once

#include "base/buffer.h"
#include "base/error.h"
#include "base/map.h"

/* Paths are from the workspace's folder. */
typedef struct {
    Arena arena;
    const char *folder;
    Texts paths;      /* all that were ever recorded, some of them twice */
    Map recorded;     /* 0 for those that are ours now */
    bool has_adopted; /* what an earlier release left */
    Buffer unsaved;
} OwnFiles;

OwnFiles own_files_read(const char *folder);
/* Until the adoption, also a file that an earlier release may have written. */
bool own_files_has(OwnFiles *own, const char *path);
/* Records a file that is about to be written. False, with an error, if another's is there. */
bool own_files_reserve(OwnFiles *own, const char *path, Error *error);
void own_files_forget(OwnFiles *own, const char *path);
/* Takes those that an earlier release noted in the store, unless the adoption is over. */
void own_files_adopt(OwnFiles *own, const Texts *paths);
/* From now on, only what was claimed is ours. */
void own_files_end_adoption(OwnFiles *own);
/* A run saves the names that it has reserved before it writes, so that a crash leaves no file
 * unrecorded. */
bool own_files_save(OwnFiles *own, Error *error);
void own_files_free(OwnFiles *own);
