/* A first layout for a file that none fits, guessed from its header and cells for a person to
 * finish. */
#pragma once

#include "input/rulebook.h"

/* Writes it as CSV. False, with faults, if the file is no table. */
bool layout_draft(const InputFile *file, const Rulebook *rulebook, Buffer *out, Faults *faults);
