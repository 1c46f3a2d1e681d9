#include "method/outlook/targets.h"

#include "base/text.h"

typedef struct {
    const Books *books;
    Month last;     /* a period in progress is held to the plan for the months that have begun */
    double *yearly; /* by ship */
} Plan;

/* "" for the fleet's. */
static double own_target(const Plan *plan, const char *group)
{
    EACH (target, &plan->books->registry->targets)
        if (target->year == month_year(plan->last) && target->ship[0] == '\0' &&
            text_is(target->group, group))
            return target->saving_t * (plan->last - plan->books->period.first + 1) / 12;
    return EMPTY;
}

/* NULL for a month out of the fleet. */
static const Posting *posting_in(const Plan *plan, size_t ship, Month month)
{
    const Posting *posting = registry_posting(&plan->books->registry->ships.items[ship], month);
    return posting != NULL && month <= posting->until ? posting : NULL;
}

/* For its months in that group and series; "" stands for any. */
static double ships_target(const Plan *plan, size_t ship, const char *group, const char *series)
{
    double tonnes = 0;
    for (Month month = plan->books->period.first; month <= plan->last; month++) {
        const Posting *posting = posting_in(plan, ship, month);
        if (posting != NULL && (group[0] == '\0' || text_is(posting->group, group)) &&
            (series[0] == '\0' || text_is(posting->series, series)))
            tonnes += plan->yearly[ship] / 12;
    }
    return tonnes;
}

static double groups_target(const Plan *plan, const char *group, const char *series)
{
    double own = series[0] == '\0' ? own_target(plan, group) : EMPTY;
    double sum = 0;
    for (size_t ship = 0;
         ship < plan->books->registry->ships.count && is_empty(own) && !is_empty(sum); ship++)
        sum += ships_target(plan, ship, group, series);
    return figure_or(own, sum);
}

static double fleets_target(const Plan *plan)
{
    Map seen = {0};
    double sum = 0;
    EACH (posting, &plan->books->registry->postings) {
        sum += map_get_text(&seen, posting->group) == NOT_FOUND
                   ? groups_target(plan, posting->group, "")
                   : 0;
        map_put_text(&seen, posting->group, 0);
    }
    map_free(&seen);
    return figure_or(own_target(plan, ""), sum);
}

void targets_spread(Books *books)
{
    const Registry *registry = books->registry;
    Plan plan = {books, SMALLER(books->period.last, month_of(books->now)),
                 memory_new(registry->ships.count, sizeof(double))};
    bool has_any = false;
    for (size_t ship = 0; ship < registry->ships.count; ship++)
        plan.yearly[ship] = EMPTY;
    EACH (target, &registry->targets) {
        if (target->year != month_year(books->period.first) || plan.last < books->period.first)
            continue;
        has_any = true;
        if (target->ship[0] != '\0')
            plan.yearly[registry_find_ship(registry, target->ship)] = target->saving_t;
    }
    for (Total *total = books->totals.items; has_any && total <= books_fleet(books); total++) {
        size_t ship = total->level == LEVEL_SHIP ? total->ship : books->only_ship;
        const char *group = total->level == LEVEL_FLEET && books->only_group != NULL
                                ? books->only_group
                                : total->group;
        total->comparison.target_t = ship != NO_SHIP
                                         ? ships_target(&plan, ship, group, total->series)
                                     : group[0] != '\0' ? groups_target(&plan, group, total->series)
                                                        : fleets_target(&plan);
    }
    free(plan.yearly);
}
