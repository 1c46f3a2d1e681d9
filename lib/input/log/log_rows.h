/* From a log's rows to entries. */
#pragma once

#include "input/log/log_map.h"
#include "input/log/spool.h"

/* `ship` is the whole file's, for a log with no ship column. */
void log_read_rows(Source *source, const LogMap *map, size_t ship, const TableContext *context,
                   Spool *spool);
