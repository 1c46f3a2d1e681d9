/* The ship that a file, a folder or a sheet is named after. */
#pragma once

#include "model/registry.h"

/* Both are NOT_FOUND until one is met. */
typedef struct {
    size_t first;
    size_t second;
} NamedShips;

/* Adds the registered ships whose names are whole words of `name`. Where one name is a part of
 * another, the longer counts. */
void ships_in_name(const Registry *registry, const char *name, NamedShips *ships);
