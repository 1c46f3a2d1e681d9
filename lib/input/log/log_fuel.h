/* The fuel of a log's row: burnt, on board and bunkered. */
#pragma once

#include "input/log/log_cells.h"

/* The entry's stocks last until the next call. */
bool log_read_fuel(LogReader *reader, Entry *entry);
