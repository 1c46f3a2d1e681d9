#include "model/paper.h"

typedef struct {
    size_t parts[4];
} Key;

static Key key_of(PaperKind kind, Period period, size_t ship)
{
    return (Key){{kind, period.kind, (size_t)period.first, ship}};
}

void catalogue_add(Catalogue *catalogue, Paper paper)
{
    Key key = key_of(paper.kind, paper.period, paper.ship);
    if (!paper.was_asked_for && paper.group == NULL)
        map_put(&catalogue->index, &key, sizeof key, catalogue->list.count);
    LIST_ADD(&catalogue->list, paper);
}

const Paper *catalogue_find(const Catalogue *catalogue, PaperKind kind, Period period, size_t ship)
{
    Key key = key_of(kind, period, ship);
    size_t at = map_get(&catalogue->index, &key, sizeof key);
    return at == NOT_FOUND ? NULL : &catalogue->list.items[at];
}

void catalogue_free(Catalogue *catalogue)
{
    LIST_FREE(&catalogue->list);
    LIST_FREE(&catalogue->years);
    map_free(&catalogue->index);
    arena_free(&catalogue->arena);
}
