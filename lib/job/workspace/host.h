/* What the jobs ask of the program that runs them: the library itself neither prints nor forks. */
#pragma once

#include "base/calendar.h"
#include "base/error.h"
#include "base/spill.h"
#include "model/fault.h"

/* Independent pieces of work. Each has `result_size` bytes in `results`, for no pointers, and
 * may do the next ones' work too. */
typedef struct {
    void *context;
    Phrase stage;
    size_t count;
    size_t result_size;
    void *results; /* zeroed; stays so for a task that was never finished */
    void (*run)(void *context, size_t task, void *result);
    void (*enter_worker)(void *context); /* called first in each new process */
    void (*meanwhile)(void *context);    /* called once in this process, while the others work */
} Tasks;

typedef struct Host {
    const char *version;
    const char *user;
    Time now; /* on the machine's own clock, as people and cron see it */
    Time now_utc;
    bool is_set_back; /* those two, to write the documents as of an earlier moment */
    int64_t started_ns;
    void (*set_language)(Language language); /* the workspace's, once it is known */
    void (*show_faults)(const Faults *faults);
    void (*show_progress)(Phrase stage, size_t done, size_t total);
    bool (*should_stop)(void);
    void (*run_tasks)(const Tasks *tasks);
    /* From "xls" or "ods" to XLSX, on any thread. ERROR_REFUSED blames the file. */
    bool (*convert_workbook)(Spill *original, const char *ending, Spill *converted, Error *error);
} Host;

static inline bool host_may_go_on(const Host *host, Error *error)
{
    return !host->should_stop() ||
           error_set(
               error, ERROR_SYSTEM,
               "stopped by a signal; nothing is half done, and the next run takes up the work");
}

/* 2025-03-31T12:00:00Z, as the journal has it. */
const char *host_timestamp(const Host *host, Arena *arena);
