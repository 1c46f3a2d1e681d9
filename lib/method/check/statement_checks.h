/* A statement beside the log, the calendar and our own figures. */
#pragma once

#include "method/check/doubts.h"

void statement_check(Doubts *doubts);
