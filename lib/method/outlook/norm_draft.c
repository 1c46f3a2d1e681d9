#include "method/outlook/norm_draft.h"

#include "method/check/expected.h"
#include "method/check/medians.h"
#include "method/standard/app5_norm.h"

#define FEWEST_FIRST_H 24.0
#define USUAL_BALLAST_OVER_LADEN 1.05

typedef struct {
    NormDraft *draft;
    double fewest_h; /* a first row has nothing better to keep */
} Drafter;

typedef struct {
    double figure;
    double hours;
} Measure;

/* The figure is the measured one, or else the registry's, or else the usual one. */
static void settle(const Drafter *drafter, double *figure, Measure measured, double usual,
                   double unit)
{
    NormDraft *draft = drafter->draft;
    FigureSource source = measured.hours >= drafter->fewest_h && measured.figure > 0
                              ? FIGURE_MEASURED
                          : is_empty(*figure) ? FIGURE_USUAL
                                              : FIGURE_KEPT;
    if (source != FIGURE_KEPT)
        *figure =
            round((source == FIGURE_MEASURED ? measured.figure : usual) / unit) / round(1 / unit);
    if (!is_empty(*figure))
        draft->figures[draft->count++] =
            (DraftedFigure){(size_t)((char *)figure - (char *)&draft->series), source,
                            source == FIGURE_MEASURED ? measured.hours : EMPTY};
}

static Measure measure(const LoggedMonths *months, Activity activity, Load load, DayFigure *figure,
                       double factor)
{
    return (Measure){factor * logged_median(months, activity, load, figure),
                     logged_hours(months, activity, load)};
}

/* A load that has no hours takes the speed that earns least. */
static void draft_speeds(const Drafter *drafter, const LoggedMonths *months)
{
    Series *series = &drafter->draft->series;
    settle(drafter, &series->speed_factor, (Measure){0}, 1, 0.01);
    double any_kn = logged_median(months, ACTIVITY_FULL, ANY_LOAD, day_speed_kn);
    const double usual_kn[LOADS] = {any_kn / USUAL_BALLAST_OVER_LADEN, EMPTY, any_kn};
    for (Load load = LOAD_LADEN; load < LOAD_UNSTATED; load++)
        settle(drafter, &series->speed_kn[load],
               measure(months, ACTIVITY_FULL, load, day_speed_kn, 1 / series->speed_factor),
               usual_kn[load] / series->speed_factor, 0.01);
}

/* Only a slope could part the auxiliaries' fuel from the main engine's. So they are taken to burn
 * what they do in port, and the main engine has the rest. */
static void draft_norms(const Drafter *drafter, const LoggedMonths *months)
{
    Series *series = &drafter->draft->series;
    double to_norm = 1000 / series->power_kw;
    settle(drafter, &series->norm_port,
           measure(months, ACTIVITY_PORT, ANY_LOAD, day_t_an_hour, to_norm), USUAL_NORM_PORT, 1e-4);
    settle(drafter, &series->norm_aux, (Measure){0}, series->norm_port, 1e-4);

    Samples rates = {0};
    Samples powers = {0};
    double hours = 0;
    EACH (month, months) {
        EACH (day, &month->days) {
            if (!day_tells_of(day, ACTIVITY_FULL, ANY_LOAD) || day->power_kw == 0)
                continue;
            double share = day->power_kw / series->power_kw;
            double rate = (to_norm * day_t_an_hour(day) - series->norm_aux) / share;
            LIST_ADD(&rates, (Sample){rate, day->hours});
            LIST_ADD(&powers, (Sample){share, day->hours});
            hours += day->hours;
        }
    }
    settle(drafter, &series->norm_main, (Measure){samples_take_median(&rates), hours},
           USUAL_NORM_MAIN, 1e-3);

    /* Cз is the power at the technical speed. With none logged, the fuel tells it. */
    Measure power = {samples_take_median(&powers), hours};
    if (hours < drafter->fewest_h) {
        power = measure(months, ACTIVITY_FULL, ANY_LOAD, day_t_an_hour, to_norm);
        power.figure = (power.figure - series->norm_aux) / series->norm_main;
    }
    power.figure = fmin(fmax(power.figure / pow(series->speed_factor, 3), 0.05), 1.5);
    settle(drafter, &series->power_factor, power, EMPTY, 1e-3);
}

/* Days of cargo work and manoeuvring burn more than the median day, so norms of median days would
 * make nearly every month an overburn. They are scaled until the median month meets them, with
 * App. 5's allowance to spare. */
static void fit_to_months(Series *series, const LoggedMonths *months)
{
    Samples ratios = {0};
    EACH (month, months) {
        bool has_power = month->power_kw > 0;
        EACH (day, &month->days)
            has_power &= day->activity == ACTIVITY_PORT || day->power_kw > 0;
        LIST_ADD(&ratios, (Sample){logged_over_norm(month, series), has_power});
    }
    double scale = figure_or(APP5_ALLOWANCE * samples_take_median(&ratios), 1);
    series->norm_main = round(1e3 * scale * series->norm_main) / 1e3;
    series->norm_aux = round(1e4 * scale * series->norm_aux) / 1e4;
    series->norm_port = round(1e4 * scale * series->norm_port) / 1e4;
}

NormDraft norm_draft(const Series *written, const LoggedMonths *months)
{
    NormDraft draft = {.series = *written};
    Drafter drafter = {&draft, series_has_norms(written) ? FEWEST_FULL_H : FEWEST_FIRST_H};
    if (logged_hours(months, ACTIVITY_FULL, ANY_LOAD) < drafter.fewest_h)
        return draft;
    draft_speeds(&drafter, months);
    draft_norms(&drafter, months);
    fit_to_months(&draft.series, months);
    if (!series_has_norms(written))
        draft.series.method = METHOD_NORM;
    return draft;
}
