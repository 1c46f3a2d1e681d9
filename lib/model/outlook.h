/* What a period is set against: last year, the plan, the other ships, and IMO's rating. */
#pragma once

#include "model/account.h"

/* Of one total. */
typedef struct {
    size_t like_ships;
    MonthSum like;      /* of the ship-months that both years have */
    MonthSum last_year; /* of the same */
    double target_t;
    double overburn_t;  /* the months whose ΔB is negative, added up */
    double measured_t;  /* for a year */
    double saving_pct;  /* of the fuel that would have been burnt */
    double economy_pct; /* of the hours under way */
    double rank;        /* a ship's in its series, by `saving_pct` */
    double missed_t;
    double missed_money;
    double near_minimum_h;
    double below_minimum_h;
} Comparison;

enum { TREND_QUARTERS = 8 };

/* One ship's technical result (App. 5 item 11), in per cent of its norm. */
typedef struct {
    size_t ship;
    double quarter_pct[TREND_QUARTERS]; /* up to the period's last */
    double worse_pct; /* its fuel against the norm in twelve months, over the twelve before */
    bool is_worse;
} Trend;

typedef LIST(Trend) Trends;

enum { YEARS_AHEAD = 3, NO_BAND = -1 };

/* One ship's carbon intensity in a year, in grams of CO₂ for a mile and a tonne of its size. */
typedef struct {
    size_t ship;
    double co2_t;
    double miles;
    double attained;
    double required;
    double limits[BANDS - 1];
    double without_economy;
    int bands[1 + YEARS_AHEAD]; /* from 0 for A: this year's, and the same figure's in the next */
    int band_without_economy;
    double coverage;
    bool is_unfinished;
    bool has_gaps;
    bool has_statements; /* for months, which it then leaves out */
    bool has_log_miles;  /* for want of those over ground */
} Rating;

typedef LIST(Rating) Ratings;
