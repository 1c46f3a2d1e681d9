/* App. 8: a mode's saving by the passport curve. */
#pragma once

#include "model/account.h"

/* Item 3.1: g, in tonnes of standard fuel a mile. Linear between the points; empty off them. */
double app8_fuel_per_mile(Curve curve, double speed_kn);
/* Item 3: fills in the mode's two g, its ΔBq = lq · (g(Vэз) − g(lq / Zq)) and the verdict. */
void app8_work_out(Mode *mode, Curve curve);
bool app8_has_any_curve(const Terms *terms);
