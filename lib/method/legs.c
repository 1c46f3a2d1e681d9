#include "method/legs.h"

#include "base/text.h"

bool leg_continues(const Leg *leg, const Leg *next)
{
    if (leg->ship != next->ship || leg->activity != next->activity || leg->end != next->start)
        return false;
    return leg->activity == ACTIVITY_WAITING ||
           (leg->load == next->load && text_is(leg->voyage, next->voyage));
}

void leg_extend(Leg *leg, const Leg *next)
{
    leg->end = next->end;
    leg->hours += next->hours;
    leg->miles += next->miles;
    leg_take_lines(leg, next);
}

static Leg leg_of(const MonthFacts *facts, const Stretch *stretch, Time start)
{
    const Entry *entry = stretch->entry;
    Load load = entry_load(entry, &facts->terms);
    return (Leg){.ship = facts->ship,
                 .activity = entry->activity,
                 .start = start,
                 .end = stretch->end,
                 .load = load == LOAD_UNSTATED ? LOAD_LADEN : load,
                 .hours = entry->activity == ACTIVITY_FULL ? stretch->underway_h : stretch->port_h,
                 .miles = stretch_miles(stretch),
                 .voyage = entry->voyage,
                 .file = entry->header.parsed->path,
                 .line = entry->header.line,
                 .last_line = entry->header.line};
}

static bool ends_in_waiting(const Leg *leg, const Leg *next)
{
    return leg->activity == ACTIVITY_FULL && next->activity == ACTIVITY_WAITING &&
           leg->end == next->start;
}

static bool is_in_a_passage(const MonthFacts *facts, const Leg *leg)
{
    EACH (passage, &facts->passages)
        if (passage->arrived != NO_TIME && passage_share_of(passage, leg->start, leg->end) > 0)
            return true;
    return false;
}

void legs_find(const MonthFacts *facts, Legs *legs)
{
    Legs all = {0};
    Time start = 0; /* manoeuvring to the anchorage does not part a passage from its waiting */
    const Stretch *before = NULL;
    EACH (stretch, facts->log) {
        Activity activity = stretch->entry->activity;
        bool after_manoeuvre = before != NULL && before->entry->activity == ACTIVITY_MANOEUVRE &&
                               before->end == stretch->start;
        if (!after_manoeuvre || activity == ACTIVITY_FULL)
            start = stretch->start;
        before = stretch;
        if (activity != ACTIVITY_WAITING && (activity != ACTIVITY_FULL || stretch->underway_h == 0))
            continue;
        Leg leg = leg_of(facts, stretch, start);
        if (all.count > 0 && leg_continues(LIST_LAST(&all), &leg))
            leg_extend(LIST_LAST(&all), &leg);
        else
            LIST_ADD(&all, leg);
    }
    EACH (leg, &all) {
        bool wanted = leg->activity == ACTIVITY_FULL
                          ? leg->end == month_start(facts->month + 1) ||
                                is_in_a_passage(facts, leg) ||
                                (leg != LIST_LAST(&all) && ends_in_waiting(leg, leg + 1))
                          : leg->start == month_start(facts->month) ||
                                (leg != all.items && ends_in_waiting(leg - 1, leg));
        if (wanted)
            LIST_ADD(legs, *leg);
    }
    LIST_FREE(&all);
}
