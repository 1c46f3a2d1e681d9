/* Which rows of the table "bonus" apply to a ship in a month. */
#pragma once

#include "model/registry.h"

typedef LIST(Rate) Rates;

/* Whether one takes the other's place from its `from` on. */
bool rates_are_in_succession(const Rate *a, const Rate *b);
/* Adds the rows that hold in the month and have a percent. */
void rates_in_force(const Registry *edition, Month month, Rates *rates);
/* Whether that one of them applies where the ship is: no narrower row for its post does. The names
 * may be of any edition up to `today`. */
bool rate_applies(const Rates *rates, const Rate *rate, const Registry *today,
                  const Posting *where);
