/* The office's word on a ship's mode: that economy was ordered, or that a slow week was weather. */
#pragma once

#include "model/table_spec.h"

/* Its header has the time that it covers. */
typedef struct {
    RowHeader header;
    size_t ship;
    WrittenTime from;
    WrittenTime until;
    Activity activity;
    const char *reason;
} OfficeMode;

typedef LIST(OfficeMode) OfficeModes;
