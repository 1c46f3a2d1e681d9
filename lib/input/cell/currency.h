/* A sum of money as a spreadsheet shows it: 1 000,50 ₽ or $1,000.50. */
#pragma once

#include "base/memory.h"

/* The text less the sign of `currency`, or of any that we know if `currency` is "". The sign of
 * another currency stays, so that the sum is refused. */
const char *without_currency(Arena *arena, const char *text, const char *currency);
