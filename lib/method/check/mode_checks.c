#include "method/check/mode_checks.h"

#include "method/check/doubt_kinds.h"
#include "method/check/expected.h"
#include "method/check/logged_days.h"
#include "method/check/medians.h"

#define UNEASED_SHARE 0.97 /* of the fuel an hour at full speed */
#define FEWEST_COMPARED_H 72.0

/* A row whose figures are in doubt already is asked about once, and is no evidence against the rest
 * of its mode. */
static bool is_judged(const Doubts *doubts, const Mode *mode, size_t place)
{
    const Stretch *stretch = &doubts->facts->log->items[place];
    if (!stretch_is_economy(stretch) || stretch->start < mode->start || stretch->end > mode->end)
        return false;
    EACH (row, &doubts->rows) {
        FindingCode code = doubts->list.items[row->doubt].code;
        if (row->stretch == place &&
            (code == FINDING_ECONOMY_FUEL || doubt_kind(code)->explains_power))
            return false;
    }
    return true;
}

static void check_mode(Doubts *doubts, const Mode *mode, double full_t_an_hour,
                       double full_t_per_mile)
{
    const MonthFacts *facts = doubts->facts;
    LIST(size_t) places = {0};
    LogTotals sum = {0};
    for (size_t i = 0; i < facts->log->count; i++) {
        const Stretch *stretch = &facts->log->items[i];
        if (!is_judged(doubts, mode, i))
            continue;
        LIST_ADD(&places, i);
        sum.hours += stretch->underway_h;
        sum.miles += stretch_miles(stretch);
        sum.fuel_t += stretch_standard_t(stretch, facts->terms.registry) -
                      expected_standing_t(stretch, facts->terms.series);
    }
    bool is_uneased = sum.fuel_t >= UNEASED_SHARE * full_t_an_hour * sum.hours &&
                      sum.fuel_t >= full_t_per_mile * sum.miles;
    for (size_t i = 0; is_uneased && i < places.count; i++) {
        Finding finding =
            entry_finding(facts, facts->log->items[places.items[i]].entry, FINDING_ECONOMY_FUEL);
        finding.mismatch = (Mismatch){24 * sum.fuel_t / sum.hours, 24 * full_t_an_hour};
        doubts_add(doubts, finding, (DoubtedRow){places.items[i], .continues_run = i > 0});
    }
    LIST_FREE(&places);
}

void mode_check(Doubts *doubts)
{
    size_t known = doubts->rows.count;
    LoggedMonths year = logged_year(doubts);
    for (Load load = LOAD_LADEN; load < LOAD_UNSTATED; load++) {
        if (doubts->result->account.from_statement ||
            doubts->result->account.economy_h[load] == 0 ||
            logged_hours(&year, ACTIVITY_FULL, load) < FEWEST_COMPARED_H)
            continue;
        double t_an_hour = logged_median(&year, ACTIVITY_FULL, load, day_t_an_hour);
        double t_per_mile = logged_median(&year, ACTIVITY_FULL, load, day_t_per_mile);
        EACH (mode, &doubts->result->modes)
            if (mode->load == load && mode->verdict == MODE_COUNTED)
                check_mode(doubts, mode, t_an_hour, t_per_mile);
    }
    LIST_FREE(&year);
    if (doubts->rows.count > known)
        logged_days_list(doubts);
}
