/* What the blank forms and the manual say about a column. */
#pragma once

#include "input/cell/field.h"

/* Its own, or the common one for its key. What it lacks is "". */
Hint hint_for(const Field *field);
