/* Rows whose own figures do not hold together. None of this changes a figure. */
#pragma once

#include "method/check/doubts.h"

void log_check(Doubts *doubts);
