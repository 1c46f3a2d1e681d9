/* Drafting a layout for a file, and trying it on that file. It needs no store. */
#pragma once

#include "input/draft/layout_draft.h"
#include "job/workspace/folders.h"
#include "job/workspace/host.h"

/* What a file gives by its draft, for a person to check. As in the account, repair is left out. */
typedef struct {
    bool is_read; /* but for any faulty rows */
    size_t rows;
    double underway_h;
    double economy_h;
    double port_h;
    double miles;
    const char *fuel; /* a deferred message: the natural tonnes of each grade */
} DraftTrial;

/* A zeroed one is empty, and must be freed whatever comes of it. */
typedef struct {
    const char *path; /* of the file */
    LayoutDraft draft;
    DraftTrial trial;
    Faults faults; /* the first few that keep the draft from being made, or from reading the file */
} Drafting;

/* False if the file is no table, or with an error. */
bool drafting_make(const Host *host, const Rulebook *rulebook, const FoundFile *found,
                   Drafting *drafting, Error *error);
void drafting_free(Drafting *drafting);
