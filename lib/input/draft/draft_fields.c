#include "input/draft/draft_fields.h"

#include "base/text.h"
#include "input/cell/position.h"
#include "input/draft/draft_run.h"

#define START_WORDS SPELT("in a heading", "start*|begin*|from|commenc*")
#define END_WORDS SPELT("in a heading", "end*|till|until|to|finish*")
#define LATITUDE SPELT("in a heading", "lat|latitude")
#define LONGITUDE SPELT("in a heading", "lon|long|longitude")

static bool is_mostly(const Survey *survey, size_t count)
{
    return count > 0 && 5 * count >= 4 * survey->rows;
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

static bool has_hemispheres(const Survey *survey, const Surveyed *column, LogField field)
{
    EACH (word, &column->words) {
        const char *angle = arena_format(survey->arena, "1 %s", *word);
        if (strpbrk(*word, "0123456789") != NULL ||
            !position_is_known(field == LOG_LATITUDE ? position_parse_parts(angle, "1")
                                                     : position_parse_parts("1", angle)))
            return false;
    }
    return column->filled > 0 && column->numbers == 0;
}

/* The degrees may have their minutes and their hemisphere beside them. A form with a second
 * position is left to the user. */
static void choose_coordinate(Survey *survey, LogField field, Spellings words)
{
    Surveyed *columns = survey->columns.items;
    Surveyed *end = columns + survey->columns.count;
    Surveyed *first = columns;
    while (first < end &&
           (!says(first, words) || first->field != NULL || has_hemispheres(survey, first, field)))
        first++;
    if (first == end)
        return;
    Surveyed *next = first + 1;
    while (next < end && next->field == NULL && next->numbers > 0 && next->most < 60 &&
           says(next, SPELT("in a heading", "min|mins|minute*|sec|second*")) &&
           !says(next, field == LOG_LATITUDE ? LONGITUDE : LATITUDE))
        next++;
    bool has_letter = next < end && next->field == NULL && has_hemispheres(survey, next, field);
    for (const Surveyed *other = next + has_letter; other < end; other++)
        if (says(other, words) && !is_headed(first, field))
            return;
    first->field = &LOG_SPEC.fields[field];
    for (Surveyed *part = first + 1; part < next + has_letter; part++)
        draft_join(first, part);
    if (!has_letter && first > columns && first[-1].field == NULL &&
        has_hemispheres(survey, first - 1, field))
        draft_join(first, first - 1);
}

/* An end of the row may have a date of its own, with the time of day in another column. */
static void choose_instant(Survey *survey, LogField field, Suitability *suits, Spellings words)
{
    Surveyed *date = NULL;
    Surveyed *clock = NULL;
    EACH (column, &survey->columns)
        if (date == NULL && column->field == NULL && column->times == 0 && says(column, words) &&
            as_moment(survey, column) > 0)
            date = column;
    EACH (column, &survey->columns)
        if (date != NULL && column->field == NULL && as_time_of_day(survey, column) > 0 &&
            (says(column, words) ||
             (clock == NULL && column == date + 1 && !says(column, END_WORDS))))
            clock = column;
    if (clock == NULL) {
        draft_choose(survey, field, suits);
        return;
    }
    date->field = &LOG_SPEC.fields[field];
    draft_join(date, clock);
}

/* In this order, since some look at earlier choices. */
void draft_fields(Survey *survey)
{
    draft_choose(survey, LOG_SHIP, as_ship);
    choose_instant(survey, LOG_START, as_start, START_WORDS);
    choose_instant(survey, LOG_END, as_end, END_WORDS);
    draft_choose(survey, LOG_DATE, as_date);
    draft_choose(survey, LOG_ZONE, as_zone);
    draft_choose(survey, LOG_MODE, as_mode);
    draft_choose(survey, LOG_LOAD, as_load);
    draft_choose(survey, LOG_POSITION, as_position);
    choose_coordinate(survey, LOG_LATITUDE, LATITUDE);
    choose_coordinate(survey, LOG_LONGITUDE, LONGITUDE);
    draft_run(survey);
    draft_choose(survey, LOG_CARGO, as_cargo);
    draft_choose(survey, LOG_VOYAGE, as_voyage);
    draft_choose(survey, LOG_NOTE, as_note);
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
