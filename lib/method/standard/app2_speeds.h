/* A series' speeds: the assigned one of §1.1.1, and the limits of App. 2 and §3.2.3. */
#pragma once

#include "model/registry.h"

/* Vэз = Vт × the year's speed factor. */
double assigned_speed(const Series *series, Load load);
/* The same, unless the terms put the logged speed in its place. */
double assigned_by_terms(const Terms *terms, Load load);
/* App. 2 item 2: the part of the built power that a speed takes. No load counts as laden. */
double cubic_power_share(const Series *series, Load load, double speed_kn);

bool plant_has_two_engines(Plant plant);
/* App. 2 item 3, with all engines running or on one of two. Empty if the plant is unstated. */
double app2_minimum_speed(const Series *series, Load load, bool on_one_engine);
/* The department's own figure (§3.6), or else App. 2's on one engine (§3.2.2). */
double minimum_speed(const Series *series, Load load);

/* The zone that the speed is strictly inside, or NULL. */
const Zone *barred_zone(Zones zones, double speed_kn);
/* The speed itself, or the upper edge of the zones that it is in. */
double speed_above_zones(Zones zones, double speed_kn);
/* Clearly slower, not by the noise of arithmetic. */
bool speed_is_below(double speed_kn, double limit_kn);
