#include "plan/orders.h"

#include "method/standard/app2_speeds.h"
#include "model/month_facts.h"
#include "plan/arrival.h"

/* A daily report may be a day late. */
#define OLDEST_LOG (48 * HOUR)
#define PRESENT_SPEED_H 12.0
/* Of the distance. A ship that is in port with less than this to go has arrived. */
#define NEARLY_THERE 0.05

/* What the log says of the passage so far. */
typedef struct {
    double miles;
    double underway_h;
    double gap_h;
    const Stretch *last;          /* or NULL */
    const Stretch *last_steaming; /* or NULL */
} Progress;

static bool is_steaming(const Stretch *stretch)
{
    return stretch->underway_h > 0 && stretch->entry->activity != ACTIVITY_MANOEUVRE &&
           stretch_miles(stretch) > 0;
}

static Progress progress_of(const Passage *passage, const Timeline *log)
{
    Progress progress = {0};
    EACH (stretch, log) {
        if (stretch->end <= passage->departed)
            continue;
        /* A report that spans the departure did its steaming after it. */
        double share =
            stretch->start < passage->departed && stretch->underway_h > 0
                ? fmin(1, hours_between(passage->departed, stretch->end) / stretch->underway_h)
                : 1;
        Time before = progress.last != NULL ? progress.last->end : passage->departed;
        progress.gap_h +=
            stretch->start - before > CLOCK_CHANGE ? hours_between(before, stretch->start) : 0;
        progress.miles += share * stretch_miles(stretch);
        progress.underway_h += share * stretch->underway_h;
        progress.last = stretch;
        progress.last_steaming = is_steaming(stretch) ? stretch : progress.last_steaming;
    }
    return progress;
}

/* Over the last rows of one mode, since a short row's speed is mostly rounding. */
static double present_speed(const Timeline *log, const Stretch *last)
{
    double miles = 0;
    double hours = 0;
    for (size_t i = (size_t)(last - log->items) + 1; i-- > 0 && hours < PRESENT_SPEED_H;) {
        const Stretch *stretch = &log->items[i];
        if (!is_steaming(stretch) || stretch->entry->activity != last->entry->activity)
            break;
        miles += stretch_miles(stretch);
        hours += stretch_steaming_h(stretch);
    }
    return miles / hours;
}

static Load load_of(const Passage *passage, const Progress *progress, const Terms *terms)
{
    Load load = !is_empty(passage->cargo_t) ? cargo_load(passage->cargo_t, terms)
                : progress->last_steaming != NULL
                    ? entry_load(progress->last_steaming->entry, terms)
                    : LOAD_UNSTATED;
    return load == LOAD_UNSTATED ? LOAD_LADEN : load;
}

/* No more than the technical speed is ordered, even if that is too slow. */
static void advise(SpeedOrder *order, const Terms *terms, Load load, Time from)
{
    const Passage *passage = &order->passage;
    double allowed_h = hours_between(from, passage->due);
    double fastest_kn = terms->series->speed_kn[load];
    order->speed_kn = fastest_kn;
    order->advice = ADVICE_NO_ECONOMY;
    order->late_at_best_h = fmax(0, order->miles_to_go / fastest_kn - allowed_h);
    if (allowed_h > 0) {
        Arrival arrival =
            arrival_work_out(order->miles_to_go, allowed_h,
                             passage->reserve_h >= allowed_h ? 0 : passage->reserve_h);
        arrival_fit_ship(&arrival, terms, load, EMPTY);
        order->speed_kn = fmin(arrival.speed_kn, fastest_kn);
        order->advice = arrival.advice;
        order->reserve_h = fmax(0, allowed_h - order->miles_to_go / order->speed_kn);
        Arrival just_in_time = arrival_work_out(order->miles_to_go, allowed_h, 0);
        arrival_fit_ship(&just_in_time, terms, load, EMPTY);
        order->just_in_time_kn = fmin(just_in_time.speed_kn, fastest_kn);
    }
    order->saving_t = slowing_saves_t(
        terms, load, order->miles_to_go,
        figure_or(order->present_kn, assigned_speed(terms->series, load)), order->speed_kn);
    order->money = order->saving_t * planning_price(terms->registry, month_of(from));
}

static OrderState state_of(const SpeedOrder *order, const Progress *progress)
{
    if (order->expected != NO_TIME && order->expected > order->passage.due + MINUTE / 2)
        return ORDER_LATE;
    if (progress->last_steaming == NULL)
        return ORDER_PLANNED;
    return progress->last_steaming->entry->activity == ACTIVITY_FULL &&
                   order->advice != ADVICE_NO_ECONOMY &&
                   speed_is_below(order->speed_kn, order->present_kn)
               ? ORDER_TIME_IN_HAND
               : ORDER_ON_TIME;
}

SpeedOrder order_work_out(const Passage *passage, const Timeline *log, const Terms *terms, Time now)
{
    Progress progress = progress_of(passage, log);
    Time from = progress.last != NULL ? progress.last->end : passage->departed;
    double unlogged_miles =
        progress.gap_h * figure_or(figure_ratio(progress.miles, progress.underway_h), 0);
    SpeedOrder order = {*passage,
                        ORDER_NO_DUE_TIME,
                        .log_end = progress.last != NULL ? from : NO_TIME,
                        .is_log_old = now - from > OLDEST_LOG,
                        .gap_h = progress.gap_h,
                        .miles_to_go = fmax(0, passage->distance - progress.miles - unlogged_miles),
                        .present_kn = progress.last_steaming != NULL
                                          ? present_speed(log, progress.last_steaming)
                                          : EMPTY,
                        .expected = NO_TIME,
                        .speed_kn = EMPTY,
                        .reserve_h = EMPTY,
                        .just_in_time_kn = EMPTY,
                        .saving_t = EMPTY,
                        .money = EMPTY};
    bool is_in_port = progress.last != NULL && progress.last->entry->activity == ACTIVITY_PORT;
    if (order.miles_to_go <= (is_in_port ? NEARLY_THERE * passage->distance : 0)) {
        order.state = ORDER_ARRIVAL_MISSING;
        return order;
    }
    if (passage->due != NO_TIME && terms != NULL)
        advise(&order, terms, load_of(passage, &progress, terms), from);
    double hours = order.miles_to_go / figure_or(order.present_kn, order.speed_kn);
    if (!is_empty(hours))
        order.expected = from + hours_to_time(fmin(hours, 24 * 365));
    if (passage->due != NO_TIME)
        order.state = state_of(&order, &progress);
    return order;
}

static double urgency(const SpeedOrder *order)
{
    return order->state == ORDER_LATE           ? hours_between(order->passage.due, order->expected)
           : order->state == ORDER_TIME_IN_HAND ? figure_or(order->saving_t, 0)
                                                : 0;
}

static int most_urgent_first(const void *left, const void *right)
{
    const SpeedOrder *a = left;
    const SpeedOrder *b = right;
    if (a->state != b->state)
        return COMPARE(a->state, b->state);
    if (urgency(a) != urgency(b))
        return COMPARE(urgency(b), urgency(a));
    return a->passage.ship != b->passage.ship
               ? COMPARE(a->passage.ship, b->passage.ship)
               : COMPARE(a->passage.header.line, b->passage.header.line);
}

void orders_sort(SpeedOrders *orders)
{
    LIST_SORT(&orders->list, most_urgent_first);
}
