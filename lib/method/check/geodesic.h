/* The shortest way between two places on the WGS 84 ellipsoid. A sphere is up to 0.6% off. */
#pragma once

#include "model/entry.h"

/* By Lambert's formula. */
double geodesic_miles(Position from, Position to);
