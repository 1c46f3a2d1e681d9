#include "model/decision.h"

#include <string.h>

const char *decision_file_name(const Decision *decision, Arena *arena)
{
    char *name = arena_text(arena, decision->file);
    for (char *slash = strchr(name, '\\'); slash != NULL; slash = strchr(slash, '\\'))
        *slash = '/';
    return name;
}
