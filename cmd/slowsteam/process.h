/* The process's side of the jobs: its user, clock, signals and workers. */
#pragma once

#include "job/workspace/host.h"

Host process_host(Arena *arena);
/* From now on SIGTERM asks the work to stop at its next step, instead of killing it. */
void process_stop_gently(void);
