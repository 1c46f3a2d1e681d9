/* The office's norms against the ship's logs. docs/findings.md explains the thresholds. */
#pragma once

#include "method/check/doubts.h"

/* Needs the result's logged month. It comes last, since no other check may rest on it. */
void norm_check(Doubts *doubts);
