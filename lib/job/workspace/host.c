#include "job/workspace/host.h"

const char *host_timestamp(const Host *host, Arena *arena)
{
    DateText time = time_text(host->now_utc);
    return arena_format(arena, "%.10sT%s:%02dZ", time.text, time.text + sizeof "2025-03-31",
                        (int)(host->now_utc % MINUTE));
}
