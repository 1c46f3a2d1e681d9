/* What the logs say of a ship. Only medians: the weather changes the speed while the engine's
 * setting stays, so a fitted slope says nothing of the engine. */
#pragma once

#include "model/logged.h"

#define ANY_LOAD LOAD_UNSTATED

typedef struct {
    double figure;
    double weight;
} Sample;

typedef LIST(Sample) Samples;

/* Passes over empty figures, and is empty if they all are. Leaves the list with no samples. */
double samples_take_median(Samples *samples);

typedef double DayFigure(const LoggedDay *day);

bool day_tells_of(const LoggedDay *day, Activity activity, Load load);
/* Both leave out doubted days. Each day weighs as its hours. */
double logged_hours(const LoggedMonths *months, Activity activity, Load load);
double logged_median(const LoggedMonths *months, Activity activity, Load load, DayFigure *figure);
/* The same at full speed, but empty under FEWEST_FULL_H. */
double full_speed_median(const LoggedMonths *months, Load load, DayFigure *figure);
/* Bф / B, by this row's norms whatever row was in force then. Empty for the stub of a month. */
double logged_over_norm(const LoggedMonth *month, const Series *series);
