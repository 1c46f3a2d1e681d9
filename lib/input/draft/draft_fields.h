/* For drafts alone: the likeliest column for each of a log's fields but the fuel. */
#pragma once

#include "input/draft/draft_choice.h"

void draft_fields(Survey *survey);
/* For a whole log under our own headings, which leaves nothing to guess. A zone is left out: it is
 * read without a layout, where its cells are offsets. */
void draft_own_fields(Survey *survey);
