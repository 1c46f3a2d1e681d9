/* What the blank forms and the manual say about each table and column. */
#pragma once

#include "input/cell/field.h"

typedef struct {
    Phrase text;
    Phrase example; /* "" for the first of its list, if it has one */
} Hint;

Hint hint_for(const TableSpec *spec, const Field *field);
/* What the table of that blank form is for, as a sentence. */
Phrase table_purpose(const char *form_name);
