#include "method/check/passage_log.h"

#include "method/check/log_checks.h"

#define SHORTEST_CALL_H 1.0

/* A run of the wider log. */
typedef struct {
    const Stretch *first;
    const Stretch *last;
} Run;

static double overlap_h(Time start, Time end, Time other_start, Time other_end)
{
    return fmax(0, hours_between(LARGER(start, other_start), SMALLER(end, other_end)));
}

/* A row that has only a date may be any part of its day. */
static double hours_within(const Stretch *stretch, Time start, Time end)
{
    const RowHeader *header = &stretch->entry->header;
    return header->form == FORM_DAY ? overlap_h(header->at, header->at + DAY, start, end)
                                    : overlap_h(stretch->start, stretch->end, start, end);
}

/* A view of the passages that can overlap the wider log, and of the next one, whose departure may
 * end the last of them. Every row is set against each, so years of them would be slow. */
static Passages passages_around(const MonthFacts *facts)
{
    Passage *first = facts->passages.items;
    Passage *last = LIST_LAST(&facts->passages);
    while (first < last && (first->arrived != NO_TIME ? passage_end(first) : first[1].departed) <=
                               facts->wider_log->items[0].start - DAY)
        first++;
    while (last > first && last[-1].departed >= LIST_LAST(facts->wider_log)->end + DAY)
        last--;
    return (Passages){first, (size_t)(last - first) + 1, 0};
}

/* One that has no arrival lasts until the next departs. */
static double hours_in_others(const MonthFacts *facts, const Passage *own, const Stretch *stretch)
{
    double hours = 0;
    EACH (other, &facts->passages) {
        Time end = other->arrived != NO_TIME              ? passage_end(other)
                   : other != LIST_LAST(&facts->passages) ? other[1].departed
                                                          : stretch->end;
        if (other != own && other->departed < stretch->end + DAY && end > stretch->start - DAY)
            hours += hours_within(stretch, other->departed, end);
    }
    return hours;
}

/* Follows the steaming past the passage's end, or with a step of -1 past its start, to the first
 * call in port, gap or other passage. NULL if there is none within LONGEST_OVERRUN. */
static const Stretch *follow(const MonthFacts *facts, const Passage *passage, const Stretch *edge,
                             int step)
{
    const Timeline *log = facts->wider_log;
    while (edge != (step > 0 ? LIST_LAST(log) : log->items) && edge->underway_h > 0 &&
           edge->port_h <= SHORTEST_CALL_H) {
        const Stretch *next = edge + step;
        Time gap = step > 0 ? next->start - edge->end : edge->start - next->end;
        if (next->underway_h == 0 || gap > CLOCK_CHANGE ||
            hours_in_others(facts, passage, next) >= next->underway_h)
            break;
        if (next->end > passage_end(passage) + LONGEST_OVERRUN ||
            next->start < passage->departed - LONGEST_OVERRUN)
            return NULL;
        edge = next;
    }
    return edge;
}

static Run rows_within(const Timeline *log, const Passage *passage)
{
    Run run = {0};
    EACH (stretch, log) {
        if (hours_within(stretch, passage->departed, passage_end(passage)) > 0) {
            run.first = run.first != NULL ? run.first : stretch;
            run.last = stretch;
        }
    }
    return run;
}

/* `may_overrun` says that its steaming outside the passage is this passage's, unless it is
 * another's that is listed. Pilotage at reduced speed is not: it may lie outside the office's
 * times. */
static void add_stretch(PassageLog *sums, const MonthFacts *facts, const Passage *passage,
                        const Stretch *stretch, bool may_overrun)
{
    double inside_h = hours_within(stretch, passage->departed, passage_end(passage));
    double others_h = hours_in_others(facts, passage, stretch);
    double hours = stretch->underway_h;
    bool is_at_sea =
        stretch->entry->activity == ACTIVITY_FULL || stretch->entry->activity == ACTIVITY_ECONOMY;
    double least_h = fmax(0, hours - others_h);
    double own_h = may_overrun && is_at_sea
                       ? fmax(0, least_h - stretch->entry->manoeuvre_h)
                       : fmax(0, fmin(least_h, hours - (stretch_span_h(stretch) - inside_h)));
    double share = hours == 0 || others_h == 0 ? 1 : fmin(1, fmax(least_h, inside_h) / hours);
    sums->underway_h += own_h;
    sums->pilotage_h += may_overrun ? least_h - own_h : 0;
    /* Such a row is a doubt of its own. It counts as a gap, or its miles would be charged twice. */
    bool has_miles = !log_doubts_miles(stretch, facts);
    if (has_miles) {
        double outside = is_at_sea || hours == 0 ? 0 : fmax(0, share - inside_h / hours);
        sums->miles += (share - outside) * stretch_miles(stretch);
        sums->pilotage_miles += outside * stretch_miles(stretch);
        sums->gap_h -=
            overlap_h(stretch->start, stretch->end, passage->departed, passage_end(passage));
    }
    if (stretch_is_economy(stretch) &&
        (2 * own_h > stretch_steaming_h(stretch) || inside_h > fmax(others_h, hours / 2))) {
        LIST_ADD(&sums->economy_rows, stretch->entry);
        sums->economy_h += stretch_steaming_h(stretch);
        sums->economy_miles += has_miles ? stretch_miles(stretch) : 0;
    }
}

PassageLog passage_log_of(const MonthFacts *facts, const Passage *passage)
{
    PassageLog sums = {.gap_h = hours_between(passage->departed, passage_end(passage))};
    Run within = rows_within(facts->wider_log, passage);
    if (within.first == NULL)
        return sums;
    MonthFacts near = *facts;
    near.passages = passages_around(facts);
    Run whole = {follow(&near, passage, within.first, -1), follow(&near, passage, within.last, 1)};
    const Stretch *last = whole.last != NULL ? whole.last : within.last;
    for (const Stretch *stretch = whole.first != NULL ? whole.first : within.first; stretch <= last;
         stretch++)
        add_stretch(&sums, &near, passage, stretch,
                    (whole.first != NULL || stretch->start >= passage->departed) &&
                        (whole.last != NULL || stretch->end <= passage_end(passage)));
    return sums;
}

Time passage_log_arrival(const MonthFacts *facts, const Passage *passage, double slack)
{
    const double *technical_kn = facts->terms.series->speed_kn;
    double best_kn = fmax(technical_kn[LOAD_LADEN], technical_kn[LOAD_BALLAST]);
    Time limit = passage->departed + LONGEST_PASSAGE_DAYS * DAY;
    EACH (other, &facts->passages)
        limit = other->departed > passage->departed ? SMALLER(limit, other->departed + DAY) : limit;
    double left = passage->distance;
    Time reached = passage->departed;
    EACH (stretch, facts->wider_log) {
        if (stretch->end <= reached || reached >= limit || log_doubts_miles(stretch, facts))
            continue;
        Time resumed = LARGER(reached, stretch->start);
        double gap_miles = best_kn * hours_between(reached, resumed);
        if (left <= gap_miles || (stretch->underway_h == 0 && left <= slack * passage->distance)) {
            reached += left <= gap_miles ? hours_to_time(left / best_kn) : 0;
            left = 0;
            break;
        }
        left -= gap_miles;
        double hours = fmin(stretch->underway_h, hours_between(resumed, stretch->end));
        double miles = hours > 0 ? stretch_miles(stretch) * hours / stretch->underway_h : 0;
        reached = stretch->end;
        if (miles >= left) {
            reached = stretch->entry->header.form == FORM_DAY
                          ? stretch->entry->header.at
                          : resumed + hours_to_time(hours * left / miles);
            left = 0;
            break;
        }
        left -= miles;
    }
    return left > 0                  ? NO_TIME
           : passage->has_only_dates ? day_start(reached)
                                     : reached - reached % MINUTE;
}
