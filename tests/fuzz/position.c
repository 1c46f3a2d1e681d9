/* Any text as a position, whole or in two parts. */
#include "input/cell/position.h"
#include "fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Arena arena = {0};
    const char *text = arena_slice(&arena, (const char *)data, size);
    const Position positions[] = {position_parse(text),
                                  position_parse_parts(text, text + size / 2)};
    for (size_t i = 0; i < COUNT(positions); i++)
        assert(fabs(positions[i].latitude) <= 90 && fabs(positions[i].longitude) <= 180);
    arena_free(&arena);
    return 0;
}
