/* Preloaded by the benchmark, so that a night falls on the day that its rows are of. Only `time`
 * is set back: files' stamps are compared with the real clock, as they must be. */
#include <stdlib.h>
#include <time.h>

time_t time(time_t *timer)
{
    const char *text = getenv("BENCH_TIME");
    time_t now = text == NULL ? 0 : (time_t)strtoll(text, NULL, 10);
    if (timer != NULL)
        *timer = now;
    return now;
}
