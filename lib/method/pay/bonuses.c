#include "method/pay/bonuses.h"

#include "base/text.h"
#include "method/pay/bonus_base.h"
#include "method/pay/crew.h"

void bonuses_list_base(Books *books)
{
    bonus_base_list(books, &books->base_parts);
}

/* Only a negative correction makes a post's amount depend on its people. */
static void settle(const Books *books, Payroll *payroll)
{
    bool needs_people = false;
    earnings_settle(books, &payroll->settled);
    EACH (bonus, &payroll->settled)
        for (size_t at = 0; at < COUNT(bonus->months); at++)
            needs_people |= bonus->months[at].earned < 0;
    if (!needs_people)
        return;
    payroll->settled.count = 0;
    crew_share_bonuses(books, books->people, payroll);
}

static int bonus_order(const void *left, const void *right)
{
    const Bonus *a = left;
    const Bonus *b = right;
    if (a->level != b->level)
        return COMPARE(a->level, b->level);
    if (!text_is(a->group, b->group))
        return strcmp(a->group, b->group);
    return a->ship != b->ship ? COMPARE(a->ship, b->ship) : strcmp(a->position, b->position);
}

void bonuses_work_out(const Books *books, Bonuses *bonuses)
{
    Payroll quarters = {0};
    Map index = {0};
    settle(books, &quarters);
    EACH (next, &quarters.settled) {
        const char *key =
            arena_format(&quarters.arena, "%d\n%zu\n%s\n%s", (int)next->level, next->ship,
                         next->level == LEVEL_GROUP ? next->group : "", next->position);
        size_t at = map_get_text(&index, key);
        if (at == NOT_FOUND) {
            map_put_text(&index, key, bonuses->count);
            LIST_ADD(bonuses, *next);
            continue;
        }
        Bonus *bonus = &bonuses->items[at];
        next->base_money += bonus->base_money;
        next->amount = money_round(bonus->amount + next->amount);
        next->held_amount = money_round(bonus->held_amount + next->held_amount);
        next->holds |= bonus->holds;
        next->is_one_product = false;
        next->is_sum_of_quarters = true;
        *bonus = *next;
    }
    map_free(&index);
    payroll_free(&quarters);
    LIST_SORT(bonuses, bonus_order);
}
