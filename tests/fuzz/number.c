/* Any text as a number, a sum of money, a duration and a range of speeds. */
#include "fuzz/fuzz.h"
#include "input/cell/currency.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Arena arena = {0};
    const char *text = arena_slice(&arena, (const char *)data, size);
    for (const char *mark = ".,"; *mark != '\0'; mark++) {
        double number = 0;
        if (hours_parse(text, &(NumberStyle){.decimal = *mark}, &number) == PARSED)
            assert(isfinite(number));
    }
    /* What a program wrote must read as the C library reads it. */
    double plain = 0;
    double marked = 0;
    if (plain_number_parse(text, &plain) == PARSED) {
        assert(plain == strtod(text, NULL));
        assert(number_parse(text, &(NumberStyle){.decimal = '.'}, &marked) != PARSED ||
               marked == plain);
    }
    assert(strlen(without_currency(&arena, text, "RUB")) <= 3 * size);
    zones_parse(text, &arena, &(Zones){0});
    arena_free(&arena);
    return 0;
}
