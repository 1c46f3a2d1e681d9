/* A log's hours against the time that there was for them. */
#pragma once

#include "method/check/doubts.h"

void time_check(Doubts *doubts);
