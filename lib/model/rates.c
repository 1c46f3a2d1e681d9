#include "model/rates.h"

#include "base/text.h"

static bool are_for_one_post(const Rate *a, const Rate *b)
{
    return a->level == b->level && text_is(a->position, b->position);
}

bool rates_are_in_succession(const Rate *a, const Rate *b)
{
    return are_for_one_post(a, b) && text_is(a->ship, b->ship) && text_is(a->series, b->series) &&
           text_is(a->group, b->group);
}

void rates_in_force(const Registry *edition, Month month, Rates *rates)
{
    EACH (rate, &edition->rates) {
        bool holds = rate->from <= month && !is_empty(rate->percent);
        EACH (later, &edition->rates)
            holds = holds && !(later->from > rate->from && later->from <= month &&
                               rates_are_in_succession(later, rate));
        if (holds)
            LIST_ADD(rates, *rate);
    }
}

static int narrowness(const Rate *rate)
{
    return 4 * (rate->ship[0] != '\0') + 2 * (rate->series[0] != '\0') + (rate->group[0] != '\0');
}

static bool fits(const Rate *rate, const Registry *today, const Posting *where)
{
    return (rate->ship[0] == '\0' ||
            registry_find_ship(today, rate->ship) == registry_find_ship(today, where->ship)) &&
           (rate->series[0] == '\0' || text_is(rate->series, where->series)) &&
           (rate->group[0] == '\0' || text_is(registry_group_name(today, rate->group),
                                              registry_group_name(today, where->group)));
}

bool rate_applies(const Rates *rates, const Rate *rate, const Registry *today, const Posting *where)
{
    if (!fits(rate, today, where))
        return false;
    EACH (other, rates)
        if (narrowness(other) > narrowness(rate) && are_for_one_post(other, rate) &&
            fits(other, today, where))
            return false;
    return true;
}
