#include "method/standard/app8_curve.h"

#include "method/standard/app2_speeds.h"

double app8_fuel_per_mile(Curve curve, double speed_kn)
{
    if (curve.count == 0 || speed_is_below(speed_kn, curve.points[0].speed_kn))
        return EMPTY;
    for (size_t i = 1; i < curve.count; i++) {
        const CurvePoint *low = &curve.points[i - 1];
        const CurvePoint *high = &curve.points[i];
        if (speed_is_below(high->speed_kn, speed_kn))
            continue;
        double along = (speed_kn - low->speed_kn) / (high->speed_kn - low->speed_kn);
        return standard_t_per_mile(low) +
               along * (standard_t_per_mile(high) - standard_t_per_mile(low));
    }
    return EMPTY;
}

void app8_work_out(Mode *mode, Curve curve)
{
    mode->assigned_t_per_mile = app8_fuel_per_mile(curve, mode->assigned_kn);
    mode->economy_t_per_mile = app8_fuel_per_mile(curve, mode->miles / mode->hours);
    double saving_t = mode->miles * (mode->assigned_t_per_mile - mode->economy_t_per_mile);
    if (curve.count == 0)
        mode->curve_verdict = CURVE_MISSING;
    else if (is_empty(saving_t))
        mode->curve_verdict = CURVE_OUT_OF_RANGE;
    else
        mode->curve_verdict = saving_t > 0 ? CURVE_SAVES : CURVE_NO_SAVING;
    mode->saving_curve_t = mode->curve_verdict == CURVE_SAVES ? saving_t : 0;
}

bool app8_has_any_curve(const Terms *terms)
{
    return terms->curves[LOAD_LADEN].count + terms->curves[LOAD_HALF].count +
               terms->curves[LOAD_BALLAST].count >
           0;
}
