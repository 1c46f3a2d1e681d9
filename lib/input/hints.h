/* What the blank forms say about each column. */
#pragma once

#include "input/cell/field.h"

typedef struct {
    Phrase text;
    Phrase example; /* "" for the first of its list, if it has one */
} Hint;

Hint hint_for(const TableSpec *spec, const Field *field);
