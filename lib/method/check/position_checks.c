/* Routes bend, so most legs have more miles than the geodesic, and a ratio of sums says little.
 * Quantiles of the legs' own ratios do, and one mistyped position does not move them. */
#include "method/check/position_checks.h"

#include "base/message.h"
#include "method/check/geodesic.h"

#define SHORTEST_LEG_MILES 100.0
#define ECONOMY_LEG_SHARE 0.8
#define LEAST_RATIO 0.99
/* One month's miles through the water may all have had a fair current. */
#define LEAST_RATIO_IN_CURRENT 0.97

/* Each is enough for its quantile to pass over the two legs that one position spoils. */
enum { FEWEST_FOR_MEDIAN = 5, FEWEST_FOR_QUARTILE = 8, FEWEST_IN_THREE_MONTHS = 20 };

typedef struct {
    Month month;
    double ratio; /* of the logged miles to the geodesic */
    bool is_economy;
    bool is_over_ground;
} PositionLeg;

typedef LIST(PositionLeg) PositionLegs;

typedef struct {
    Position from;
    double miles;
    double economy_miles;
    double ground_miles; /* of the rows whose miles are those */
} OpenLeg;

/* A leg ends at the first position that is far enough from its start. */
static void find_legs(const MonthFacts *facts, PositionLegs *legs)
{
    Time first = month_start(facts->month - EARLIER_POSITION_MONTHS);
    Time last = month_start(facts->month + 1);
    OpenLeg open = {0};
    EACH (stretch, facts->wider_log) {
        const Entry *entry = stretch->entry;
        if (stretch->end < first || stretch->end > last)
            continue;
        if (position_is_known(open.from) && stretch->start - stretch[-1].end > CLOCK_CHANGE)
            open.from = (Position){0};
        open.miles += stretch_miles(stretch);
        open.economy_miles += entry->activity == ACTIVITY_ECONOMY ? stretch_miles(stretch) : 0;
        open.ground_miles += entry->ground_miles == entry->miles ? stretch_miles(stretch) : 0;
        if (!position_is_known(entry->position))
            continue;
        bool has_begun = position_is_known(open.from) && open.miles > 0;
        double distance = has_begun ? geodesic_miles(open.from, entry->position) : 0;
        if (distance >= SHORTEST_LEG_MILES)
            LIST_ADD(legs, (PositionLeg){month_of(stretch->end - 1), open.miles / distance,
                                         open.economy_miles >= ECONOMY_LEG_SHARE * open.miles,
                                         open.ground_miles == open.miles});
        if (distance >= SHORTEST_LEG_MILES || !has_begun)
            open = (OpenLeg){.from = entry->position};
    }
}

typedef struct {
    Month first;
    Month last;
    bool only_economy;
    bool only_over_ground;
} LegFilter;

/* Empty if fewer legs are chosen than `fewest`, which is at least 1. */
static double quantile(const PositionLegs *legs, LegFilter choice, double share, size_t fewest)
{
    LIST(double) ratios = {0};
    EACH (leg, legs)
        if (leg->month >= choice.first && leg->month <= choice.last &&
            (leg->is_economy || !choice.only_economy) &&
            (leg->is_over_ground || !choice.only_over_ground))
            LIST_ADD(&ratios, leg->ratio);
    LIST_SORT(&ratios, figure_order);
    double ratio = ratios.count > 0 && ratios.count >= fewest
                       ? ratios.items[(size_t)(share * (double)ratios.count)]
                       : EMPTY;
    LIST_FREE(&ratios);
    return ratio;
}

/* Currents even out over three months, if the ship steamed in each. */
static bool is_short_over_three_months(const PositionLegs *legs, Month month, bool only_economy)
{
    Month first = month - EARLIER_POSITION_MONTHS;
    for (Month each = first; each < month; each++)
        if (is_empty(quantile(legs, (LegFilter){each, each, only_economy}, 0.5, 1)))
            return false;
    return quantile(legs, (LegFilter){first, month, only_economy}, 0.5, FEWEST_IN_THREE_MONTHS) <
           LEAST_RATIO;
}

/* The month's logged miles over the true ones, if they are short; else 1. */
static double short_ratio(const PositionLegs *legs, Month month, bool only_economy)
{
    LegFilter own = {month, month, only_economy};
    double quartile =
        quantile(legs, (LegFilter){month, month, only_economy, true}, 0.25, FEWEST_FOR_QUARTILE);
    if (quartile < LEAST_RATIO)
        return quartile;
    double median = quantile(legs, own, 0.5, FEWEST_FOR_MEDIAN);
    if (median < LEAST_RATIO_IN_CURRENT ||
        (median < LEAST_RATIO && is_short_over_three_months(legs, month, only_economy)))
        return median;
    return 1;
}

static bool lacks_miles_already(const Doubts *doubts, size_t stretch)
{
    EACH (row, &doubts->rows)
        if (row->stretch == stretch && doubts->list.items[row->doubt].code == FINDING_MILES_TOO_FEW)
            return true;
    return false;
}

void position_check(Doubts *doubts)
{
    const MonthFacts *facts = doubts->facts;
    PositionLegs legs = {0};
    if (facts->wider_log != NULL)
        find_legs(facts, &legs);
    /* Only economy legs are worth padding, so they speak for themselves if there are enough. */
    double ratio = short_ratio(&legs, facts->month, true);
    double economy_median =
        quantile(&legs, (LegFilter){facts->month, facts->month, true}, 0.5, FEWEST_FOR_MEDIAN);
    if (ratio == 1 && !(economy_median >= LEAST_RATIO))
        ratio = short_ratio(&legs, facts->month, false);
    bool in_run = false;
    for (size_t i = 0; i < facts->log->count && ratio < 1; i++) {
        const Stretch *stretch = &facts->log->items[i];
        if (!stretch_is_economy(stretch) || lacks_miles_already(doubts, i))
            continue;
        Finding finding = entry_finding(facts, stretch->entry, FINDING_MILES_TOO_FEW);
        finding.first_figure = 100 * (1 - ratio);
        finding.text = DEFERRED("the log's own positions");
        doubts_add(doubts, finding, (DoubtedRow){i, 1 / ratio, .continues_run = in_run});
        in_run = true;
    }
    LIST_FREE(&legs);
}
