/* The registry and the layouts together: all that the inbox is read and accounted by. */
#pragma once

#include "input/log/log_fields.h"
#include "input/registry/layout.h"
#include "input/registry/registry_tables.h"

/* A table's rows as its file has them: in that order, and with nothing filled in or respelt. */
typedef struct {
    const char *path; /* NULL if there is no such file */
    const void *records;
    size_t count; /* 0 for the settings, which are not kept as rows */
} WrittenTable;

typedef struct {
    Registry *registry;
    WrittenTable written[REGISTRY_TABLES];
    Layouts layouts;
    Findings notes; /* of what was left unread */
} Rulebook;

typedef LIST(InputFile) InputFiles;

/* Whether a path from the workspace, such as registry/ships.csv, is one that it reads. */
bool rulebook_wants(const char *path);
/* Fills a zeroed rulebook, which must be freed even after a failure. False if there are faults
 * or an error. With no files at all it is empty and sound. */
bool rulebook_read(Rulebook *rulebook, const InputFiles *files, Faults *faults, Error *error);
void rulebook_free(Rulebook *rulebook);
/* From the settings alone, whatever their other faults. */
Language rulebook_language(const InputFiles *files);

/* What a change to a file that it wants makes stale. */
Staleness rulebook_makes_stale(const char *path);
