/* The company's word that someone's bonus is cut, forfeited or capped. */
#pragma once

#include "model/period.h"
#include "model/row_header.h"

typedef struct {
    RowHeader header;
    Period period;
    const char *person; /* a name or a personnel number */
    double factor;      /* either may be empty */
    double cap;
    const char *reason;
    /* These are set with the books. */
    size_t person_id; /* NOBODY unless it fits just one person */
    int64_t as_of;    /* the closing that had it, or TODAY */
} Adjustment;

typedef LIST(Adjustment) Adjustments;
