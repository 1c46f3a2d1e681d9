/* For drafts alone: the likeliest column for each of a log's fields but the fuel. */
#pragma once

#include "input/document/survey.h"

void draft_fields(Survey *survey);
/* For a whole log under our own headings, which leaves nothing to guess. A zone is left out: it is
 * read without a layout, where its cells are offsets. */
void draft_own_fields(Survey *survey);
/* NULL if the draft gives the field no column. */
const Surveyed *draft_column_of(const Survey *survey, LogField field);
