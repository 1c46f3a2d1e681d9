#include "input/draft/draft_run.h"

#include "input/draft/draft_sums.h"

#define AUXILIARY SPELT("in a heading", "aux*|ae|a e|dg|d g|gen*|boil*")
#define DISTANCE SPELT("in a heading", "*dist*|mile*|nm|run")
#define GROUND SPELT("in a heading", "ground|gps|og|obs*|made good")
#define MINUTES SPELT("in a heading", "min|mins|minute*")
#define SPEED SPELT("in a heading", "speed|spd|sog|stw")
#define TIME SPELT("in a heading", "time|hours|hrs|h")
#define FASTEST_KN 45
#define LONGEST_USUAL_RUN (24 * 25.0)
#define MOST_ROWS 0.8
#define CURRENT_SHARE 0.1 /* by which miles by log and over the ground may differ */
enum { FEWEST_TESTED = 3 };

static bool is_refuted(Agreement agreement, double least_share)
{
    return agreement.tested >= FEWEST_TESTED && agreement_share(agreement) < least_share;
}

static bool is_borne_out(Agreement agreement)
{
    return agreement.tested >= FEWEST_TESTED && agreement_share(agreement) >= MOST_ROWS;
}

static bool is_ships_speed(const Surveyed *column)
{
    return has_figures(column) && column->most <= FASTEST_KN && says(column, SPEED) &&
           !says(column, RUNNING_TOTAL) &&
           !says(column, SPELT("in a heading", "wind|cur*|order*|cp|instruct*|engine|rpm|max*"));
}

/* By whichever of the form's speeds agrees best. */
static Agreement product(const Survey *survey, const Surveyed *miles, const Surveyed *hours,
                         double slack)
{
    Agreement best = {0};
    EACH (speed, &survey->columns) {
        if (miles == NULL || speed == hours || !is_ships_speed(speed))
            continue;
        Agreement agreement = sums_product(survey, miles, speed, hours, slack);
        best = best.tested == 0 || agreement.agreeing > best.agreeing ? agreement : best;
    }
    return best;
}

/* The miles so far, or those to go. A day's run may creep up or down too, but stays a day's run. */
static bool is_running_total(const Survey *survey, const Surveyed *column)
{
    return says(column, RUNNING_TOTAL) || survey_moves_by(survey, column, 1) != NULL ||
           survey_moves_by(survey, column, -1) != NULL ||
           ((survey_runs_down(survey, column) || survey_runs_up(survey, column)) &&
            column->most > LONGEST_USUAL_RUN);
}

static bool is_sum_of_distances(const Survey *survey, const Surveyed *column)
{
    EACH (first, &survey->columns)
        for (Surveyed *second = first + 1;
             says(first, DISTANCE) && second <= LIST_LAST(&survey->columns); second++)
            if (first->nonzero > 0 && second->nonzero > 0 && says(second, DISTANCE) &&
                survey_is_sum(survey, column, (Surveyed *[]){first, second}, 2))
                return true;
    return false;
}

static bool is_speed_by_hours(const Survey *survey, const Surveyed *column)
{
    EACH (hours, &survey->columns)
        if (column->most > FASTEST_KN && hours->nonzero > 0 && hours->most <= 50 &&
            is_borne_out(product(survey, column, hours, 0)))
            return true;
    return false;
}

/* The standard counts miles by log. */
static int as_miles(const Survey *survey, const Surveyed *column)
{
    double hours = fmax(fabs(hours_between(survey->first_time, survey->last_time)) + 24,
                        24 * (double)survey->rows);
    if (!has_figures(column) || (column->sense.flags & SENSE_RATE) != 0 ||
        says(column,
             SPELT(
                 "in a heading",
                 "to "
                 "go|dtg|remain*|left|theor*|engine|eng|prop*|slip|speed|visib*|hours|hrs|time")) ||
        column->sum > 1.852 * FASTEST_KN * hours)
        return 0;
    if (!says(column, DISTANCE))
        return is_speed_by_hours(survey, column);
    if (is_running_total(survey, column))
        return 0;
    return 5 + 4 * says(column, SPELT("in a heading", "log|logged|water")) +
           2 * ((column->sense.flags & SENSE_TOTAL) != 0 || is_sum_of_distances(survey, column)) +
           (2 * column->nonzero > survey->rows) - says(column, GROUND) -
           3 * says(column, SPELT("in a heading", "manoeuv*|maneuv*|ice|port"));
}

static int as_ground_miles(const Survey *survey, const Surveyed *column)
{
    const Surveyed *miles = draft_column_of(survey, LOG_MILES);
    return miles != NULL && says(column, GROUND) && !says(miles, GROUND) &&
           column->numbers == column->filled &&
           fabs(column->sum - miles->sum) <= CURRENT_SHARE * miles->sum &&
           as_miles(survey, column) > 0;
}

static int as_speed(const Survey *survey, const Surveyed *column)
{
    return draft_column_of(survey, LOG_MILES) == NULL && is_ships_speed(column)
               ? 1 + says(column, "stw|log|water")
               : 0;
}

static bool is_spare_minutes(const Surveyed *column)
{
    return column->field == NULL && column->numbers > 0 && column->most < 60 &&
           says(column, MINUTES) && column->unit != NULL;
}

static bool may_be_hours(const Survey *survey, const Surveyed *column)
{
    return has_figures(column) && column->dates == 0 && !says(column, SPEED) &&
           !says(column, "dist*|miles") && !is_spare_minutes(column) &&
           !says(column, RUNNING_TOTAL) && (column->unit != NULL || column->most <= 24 * 62) &&
           !is_refuted(sums_fit_interval(survey, column), 0.5);
}

/* The whole time since the report before. */
static int as_hours(const Survey *survey, const Surveyed *column)
{
    return column->numbers == survey->rows &&
           says(column, SPELT("in a heading", "since|elapsed|period")) &&
           !says(column, "steam*|sailing|anchor*|maneuv*") && may_be_hours(survey, column) &&
           !is_refuted(sums_fill_interval(survey, column), 0.5);
}

static int as_underway(const Survey *survey, const Surveyed *column)
{
    const Surveyed *miles = draft_column_of(survey, LOG_MILES);
    if (!may_be_hours(survey, column) || says(column, AUXILIARY) ||
        survey_runs_up(survey, column) ||
        says(column, SPELT("in a heading", "port|anchor*|drift*|cargo|manoeuv*|maneuv*|shift|zone|"
                                           "1st|eta|to go|temp*|press*")) ||
        is_refuted(sums_accompany(survey, column, miles, true), MOST_ROWS))
        return 0;
    bool is_time = says(column, TIME) && (column->most <= 50 || column->unit != NULL);
    bool has_span =
        draft_column_of(survey, LOG_START) != NULL || draft_column_of(survey, LOG_HOURS) != NULL;
    int by_heading = says(column, SPELT("in a heading", "steam*|sailing|underway|under way")) ? 5
                     : !is_time                                                               ? 0
                     : says(column, SPELT("in a heading", "operation|running|sea|me|m e|main"))
                         ? 3
                         : !has_span || is_borne_out(sums_accompany(survey, column, miles, true));
    Agreement agreement = product(survey, miles, column, 0);
    int by_figures = is_borne_out(agreement) ? (int)(50 * agreement_share(agreement)) : 0;
    return by_heading + by_figures + (by_heading > 1 && (column->sense.flags & SENSE_TOTAL) != 0);
}

/* A generator's power is too small, and goes on in port. */
static int as_power_kw(const Survey *survey, const Surveyed *column)
{
    if (!has_figures(column) || says(column, AUXILIARY) || says(column, "kwh|energy|electric*") ||
        !says(column, SPELT("in a heading", "power|kw|bhp")) || column->most <= 150)
        return 0;
    double share = column->sum / (double)column->nonzero / survey->power_kw;
    bool is_named = says(column, "shaft|me|m e|main");
    bool runs_in_port =
        is_borne_out(sums_accompany(survey, column, draft_column_of(survey, LOG_MILES), false));
    /* The upper bound leaves room for horsepower. */
    return share > 1.5 || (!is_named && (share < 0.15 || runs_in_port)) ? 0 : 1 + is_named;
}

static int as_power_pct(const Survey *survey, const Surveyed *column)
{
    return draft_column_of(survey, LOG_POWER_KW) == NULL && has_figures(column) &&
           column->most <= 120 && !says(column, AUXILIARY) &&
           says(column, SPELT("in a heading", "mcr|engine load|me load|m e load|power"));
}

static bool has_fractions(const Surveyed *column, double from)
{
    EACH (figure, &column->figures)
        if (*figure - floor(*figure) > from)
            return true;
    return false;
}

/* Minutes, or 23.30 for 23 h 30 min if the miles agree better with that. */
static void find_unit_of_time(const Survey *survey, Surveyed *column)
{
    const Surveyed *miles = draft_column_of(survey, LOG_MILES);
    if (column->field != NULL || column->numbers == 0)
        return;
    if (says(column, MINUTES) && !says(column, "hours|hrs|h|hh")) {
        column->unit = "min";
    } else if (column->times == 0 && column->most <= 50 && has_fractions(column, 0) &&
               !has_fractions(column, 0.595)) {
        size_t as_decimals = product(survey, miles, column, 0).agreeing;
        column->unit = MINUTES_AFTER_POINT;
        if (!says(column, "h mm|hh mm") &&
            product(survey, miles, column, 0).agreeing <= as_decimals)
            column->unit = NULL;
    }
}

/* From here on the hours' figures include their minutes. Those stand next to them, or else are the
 * form's only ones. */
static void join_minutes(Survey *survey, Surveyed *hours)
{
    Surveyed *minutes = NULL;
    size_t count = 0;
    if (hours == NULL || hours->unit != NULL || has_fractions(hours, 0))
        return;
    EACH (column, &survey->columns) {
        count += is_spare_minutes(column);
        minutes = is_spare_minutes(column) && minutes != hours + 1 ? column : minutes;
    }
    if (minutes == NULL || (minutes != hours + 1 && count > 1))
        return;
    Agreement without = product(survey, draft_column_of(survey, LOG_MILES), hours, 0);
    if (minutes != hours + 1 && without.tested > 0 && without.agreeing == without.tested)
        return;
    draft_join(hours, minutes);
    if (minutes != hours + 1)
        minutes->remark = DEFERRED("UNSURE: taken for the minutes of the hours above");
    for (size_t row = 0; row < survey->rows; row++)
        hours->figures.items[row] = figure_sum(hours->figures.items[row], sums_hours(minutes, row));
}

static void note_evidence(const Survey *survey, Surveyed *miles, Surveyed *hours)
{
    Agreement exact = product(survey, miles, hours, 0);
    Agreement loose = product(survey, miles, hours, CURRENT_SHARE);
    Agreement fit = hours == NULL ? (Agreement){0} : sums_fit_interval(survey, hours);
    if (miles != NULL && miles->remark == NULL && is_refuted(loose, 0.95))
        miles->remark = message_deferred(survey->arena,
                                         "UNSURE: speed × hours gives these miles in only %zu rows "
                                         "of %zu; check the column of hours under way too",
                                         loose.agreeing, loose.tested);
    else if (miles != NULL && miles->remark == NULL && is_borne_out(exact))
        miles->remark =
            message_deferred(survey->arena, "speed × hours gives these miles in %zu rows of %zu",
                             exact.agreeing, exact.tested);
    if (hours != NULL && hours->remark == NULL && fit.tested > 0)
        hours->remark =
            message_deferred(survey->arena, "it fits the time between reports in %zu rows of %zu",
                             fit.agreeing, fit.tested);
}

static void note_other_hours(Survey *survey, Surveyed *hours)
{
    const Surveyed *miles = draft_column_of(survey, LOG_MILES);
    EACH (other, &survey->columns) {
        if (other->field != NULL || other->remark != NULL)
            continue;
        if (says(other, TIME) && has_figures(other) && sums_is_part(survey, other, hours))
            other->remark = DEFERRED("a part of the hours under way; if it shows economy steaming, "
                                     "add a rule for the mode");
        else if (as_underway(survey, other) > 0 && sums_is_part(survey, hours, other) &&
                 sums_accompany(survey, other, miles, true).agreeing >
                     sums_accompany(survey, hours, miles, true).agreeing)
            hours->remark = draft_doubt(survey, other);
    }
}

void draft_run(Survey *survey)
{
    Surveyed *miles = draft_choose(survey, LOG_MILES, as_miles);
    draft_choose(survey, LOG_GROUND_MILES, as_ground_miles);
    draft_choose(survey, LOG_SPEED, as_speed);
    EACH (column, &survey->columns)
        find_unit_of_time(survey, column);
    Surveyed *period = draft_choose(survey, LOG_HOURS, as_hours);
    Surveyed *hours = draft_choose(survey, LOG_UNDERWAY, as_underway);
    join_minutes(survey, hours);
    join_minutes(survey, period);
    draft_choose(survey, LOG_PORT, NULL);
    if (hours != NULL)
        note_other_hours(survey, hours);
    note_evidence(survey, miles, hours != NULL ? hours : period);
    draft_choose(survey, LOG_POWER_KW, as_power_kw);
    draft_choose(survey, LOG_POWER_PCT, as_power_pct);
}
