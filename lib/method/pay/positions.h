/* Positions that a personnel office may have spelt in its own way. */
#pragma once

#include <stdbool.h>

/* Whether they are one letter apart, or one is short for the other. Both are folded. */
bool positions_are_alike(const char *a, const char *b);
