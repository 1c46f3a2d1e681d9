/* IMO's Carbon Intensity Indicator, uncorrected. docs/method.md has the sources and the readings.
 */
#pragma once

#include "model/books.h"

/* For a year's books: a rating for each ship that has a type, a size and some miles. */
void cii_rate_ships(Books *books);
