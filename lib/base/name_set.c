#include "base/name_set.h"

#include "base/text.h"

const char *name_set_find(const NameSet *set, Arena *arena, const char *name)
{
    size_t at = map_get_text(&set->index, text_fold(arena, name));
    return at < set->names.count ? set->names.items[at] : NULL;
}

const char *name_set_settle(NameSet *set, Arena *arena, const char *name)
{
    const char *known = name_set_find(set, arena, name);
    if (known != NULL)
        return known;
    map_put_text(&set->index, text_fold(arena, name), set->names.count);
    LIST_ADD(&set->names, name);
    return name;
}

void name_set_free(NameSet *set)
{
    map_free(&set->index);
    LIST_FREE(&set->names);
}
