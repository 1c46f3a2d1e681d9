/* Columns that look like consumption and are not read. Fuel must never be left out in silence. */
#pragma once

#include "input/log/log_map.h"

/* The heading of such a column that has a figure in the row, which is neither a part of what is
 * read nor its total; "" if there is none. */
const char *unread_fuel_in(const LogMap *map, const Row *row, NumberStyle numbers);
