/* Names that differ only in case or spacing are one name, spelt as it first was. */
#pragma once

#include "base/map.h"

/* A zeroed set is empty. */
typedef struct {
    Map index;
    Texts names;
} NameSet;

/* NULL if it is not in the set. */
const char *name_set_find(const NameSet *set, Arena *arena, const char *name);
const char *name_set_settle(NameSet *set, Arena *arena, const char *name);
void name_set_free(NameSet *set);
