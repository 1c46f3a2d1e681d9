/* Every kind of doubt, and how it is priced. docs/findings.md has the same table in words. */
#pragma once

#include "model/finding.h"

enum { MOST_WHAT_IFS = 2 };

typedef struct {
    WhatIf what_ifs[MOST_WHAT_IFS];
    bool only_gains;     /* the slip can only cost the ship, so it holds nothing */
    bool lacks_data;     /* the month would pass for a good or a bad one in comparisons */
    bool always_asked;   /* someone must look, even if it has no price */
    bool hidden_if_free; /* honest logs have its like, so it is told only if it has a price */
    bool explains_power; /* its rows are left out when the month's power is judged */
} DoubtKind;

const DoubtKind *doubt_kind(FindingCode code);
