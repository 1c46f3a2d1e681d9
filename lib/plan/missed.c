#include "plan/missed.h"

#include "method/legs.h"
#include "method/standard/app2_speeds.h"
#include "method/standard/app8_curve.h"

static void consider(Books *books, const Leg *passage, const Leg *waiting)
{
    Month month = month_of(waiting->start);
    Terms terms;
    if (!period_holds(books->period, month) ||
        !registry_terms(books->registry, passage->ship, month, &terms))
        return;
    Missed missed = {*passage, *waiting, .speed_kn = passage->miles / passage->hours};
    double just_in_time_kn = passage->miles / (passage->hours + waiting->hours);
    missed.advised_kn = speed_above_zones(
        terms.series->avoid, fmax(just_in_time_kn, minimum_speed(terms.series, passage->load)));
    Curve curve = terms.curves[passage->load];
    missed.saving_t = passage->miles * (app8_fuel_per_mile(curve, missed.speed_kn) -
                                        app8_fuel_per_mile(curve, missed.advised_kn));
    missed.price = period_ends_year(books->period) ? books->year_price.price
                                                   : books_closing(books, month)->price;
    missed.money = missed.saving_t * missed.price;
    if (speed_is_below(missed.advised_kn, missed.speed_kn) && !(missed.saving_t <= 0))
        LIST_ADD(&books->missed, missed);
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

void missed_work_out(Books *books, const Legs *legs)
{
    Leg before = {.ship = NO_SHIP};
    for (size_t next = 0; next < legs->count;) {
        Leg leg = whole_leg(legs, &next);
        if (before.ship == leg.ship && before.activity == ACTIVITY_FULL &&
            leg.activity == ACTIVITY_WAITING && before.end == leg.start)
            consider(books, &before, &leg);
        before = leg;
    }
    LIST_SORT(&books->missed, largest_first);
}
