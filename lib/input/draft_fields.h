/* For drafts alone: the likeliest column for each of a log's fields but the fuel. */
#pragma once

#include "input/draft_survey.h"

void draft_fields(Survey *survey);
/* NULL if the draft gives the field no column. */
const Surveyed *draft_column_of(const Survey *survey, LogField field);
