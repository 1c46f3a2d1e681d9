/* What a month's doubts are worth. The credit is the standard's, from the log as written but for
 * what the office has struck. Beside it the month is accounted again with its open doubts read in
 * the way that earns least, and the difference is held. */
#pragma once

#include "method/check/doubts.h"

/* Accounts the month anew if any doubt is struck. The standard's own findings, which are the first
 * `standard_findings` of the result, are then replaced too. Adds the doubts to the result. */
void doubts_price(Doubts *doubts, size_t standard_findings);
