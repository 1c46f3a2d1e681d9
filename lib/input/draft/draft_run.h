/* For drafts alone: the columns of the day's run, which must agree: miles, hours, speed, power. */
#pragma once

#include "input/draft/draft_choice.h"

/* Needs the draft's times. */
void draft_run(Survey *survey);
