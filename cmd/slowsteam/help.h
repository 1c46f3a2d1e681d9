/* --help, made from the commands' and options' own descriptions. */
#pragma once

#include "command.h"

/* Of the commands whose names begin with `prefix`. */
void help_overview(const Command *const *commands, size_t count, const char *prefix);
void help_for(const Command *command);
