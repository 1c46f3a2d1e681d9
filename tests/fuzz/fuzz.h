/* What libFuzzer calls, and what its targets share. */
#pragma once

#include "support/fixtures.h"

#include <assert.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* An input is cut into parts at this byte. */
enum { PART_MARK = 0x1C };

static inline const Rulebook *usual_rulebook(void)
{
    static Rulebook rulebook;
    if (rulebook.registry == NULL)
        fixture_rulebook(&rulebook, NULL, 0);
    return &rulebook;
}

/* Steps over the next part, and returns its size. */
static inline size_t take_part(const uint8_t **data, size_t *size)
{
    const uint8_t *mark = memchr(*data, PART_MARK, *size);
    size_t length = mark == NULL ? *size : (size_t)(mark - *data);
    *data += length + (mark != NULL);
    *size -= length + (mark != NULL);
    return length;
}
