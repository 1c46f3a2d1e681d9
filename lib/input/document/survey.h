/* For drafts alone: a strange table's header, and what the cells of each column are like. */
#pragma once

#include "input/cell/sense.h"
#include "input/document/rulebook.h"

#define TIME_WORDS SPELT("in a heading", "date*|time|start*|end|utc")

typedef struct Surveyed {
    const HeaderColumn *heading;
    HeadingMeaning sense;
    const char *example;
    LIST(double) figures;   /* by row; empty where it has none */
    LIST(double) moments_h; /* the same, of its dates and times of day */
    size_t filled;
    size_t numbers;
    size_t nonzero;
    size_t dates;
    size_t times; /* of day, alone or with a date */
    size_t ships;
    size_t grades;
    size_t positions;
    size_t later; /* dates that are after the one above */
    size_t earlier;
    Time first_time;
    Time last_time;
    double sum;
    double most;
    Texts words; /* its different texts, if they are few */
    bool has_many_words;
    /* What the draft makes of it. */
    const Field *field; /* NULL while it is not read */
    const char *remark; /* a deferred message: why, or why not; may be NULL */
    size_t grade;       /* of a column of fuel burnt that is read; else NOT_FOUND */
    size_t stock_grade; /* the same, of a stock or a delivery */
    const struct Surveyed *grade_column; /* that gives its grade row by row; or NULL */
    const struct Surveyed *continues;    /* the field's first column, if this is a further one */
    const char *unit;                    /* of time, where the heading would not give it; or NULL */
} Surveyed;

typedef struct {
    TableHeader header;
    int header_rows; /* as a layout counts them */
    LIST(Surveyed) columns;
    size_t rows;
    DateStyle dates;
    Time first_time; /* in the file's order, by the column whose dates advance most */
    Time last_time;
    double power_kw; /* built; empty unless its cells name just one ship */
    Arena *arena;
} Survey;

/* The rows of words just above the first row of data. No rows if the page has none of that. */
TableHeader survey_guess_header(const PageTop *top, Arena *arena);
/* Fills a zeroed survey, from all the sheets that have the likeliest header. */
void survey_take(Survey *survey, Source *source, const Registry *registry);
void survey_free(Survey *survey);

/* It mostly falls, by a small part of itself: a stock, or the miles to go. */
bool survey_runs_down(const Survey *survey, const Surveyed *column);
/* It only rises: a counter. */
bool survey_runs_up(const Survey *survey, const Surveyed *column);
/* The column by whose figure it grows in most rows, as a running total does; or, with a direction
 * of -1, falls, as a stock does. NULL if there is none. */
const Surveyed *survey_moves_by(const Survey *survey, const Surveyed *column, double direction);
/* The most rows in which its dates move one way. */
size_t survey_advances(const Surveyed *column);
/* Whether it is the sum of the parts in nearly every row. */
bool survey_is_sum(const Survey *survey, const Surveyed *total, Surveyed *const *parts,
                   size_t count);
/* Whether the stock falls by what is read as burnt of that grade, in most rows. */
bool survey_balances(const Survey *survey, const Surveyed *stock, size_t grade);
