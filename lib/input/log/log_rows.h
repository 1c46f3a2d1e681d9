/* From a log's rows to entries. */
#pragma once

#include "input/log/log_map.h"
#include "input/log/spool.h"

/* Adds the rows under the map's header. `ship` is theirs, for a log with no ship column. */
NextHeader log_read_rows(Source *source, const LogMap *map, size_t ship,
                         const TableContext *context, CellReader *cells, Spool *spool);
