/* A month's log, boiled down to the days that later months and the norms are judged by. */
#pragma once

#include "method/check/doubts.h"

/* Sets the result's logged month, by the doubts raised so far. */
void logged_days_list(const Doubts *doubts);
/* That month and the earlier ones that are judged with it. The caller frees the list. */
LoggedMonths logged_year(const Doubts *doubts);
