/* A hash table from byte strings to indexes into some list. */
#pragma once

#include "base/memory.h"

#define NOT_FOUND SIZE_MAX

/* A zeroed map is empty. It keeps copies of its keys. */
typedef struct {
    struct MapSlot *slots;
    size_t capacity;
    size_t count;
    Arena keys;
} Map;

size_t map_get(const Map *map, const void *key, size_t length);
void map_put(Map *map, const void *key, size_t length, size_t index);
size_t map_get_text(const Map *map, const char *key);
void map_put_text(Map *map, const char *key, size_t index);
void map_free(Map *map);
