#include "method/check/geodesic.h"

#define EQUATORIAL_RADIUS_MILES (6378137.0 / 1852)
#define FLATTENING (1 / 298.257223563)
#define DEGREE (M_PI / 180)

static double square(double number)
{
    return number * number;
}

static double reduced_latitude(Position position)
{
    return atan((1 - FLATTENING) * tan(DEGREE * position.latitude));
}

double geodesic_miles(Position from, Position to)
{
    double from_reduced = reduced_latitude(from);
    double to_reduced = reduced_latitude(to);
    double mean = (from_reduced + to_reduced) / 2;
    double half_difference = (to_reduced - from_reduced) / 2;
    double haversine = square(sin(half_difference)) +
                       cos(from_reduced) * cos(to_reduced) *
                           square(sin(DEGREE * (to.longitude - from.longitude) / 2));
    if (haversine < 1e-18 || haversine > 1 - 1e-12) /* the same place, or its antipode */
        return haversine < 0.5 ? 0 : M_PI * EQUATORIAL_RADIUS_MILES;
    double angle = 2 * asin(sqrt(haversine));
    double x = (angle - sin(angle)) * square(sin(mean) * cos(half_difference)) / (1 - haversine);
    double y = (angle + sin(angle)) * square(cos(mean) * sin(half_difference)) / haversine;
    return EQUATORIAL_RADIUS_MILES * (angle - FLATTENING / 2 * (x + y));
}
