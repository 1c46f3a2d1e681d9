#include "input/draft/draft_fields.h"

#include "base/text.h"

#define AUXILIARY SPELT("in a heading", "aux*|ae|a e|dg|d g|gen*|boil*")
#define START_WORDS SPELT("in a heading", "start*|begin*|from|commenc*")
#define END_WORDS SPELT("in a heading", "end*|till|until|to|finish*")
#define FASTEST_KN 45
#define LONGEST_USUAL_RUN (24 * 25.0)
#define RUNNING_TOTAL SPELT("in a heading", "cumul*|accum*|since dep*|since start|so far|to date")
enum { OWN_HEADING = 10 };

/* How well the column suits a field; 0 for not at all. */
typedef int Suitability(const Survey *survey, const Surveyed *column);

static bool says(const Surveyed *column, Spellings words)
{
    return sense_mentions(&column->sense, words);
}

static bool is_mostly(const Survey *survey, size_t count)
{
    return count > 0 && 5 * count >= 4 * survey->rows;
}

static bool has_figures(const Surveyed *column)
{
    return column->nonzero > 0 && 10 * column->numbers >= 9 * column->filled &&
           (column->sense.flags & (SENSE_BURNT | SENSE_GRADE)) == 0;
}

static bool is_headed(const Surveyed *column, LogField field)
{
    return column->heading->role == COLUMN_FIELD && column->heading->index == field;
}

static int as_ship(const Survey *survey, const Surveyed *column)
{
    return is_mostly(survey, column->ships) ? 2 + (column->numbers == 0) : 0;
}

/* A report's time advances from row to row. An ETA stays, or goes to and fro. */
static bool lags_behind(const Survey *survey, const Surveyed *column)
{
    EACH (other, &survey->columns)
        if (column->times > 0 && 2 * survey_advances(other) > 3 * survey_advances(column) + 1)
            return true;
    return false;
}

static int as_moment(const Survey *survey, const Surveyed *column)
{
    return !is_mostly(survey, column->dates) || lags_behind(survey, column) ||
                   says(column,
                        SPELT("in a heading", "eta|etd|etb|next|created|modified|received|sent"))
               ? 0
               : 1 + says(column, "utc|gmt") + 2 * (column->times > 0);
}

static int as_time_of_day(const Survey *survey, const Surveyed *column)
{
    return column->dates == 0 && is_mostly(survey, column->times) && column->most <= 24 &&
                   !says(column,
                         SPELT("in a heading",
                               "steam*|sailing|running|elapsed|since|duration|hours|hrs|eta|zone"))
               ? 1 + says(column, "utc|gmt")
               : 0;
}

static int as_start(const Survey *survey, const Surveyed *column)
{
    return says(column, START_WORDS) ? as_moment(survey, column) + as_time_of_day(survey, column)
                                     : 0;
}

static int as_end(const Survey *survey, const Surveyed *column)
{
    if (says(column, END_WORDS))
        return 5 * (as_moment(survey, column) + as_time_of_day(survey, column));
    return column->times > 0 && as_moment(survey, column) > 0 ? 2 + as_moment(survey, column)
                                                              : as_time_of_day(survey, column);
}

static int as_date(const Survey *survey, const Surveyed *column)
{
    const Surveyed *end = draft_column_of(survey, LOG_END);
    return end == NULL || end->dates == 0 ? as_moment(survey, column) : 0;
}

static int as_zone(const Survey *survey, const Surveyed *column)
{
    return is_mostly(survey, column->filled) &&
           says(column, SPELT("in a heading", "zone|offset")) &&
           offset_parse(column->example, &(Time){0}) && draft_column_of(survey, LOG_END) != NULL &&
           !says(draft_column_of(survey, LOG_END), "utc|gmt");
}

static int as_underway(const Survey *survey, const Surveyed *column)
{
    if (!has_figures(column) || column->dates > 0 || says(column, AUXILIARY) ||
        survey_runs_up(survey, column) || says(column, RUNNING_TOTAL) ||
        says(column,
             SPELT("in a heading", "port|anchor*|drift*|cargo|manoeuv*|maneuv*|shift|zone|speed|"
                                   "dist*|miles|1st|counter|eta|to go|since|elapsed")))
        return 0;
    int total = (column->sense.flags & SENSE_TOTAL) != 0;
    if (says(column, SPELT("in a heading", "steam*|sailing|underway|under way")))
        return column->most <= 24 * 62 && !says(column, "temp*|press*") ? 5 + total : 0;
    bool is_time = says(column, SPELT("in a heading", "time|hours|hrs|h")) && column->most <= 50;
    return !is_time ? 0
           : says(column, SPELT("in a heading", "operation|running|sea|me|m e|main"))
               ? 3 + total
               : draft_column_of(survey, LOG_START) == NULL &&
                     draft_column_of(survey, LOG_HOURS) == NULL;
}

static int as_hours(const Survey *survey, const Surveyed *column)
{
    return has_figures(column) && column->numbers == survey->rows && column->most <= 24 * 62 &&
           says(column, SPELT("in a heading", "since|elapsed|period")) &&
           !says(column, "dist*|miles|sailing|anchor*|maneuv*");
}

/* The miles so far, or those to go. A day's run may creep up or down too, but stays a day's run. */
static bool is_running_total(const Survey *survey, const Surveyed *column)
{
    return says(column, RUNNING_TOTAL) || survey_accumulates(survey, column) ||
           ((survey_runs_down(survey, column) || survey_runs_up(survey, column)) &&
            column->most > LONGEST_USUAL_RUN);
}

static int as_miles(const Survey *survey, const Surveyed *column)
{
    double hours = fmax(fabs(hours_between(survey->first_time, survey->last_time)) + 24,
                        24 * (double)survey->rows);
    if (!has_figures(column) || !says(column, SPELT("in a heading", "*dist*|mile*|nm|run")) ||
        (column->sense.flags & SENSE_RATE) != 0 ||
        says(column,
             SPELT(
                 "in a heading",
                 "to "
                 "go|dtg|remain*|left|theor*|engine|eng|prop*|slip|speed|visib*|hours|hrs|time")) ||
        is_running_total(survey, column) || column->sum > 1.852 * FASTEST_KN * hours)
        return 0;
    return 3 + 4 * says(column, SPELT("in a heading", "log|logged|water")) +
           2 * ((column->sense.flags & SENSE_TOTAL) != 0) + (2 * column->nonzero > survey->rows) -
           2 * says(column, SPELT("in a heading", "manoeuv*|maneuv*|ice|port"));
}

static int as_speed(const Survey *survey, const Surveyed *column)
{
    if (draft_column_of(survey, LOG_MILES) != NULL || !has_figures(column) ||
        column->most > FASTEST_KN || !says(column, SPELT("in a heading", "speed|spd|sog|stw")) ||
        says(column, SPELT("in a heading", "wind|cur*|order*|cp|instruct*|engine|rpm|max*")))
        return 0;
    return 1 + says(column, "stw|log|water");
}

static int as_power_kw(const Survey *survey, const Surveyed *column)
{
    (void)survey;
    return has_figures(column) && column->most > 150 && !says(column, AUXILIARY) &&
                   !says(column, "kwh|energy|electric*") &&
                   says(column, SPELT("in a heading", "power|kw|bhp"))
               ? 1 + says(column, "shaft|me|m e|main")
               : 0;
}

static int as_power_pct(const Survey *survey, const Surveyed *column)
{
    return draft_column_of(survey, LOG_POWER_KW) == NULL && has_figures(column) &&
           column->most <= 120 && !says(column, AUXILIARY) &&
           says(column, SPELT("in a heading", "mcr|engine load|me load|m e load|power"));
}

static int as_cargo(const Survey *survey, const Surveyed *column)
{
    (void)survey;
    return has_figures(column) && column->most > 100 &&
           says(column, SPELT("in a heading", "cargo*")) &&
           !says(column, "temp*|time|hours|loaded|discharged");
}

static int as_voyage(const Survey *survey, const Surveyed *column)
{
    return is_mostly(survey, column->filled) && column->dates == 0 &&
           says(column, SPELT("in a heading", "voy*")) &&
           !says(column, SPELT("in a heading", "dist*|miles|total|time|hours|speed|cons*"));
}

static bool has_only(const Surveyed *column, const Word *words, const char *letters)
{
    EACH (word, &column->words)
        if (word_find(words, *word) < 0 && !text_among(*word, letters))
            return false;
    return column->words.count > 0 && !column->has_many_words;
}

/* An order for economy speed is not a record of it: only a column that is headed as the mode may
 * bring that in. Such a column may also have the ship's own words, which the user is asked about.
 */
static int as_mode(const Survey *survey, const Surveyed *column)
{
    if (is_headed(column, LOG_MODE) ||
        (says(column, SPELT("in a heading", "mode")) &&
         !says(column, SPELT("in a heading", "order*|instruct*|plan*"))))
        return 2 * (is_mostly(survey, column->filled) && column->numbers == 0 &&
                    !column->has_many_words);
    EACH (word, &column->words)
        if (word_find(ACTIVITY_WORDS, *word) == ACTIVITY_ECONOMY)
            return 0;
    return column->filled == survey->rows && has_only(column, ACTIVITY_WORDS, "");
}

static int as_load(const Survey *survey, const Surveyed *column)
{
    (void)survey;
    if ((is_headed(column, LOG_LOAD) || says(column, SPELT("in a heading", "laden ballast"))) &&
        column->numbers == 0 && column->filled > 0 && !column->has_many_words)
        return 1;
    return has_only(column, LOAD_WORDS, says(column, "laden|ballast|l b|condition") ? "L|B" : "");
}

static int as_note(const Survey *survey, const Surveyed *column)
{
    (void)survey;
    return says(column, SPELT("in a heading", "comment*|remark*"));
}

/* Ports' names may stand among them. */
static int as_position(const Survey *survey, const Surveyed *column)
{
    (void)survey;
    return 4 * column->positions > column->filled;
}

/* Not the degrees alone, with the minutes in another column. */
static bool is_whole_coordinate(const Survey *survey, const Surveyed *column, Spellings words)
{
    EACH (other, &survey->columns)
        if (says(other, words) != (other == column))
            return false;
    return true;
}

static int as_latitude(const Survey *survey, const Surveyed *column)
{
    return is_whole_coordinate(survey, column, SPELT("in a heading", "lat|latitude"));
}

static int as_longitude(const Survey *survey, const Surveyed *column)
{
    return is_whole_coordinate(survey, column, SPELT("in a heading", "lon|long|longitude"));
}

/* In this order, since some look at earlier choices. With no test, only our heading will do. */
static const struct {
    LogField field;
    Suitability *suits;
} CHOICES[] = {
    {LOG_SHIP, as_ship},         {LOG_START, as_start},         {LOG_END, as_end},
    {LOG_DATE, as_date},         {LOG_ZONE, as_zone},           {LOG_MODE, as_mode},
    {LOG_LOAD, as_load},         {LOG_MILES, as_miles},         {LOG_SPEED, as_speed},
    {LOG_HOURS, as_hours},       {LOG_UNDERWAY, as_underway},   {LOG_PORT, NULL},
    {LOG_POWER_KW, as_power_kw}, {LOG_POWER_PCT, as_power_pct}, {LOG_CARGO, as_cargo},
    {LOG_VOYAGE, as_voyage},     {LOG_NOTE, as_note},           {LOG_POSITION, as_position},
    {LOG_LATITUDE, as_latitude}, {LOG_LONGITUDE, as_longitude}};

/* Our own heading settles it, unless the cells say otherwise or the field is not wanted. */
static bool is_own(const Survey *survey, const Surveyed *column, LogField field, int suitability)
{
    bool is_numeric = LOG_SPEC.fields[field].type == FIELD_NUMBER;
    bool needs_cells = field == LOG_SPEED || field == LOG_ZONE || field == LOG_DATE ||
                       (field == LOG_MODE && survey->rows > 0) ||
                       (field == LOG_SHIP && column->numbers > 0) ||
                       (field == LOG_LOAD && column->filled > 0);
    return is_headed(column, field) &&
           (needs_cells ? suitability > 0 : !is_numeric || 2 * column->numbers >= column->filled);
}

static void choose(Survey *survey, LogField field, Suitability *suits)
{
    Surveyed *best = NULL;
    int most = 0;
    EACH (column, &survey->columns) {
        bool is_anothers = column->heading->role == COLUMN_FIELD && !is_headed(column, field) &&
                           column->heading->index > LOG_DATE && column->heading->index != LOG_HOURS;
        if (column->field != NULL || column->heading->name[0] == '\0' || is_anothers)
            continue;
        int suitability = suits == NULL ? 0 : suits(survey, column);
        suitability += is_own(survey, column, field, suitability) ? OWN_HEADING : 0;
        if (suitability > most) {
            most = suitability;
            best = column;
        }
    }
    if (best != NULL)
        best->field = &LOG_SPEC.fields[field];
}

void draft_fields(Survey *survey)
{
    for (size_t i = 0; i < COUNT(CHOICES); i++)
        choose(survey, CHOICES[i].field, CHOICES[i].suits);
    /* Our own headings would be read even so. */
    EACH (column, &survey->columns)
        if (column->field == NULL && (is_headed(column, LOG_MODE) || is_headed(column, LOG_LOAD) ||
                                      is_headed(column, LOG_HOURS) || is_headed(column, LOG_SHIP)))
            column->field = &LOG_SPEC.fields[LOG_IGNORE];
}

void draft_own_fields(Survey *survey)
{
    EACH (column, &survey->columns) {
        const HeaderColumn *heading = column->heading;
        if ((heading->role != COLUMN_FIELD && heading->role != COLUMN_GRADE) ||
            heading->index == LOG_ZONE)
            continue;
        column->field = &LOG_SPEC.fields[heading->index];
        column->remark = DEFERRED("a heading of ours");
        if (heading->role == COLUMN_GRADE)
            *(heading->index == LOG_FUEL ? &column->grade : &column->stock_grade) = heading->grade;
    }
}

const Surveyed *draft_column_of(const Survey *survey, LogField field)
{
    EACH (column, &survey->columns)
        if (column->field == &LOG_SPEC.fields[field])
            return column;
    return NULL;
}
