/* A month accounted as if its doubted rows had said something else. The stored rows never change.
 */
#pragma once

#include "method/check/doubts.h"

/* `what_ifs` has one for each doubt, or WHAT_IF_NONE to leave it as logged. Fills the account and
 * the modes of `result`, which must have none yet, and adds the standard's findings. */
void what_if_account(const Doubts *doubts, const WhatIf *what_ifs, MonthResult *result);
