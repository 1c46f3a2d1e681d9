#include "base/chains.h"

void chains_add(Chains *chains, const char *key)
{
    LIST_ADD(&chains->before, map_get_text(&chains->latest, key));
    if (key[0] != '\0')
        map_put_text(&chains->latest, key, chains->before.count - 1);
}

void chains_free(Chains *chains)
{
    map_free(&chains->latest);
    LIST_FREE(&chains->before);
    *chains = (Chains){0};
}
