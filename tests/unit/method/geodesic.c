#include "method/check/geodesic.h"
#include "unit/suites.h"

/* WGS 84: a quarter of a meridian is 10,001.966 km, and the equator is 40,075.017 km. */
START_TEST(it_gives_the_ellipsoids_meridian_and_equator)
{
    ck_assert_double_eq_tol(1.852 * geodesic_miles((Position){0, 30}, (Position){90, 30}),
                            10001.966, 0.02);
    ck_assert_double_eq_tol(1.852 * geodesic_miles((Position){0, 179}, (Position){0, -179}),
                            40075.017 / 180, 0.001);
}
END_TEST

/* A degree of latitude is 110.574 km at the equator, where a sphere would give 111.195. */
START_TEST(a_degree_of_latitude_is_shorter_at_the_equator)
{
    ck_assert_double_eq_tol(1.852 * geodesic_miles((Position){-0.5, 5}, (Position){0.5, 5}),
                            110.574, 0.002);
    ck_assert_near(geodesic_miles((Position){60, 30}, (Position){60, 30}), 0);
}
END_TEST

SUITE(geodesic, it_gives_the_ellipsoids_meridian_and_equator,
      a_degree_of_latitude_is_shorter_at_the_equator)
