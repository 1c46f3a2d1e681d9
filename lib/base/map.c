#include "base/map.h"

#include "base/digest.h"

#include <string.h>

typedef struct MapSlot {
    const char *key; /* NULL while the slot is free */
    size_t length;
    size_t index;
} MapSlot;

/* Linear probing; the table is never more than half full. */
static MapSlot *slot_for(const Map *map, const void *key, size_t length)
{
    for (size_t at = (size_t)hash_bytes(0, key, length);; at++) {
        MapSlot *slot = &map->slots[at & (map->capacity - 1)];
        if (slot->key == NULL || (slot->length == length && memcmp(slot->key, key, length) == 0))
            return slot;
    }
}

static void grow(Map *map)
{
    MapSlot *old = map->slots;
    size_t old_capacity = map->capacity;
    map->capacity = LARGER(2 * old_capacity, 16);
    map->slots = memory_new(map->capacity, sizeof *map->slots);
    for (size_t i = 0; i < old_capacity; i++)
        if (old[i].key != NULL)
            *slot_for(map, old[i].key, old[i].length) = old[i];
    free(old);
}

size_t map_get(const Map *map, const void *key, size_t length)
{
    const MapSlot *slot = map->count == 0 ? NULL : slot_for(map, key, length);
    return slot == NULL || slot->key == NULL ? NOT_FOUND : slot->index;
}

void map_put(Map *map, const void *key, size_t length, size_t index)
{
    if (2 * (map->count + 1) > map->capacity)
        grow(map);
    MapSlot *slot = slot_for(map, key, length);
    if (slot->key == NULL) {
        slot->key = arena_slice(&map->keys, key, length);
        slot->length = length;
        map->count++;
    }
    slot->index = index;
}

size_t map_get_text(const Map *map, const char *key)
{
    return map_get(map, key, strlen(key));
}

void map_put_text(Map *map, const char *key, size_t index)
{
    map_put(map, key, strlen(key), index);
}

void map_free(Map *map)
{
    free(map->slots);
    arena_free(&map->keys);
    *map = (Map){0};
}
