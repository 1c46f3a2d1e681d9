/* A month's economy steaming against the dispatcher's passages. */
#pragma once

#include "method/check/doubts.h"

void passage_check(Doubts *doubts);
