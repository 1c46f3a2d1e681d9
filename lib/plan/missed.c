#include "plan/missed.h"

#include "method/legs.h"
#include "method/standard/app2_speeds.h"
#include "method/standard/app8_curve.h"
#include "plan/arrival.h"

/* Returns the tonnes missed, or 0. */
static double consider(Books *books, const Leg *passage, const Leg *waiting, bool is_by_due_time)
{
    Month month = month_of(waiting->start);
    Terms terms;
    if (!period_holds(books->period, month) ||
        !registry_terms(books->registry, passage->ship, month, &terms))
        return 0;
    Missed missed = {*passage, *waiting, is_by_due_time,
                     .speed_kn = passage->miles / passage->hours};
    double just_in_time_kn = passage->miles / (passage->hours + waiting->hours);
    missed.advised_kn = speed_above_zones(
        terms.series->avoid, fmax(just_in_time_kn, minimum_speed(terms.series, passage->load)));
    Curve curve = terms.curves[passage->load];
    missed.saving_t = passage->miles * (app8_fuel_per_mile(curve, missed.speed_kn) -
                                        app8_fuel_per_mile(curve, missed.advised_kn));
    if (is_by_due_time)
        missed.saving_t = slowing_saves_t(&terms, passage->load, passage->miles, missed.speed_kn,
                                          missed.advised_kn);
    missed.price = period_ends_year(books->period) ? books->year_price.price
                                                   : books_closing(books, month)->price;
    missed.money = missed.saving_t * missed.price;
    if (!speed_is_below(missed.advised_kn, missed.speed_kn) || missed.saving_t <= 0 ||
        (is_by_due_time &&
         !speed_is_below(missed.advised_kn, assigned_speed(terms.series, passage->load))))
        return 0;
    LIST_ADD(&books->missed, missed);
    return missed.saving_t;
}

static int largest_first(const void *left, const void *right)
{
    const Missed *a = left;
    const Missed *b = right;
    int order = COMPARE(figure_or(b->saving_t, 0), figure_or(a->saving_t, 0));
    if (order == 0)
        order = COMPARE(a->passage.ship, b->passage.ship);
    return order != 0 ? order : COMPARE(a->passage.start, b->passage.start);
}

/* Joins the pieces that month ends have cut, and steps `next` over them. */
static Leg whole_leg(const Legs *legs, size_t *next)
{
    Leg leg = legs->items[(*next)++];
    while (*next < legs->count && leg_continues(&leg, &legs->items[*next]))
        leg_extend(&leg, &legs->items[(*next)++]);
    return leg;
}

/* A listed passage's steaming at full speed, and the waiting that it led to. */
typedef struct {
    Leg full;
    double waiting_h;
    double waiting_before_arrival_h;
} FullSpeedRun;

static void add_full_speed(FullSpeedRun *run, const Leg *leg, double share)
{
    Leg part = *leg;
    part.hours *= share;
    part.miles *= share;
    if (run->full.hours == 0)
        run->full = part;
    else
        leg_extend(&run->full, &part);
}

/* The waiting may come before the arrival or after it. Either way it is time in hand, counted once.
 * The reserve of App. 1 is not. */
static void consider_passage(Books *books, PassageResult *result, const FullSpeedRun *run)
{
    const Passage *passage = &result->passage;
    double reserve_h = figure_or(passage->reserve_h,
                                 RESERVE_SHARE * hours_between(passage->departed, passage->due));
    Leg in_hand = run->full;
    in_hand.start = LARGER(passage->arrived - !passage->has_only_dates, passage->departed);
    in_hand.hours = fmax(run->waiting_h, hours_between(passage_end(passage), passage->due) -
                                             reserve_h + run->waiting_before_arrival_h);
    if (run->full.hours > 0 && in_hand.hours > 0)
        result->missed_t += consider(books, &run->full, &in_hand, true);
}

/* Adds the leg to the passages that it is part of. Returns the last of them, or NULL. */
static PassageResult *place_leg(Books *books, const Leg *leg, FullSpeedRun *hurries, size_t *first)
{
    PassageResults *results = &books->passages;
    PassageResult *last = NULL;
    while (*first < results->count &&
           (results->items[*first].passage.ship < leg->ship ||
            (results->items[*first].passage.ship == leg->ship &&
             passage_end(&results->items[*first].passage) <= leg->start)))
        ++*first;
    for (size_t i = *first; i < results->count && results->items[i].passage.ship == leg->ship &&
                            results->items[i].passage.departed < leg->end;
         i++) {
        last = &results->items[i];
        add_full_speed(&hurries[i], leg, passage_share_of(&last->passage, leg->start, leg->end));
    }
    return last;
}

static void consider_waiting(Books *books, const Leg *full, const Leg *waiting,
                             PassageResult *result, FullSpeedRun *hurries)
{
    if (result != NULL && full->end > passage_end(&result->passage) + DAY)
        result = NULL; /* it went on to a passage that is not listed */
    if (result == NULL || result->passage.due == NO_TIME) {
        double missed_t = consider(books, full, waiting, false);
        if (result != NULL)
            result->missed_t += missed_t;
        return;
    }
    FullSpeedRun *run = &hurries[result - books->passages.items];
    run->waiting_h += waiting->hours;
    run->waiting_before_arrival_h +=
        waiting->hours * passage_share_of(&result->passage, waiting->start, waiting->end);
}

void missed_work_out(Books *books, const Legs *legs)
{
    FullSpeedRun *hurries = memory_new(books->passages.count, sizeof *hurries);
    Leg before = {.ship = NO_SHIP};
    PassageResult *result = NULL; /* of the leg before */
    for (size_t next = 0, first_passage = 0; next < legs->count;) {
        Leg leg = whole_leg(legs, &next);
        if (before.ship == leg.ship && before.activity == ACTIVITY_FULL &&
            leg.activity == ACTIVITY_WAITING && before.end == leg.start)
            consider_waiting(books, &before, &leg, result, hurries);
        result =
            leg.activity == ACTIVITY_FULL ? place_leg(books, &leg, hurries, &first_passage) : NULL;
        before = leg;
    }
    EACH (each, &books->passages)
        if (each->passage.due != NO_TIME)
            consider_passage(books, each, &hurries[each - books->passages.items]);
    free(hurries);
    LIST_SORT(&books->missed, largest_first);
}
