/* Any text as a time, a month, an offset and a period. */
#include "fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Arena arena = {0};
    const char *text = arena_slice(&arena, (const char *)data, size);
    for (DateOrder order = DATES_DMY; order <= DATES_UNSTATED; order++) {
        Moment moment;
        if (moment_parse(text, &(DateStyle){.order = order}, &moment) == PARSED) {
            assert(moment.clock >= 0 && moment.clock <= DAY && llabs(moment.offset) <= 14 * HOUR);
            assert(!moment.has_date ||
                   (month_of(moment.day) >= FIRST_MONTH && month_of(moment.day) <= LAST_MONTH));
        }
        Month month = 0;
        if (month_parse(text, &(DateStyle){.order = order}, &month, &(bool){false}) == PARSED)
            assert(month >= FIRST_MONTH && month <= LAST_MONTH);
    }
    offset_parse(text, &(Time){0});
    looks_like_date(text);
    period_parse_relative(text, month_make(2025, 3), &(Period){0});
    arena_free(&arena);
    return 0;
}
