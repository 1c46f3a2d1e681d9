/* What a ship's log shows of its speeds and fuel, in brief: what the norms are checked against. */
#pragma once

#include "model/registry.h"

/* Like rows that follow one another, up to a day of them, so that a log of watches takes no more
 * room than one of noon reports. Floats, since that is how they are stored. */
typedef struct {
    Activity activity; /* full, economy, or port for any standing */
    Load load;
    bool is_doubted; /* for its own figures, and not confirmed */
    float hours;
    float port_h; /* besides those under way */
    float miles;
    float fuel_t;   /* standard */
    float power_kw; /* 0 if none is logged */
} LoggedDay;

typedef struct {
    Month month;
    double underway_h;
    double port_h;
    double power_kw;   /* the mean under way */
    double fuel_std_t; /* empty if some of it is missing or impossible */
    struct {
        const LoggedDay *items;
        size_t count;
    } days;
} LoggedMonth;

typedef LIST(LoggedMonth) LoggedMonths;

/* A month is judged on itself and the eleven before. */
enum { JUDGED_MONTHS = 12 };
/* At full speed. Less says too little of a ship. */
#define FEWEST_FULL_H 240.0

/* A series' norms for one load beside the year's logs, for one of its ships or for all. What needs
 * more hours at full speed than there are is empty. */
typedef struct {
    const char *series;
    size_t ship; /* or NO_SHIP */
    Load load;
    double full_h;
    double assigned_kn;
    double logged_kn;
    double burnt_over_norm;
    double saving_t;
    double saving_at_logged_t;
    double measured_t;
    /* To draw it by. */
    Month month; /* its last */
    double minimum_kn;
    LoggedMonths logged; /* only a series' row has any; in the books' arena */
} NormRow;

typedef LIST(NormRow) NormRows;

static inline double day_speed_kn(const LoggedDay *day)
{
    return (double)day->miles / day->hours;
}

static inline double day_t_per_mile(const LoggedDay *day)
{
    return (double)day->fuel_t / day->miles;
}

static inline double day_t_an_hour(const LoggedDay *day)
{
    return (double)day->fuel_t / day->hours;
}
