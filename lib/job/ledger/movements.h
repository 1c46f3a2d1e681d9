/* How a batch has moved the months' savings. */
#pragma once

#include "model/account.h"

bool movement_is_real(const Movement *movement);
/* Orders them by batch, ship and month. A newcomer's month that was accounted twice in one batch
 * has moved once, from nothing. */
void movements_join(Movements *movements);
