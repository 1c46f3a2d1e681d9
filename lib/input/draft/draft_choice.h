/* For drafts alone: giving a field to the column that suits it best. */
#pragma once

#include "input/document/survey.h"

/* How well the column suits a field; 0 for not at all. */
typedef int Suitability(const Survey *survey, const Surveyed *column);

/* With NULL for `suits`, only our own heading will do. Returns NULL if no column suits. */
Surveyed *draft_choose(Survey *survey, LogField field, Suitability *suits);
/* The remark for a column that another suits as well. */
const char *draft_doubt(const Survey *survey, const Surveyed *rival);
/* Makes `part` a further column of the field that `first` has, as a time is to its date. */
void draft_join(const Surveyed *first, Surveyed *part);
/* The first, if it has several. NULL if the draft gives the field no column. */
const Surveyed *draft_column_of(const Survey *survey, LogField field);

static inline bool says(const Surveyed *column, Spellings words)
{
    return sense_mentions(&column->sense, words);
}

static inline bool is_headed(const Surveyed *column, LogField field)
{
    return column->heading->role == COLUMN_FIELD && column->heading->index == field;
}

static inline bool has_figures(const Surveyed *column)
{
    return column->nonzero > 0 && 10 * column->numbers >= 9 * column->filled &&
           (column->sense.flags & (SENSE_BURNT | SENSE_GRADE)) == 0;
}

#define RUNNING_TOTAL SPELT("in a heading", "cumul*|accum*|since dep*|since start|so far|to date")
