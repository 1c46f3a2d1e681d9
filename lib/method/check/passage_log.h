/* What a ship's log says of one of the office's passages. Wherever the rows leave it open, they are
 * read in the ship's favour. */
#pragma once

#include "model/month_facts.h"

typedef struct {
    LIST(const Entry *) economy_rows; /* that are this passage's */
    double economy_h;
    double economy_miles;
    double underway_h;     /* that are surely its own */
    double pilotage_h;     /* manoeuvres and reduced speed that adjoin it, and may be its own */
    double pilotage_miles; /* not in `miles` */
    double miles;
    double gap_h; /* of the passage, that the log lacks */
} PassageLog;

/* `passage` is one of the facts', and has arrived. The caller frees the list. */
PassageLog passage_log_of(const MonthFacts *facts, const Passage *passage);
/* The earliest time at which the log can have covered the distance, or stopped within `slack` of
 * it, which is a share. A gap is given the best speed. NO_TIME if it has not by the next departure.
 */
Time passage_log_arrival(const MonthFacts *facts, const Passage *passage, double slack);
