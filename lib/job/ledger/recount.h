/* Accounting again the ship-months that a batch of changes has touched, and no others. */
#pragma once

#include "job/ledger/ledger.h"

void recount(Ledger *ledger);
