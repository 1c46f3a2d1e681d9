/* For drafts alone: which columns are fuel burnt, which are its totals, and which its stocks. */
#pragma once

#include "input/document/survey.h"

void draft_fuel(Survey *survey, const Registry *registry, Arena *arena);
