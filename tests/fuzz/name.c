/* Any text as the name of a ship's file. */
#include "fuzz/fuzz.h"
#include "input/document/ship_in_name.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Arena arena = {0};
    const Registry *registry = usual_rulebook()->registry;
    NamedShips ships = {NOT_FOUND, NOT_FOUND};
    ships_in_name(registry, arena_slice(&arena, (const char *)data, size), &ships);
    assert(ships.first == NOT_FOUND || ships.first < registry->ships.count);
    assert(ships.second == NOT_FOUND || ships.second != ships.first);
    arena_free(&arena);
    return 0;
}
