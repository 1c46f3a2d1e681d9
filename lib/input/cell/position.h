/* Latitudes and longitudes as ships write them: -25.983, 25-59S, S 25°59.5', and in Russian. */
#pragma once

#include "model/entry.h"

/* Anything else, such as a port's name, gives no position. */
Position position_parse(const char *text);
Position position_parse_parts(const char *latitude, const char *longitude);
