#include "model/output_file.h"

typedef struct {
    size_t parts[4];
} Key;

static Key key_of(OutputKind kind, Period period, size_t ship)
{
    return (Key){{kind, period.kind, (size_t)period.first, ship}};
}

void catalogue_add(Catalogue *catalogue, OutputFile output)
{
    Key key = key_of(output.kind, output.period, output.ship);
    if (!output.was_asked_for && output.group == NULL)
        map_put(&catalogue->index, &key, sizeof key, catalogue->list.count);
    map_put_text(&catalogue->paths, output.path, 0);
    LIST_ADD(&catalogue->list, output);
}

const OutputFile *catalogue_find(const Catalogue *catalogue, OutputKind kind, Period period,
                                 size_t ship)
{
    Key key = key_of(kind, period, ship);
    size_t at = map_get(&catalogue->index, &key, sizeof key);
    return at == NOT_FOUND ? NULL : &catalogue->list.items[at];
}

bool catalogue_has_path(const Catalogue *catalogue, const char *path)
{
    return map_get_text(&catalogue->paths, path) != NOT_FOUND;
}

void catalogue_free(Catalogue *catalogue)
{
    LIST_FREE(&catalogue->list);
    LIST_FREE(&catalogue->years);
    map_free(&catalogue->index);
    map_free(&catalogue->paths);
    arena_free(&catalogue->arena);
}
