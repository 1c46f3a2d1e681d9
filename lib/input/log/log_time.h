/* When a log's row began and ended, and for how many of its hours the ship was under way. */
#pragma once

#include "input/log/log_cells.h"

/* `may_be_instant` lets empty hours mean none, for a row that has no miles or fuel. */
bool log_read_time(LogReader *reader, bool may_be_instant, Entry *entry);
/* Needs the entry's time and activity. Also sets the reader's `duration_h`. */
bool log_read_hours(LogReader *reader, Entry *entry);
/* Going east over the date line a ship has one noon twice, and the second would get no hours. */
bool log_check_repeated_day(LogReader *reader, size_t ship, const Entry *entry);
