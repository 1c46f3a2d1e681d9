/* Drafting a layout for a file, and trying it on that file. It needs no store. */
#pragma once

#include "job/workspace/host.h"

/* What a file gives by its draft, for a person to check. As in the account, repair is left out. */
typedef struct {
    bool is_read; /* else its faults have been shown */
    size_t rows;
    double underway_h;
    double port_h;
    double miles;
    const char *fuel; /* the natural tonnes of each grade */
} DraftTrial;

bool drafting_run(const Host *host, const char *folder, const char *name, Arena *arena,
                  Buffer *draft, DraftTrial *trial, Error *error);
