/* A month's miles against the distances between the log's own positions. */
#pragma once

#include "method/check/doubts.h"

/* After the passages' checks, whose doubts about miles it does not repeat. */
void position_check(Doubts *doubts);
