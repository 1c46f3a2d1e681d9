/* A payment that fits nobody, and the same payment in another file with its payee made clear. */
#pragma once

#include "model/entry.h"
#include "model/registry.h"

/* Gives the first the payee of the second, so that the later of the two corrects the earlier. They
 * must have the same document, post, period and name as written. Reorders the payments. */
void payees_take_mended(Payments *payments, const Registry *today);
