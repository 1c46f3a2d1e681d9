#include "method/pay/bonuses.h"

#include "base/text.h"
#include "method/standard/app6_totals.h"

/* The money of one ship, one group or the fleet in a quarter. */
typedef struct {
    Bonus bonus;  /* with no position yet */
    Month latest; /* a ship is listed under its latest group */
    double held_money;
} Base;

typedef struct {
    LIST(Base) list;
    Map index;
} Bases;

double bonus_amount(double money, double percent)
{
    /* The nudge restores an exact half that binary fractions put just below it. */
    double hundredths = money * percent;
    return hundredths < 0 ? 0 : round(hundredths * (1 + 1e-14)) / 100;
}

static void bonus_key(Buffer *key, Level level, const char *group, size_t ship,
                      const char *position)
{
    buffer_truncate(key, 0);
    buffer_format(key, "%d\n%zu\n%s\n%s", (int)level, ship, level == LEVEL_GROUP ? group : "",
                  position);
}

static BasePart part_of(const Books *books, const Account *account, Period settled)
{
    BasePart part = {.account = account,
                     .settled = settled,
                     .price = account->natural_costing    ? EMPTY
                              : period_ends_year(settled) ? books->year_price.price
                                                          : account->price,
                     .earlier_price = account->month < settled.first ? account->price : 0,
                     .money =
                         app6_money(account, account->bonus_t, settled, books->year_price.price)};
    base_part_hold(&part, books->year_price);
    return part;
}

/* The year's correction rests on the earlier months as they were when it was closed. */
static void add_parts(const Books *books, Period settled, BaseParts *parts)
{
    bool has_base = books->has_year_base && period_ends_year(settled);
    EACH (account, has_base ? &books->year_base : &books->earlier)
        if (app6_bears_on(account, settled))
            LIST_ADD(parts, part_of(books, account, settled));
    EACH (account, &books->accounts)
        if (app6_bears_on(account, settled) && (!has_base || account->month >= settled.first))
            LIST_ADD(parts, part_of(books, account, settled));
}

/* Settled by the quarter: a month is an advance, and longer periods add up their quarters. */
static void list_parts(const Books *books, BaseParts *parts)
{
    PeriodKind step = books->period.kind == PERIOD_MONTH ? PERIOD_MONTH : PERIOD_QUARTER;
    for (Month month = books->period.first; month <= books->period.last; month += (Month)step)
        add_parts(books, period_holding(step, month), parts);
}

void bonuses_list_base(Books *books)
{
    list_parts(books, &books->base_parts);
}

static void add_to_base(Bases *bases, Level level, const BasePart *part)
{
    const Account *account = part->account;
    Base blank = {{level, level == LEVEL_FLEET ? "" : account->group,
                   level == LEVEL_SHIP ? account->ship : NO_SHIP, .is_one_product = true,
                   .settled = part->settled},
                  .latest = account->month};
    Buffer key = {0};
    bonus_key(&key, level, blank.bonus.group, blank.bonus.ship, "");
    size_t at = map_get_text(&bases->index, key.bytes);
    if (at >= bases->list.count) {
        at = bases->list.count;
        map_put_text(&bases->index, key.bytes, at);
        LIST_ADD(&bases->list, blank);
    }
    Base *base = &bases->list.items[at];
    buffer_free(&key);
    if (account->month > base->latest) {
        base->latest = account->month;
        base->bonus.group = blank.bonus.group;
    }
    /* If a part has no price, the rest is no base to pay on. */
    double money = is_empty(account->bonus_t) ? 0 : part->money;
    BaseSum *sum = account->month < part->settled.first
                       ? &base->bonus.earlier
                       : &base->bonus.months[account->month - part->settled.first];
    sum->tonnes += figure_or(account->bonus_t, 0);
    sum->money += money;
    double held_money = part->holds != 0 ? part->held_share * money : 0;
    sum->held_money += held_money;
    base->held_money += held_money;
    base->bonus.base_money += money;
    base->bonus.holds |= part->holds;
}

/* A closed month keeps its rates, unless it was closed before the company had set any. */
static const Registry *rates_of(const Books *books, Month month)
{
    const Registry *edition = books_edition(books, month);
    EACH (rate, &edition->rates)
        if (rate->from <= month && !is_empty(rate->percent))
            return edition;
    return books->registry;
}

static void pay(Bonuses *bonuses, const Base *base, const Registry *registry, const Rate *rate)
{
    Bonus bonus = base->bonus;
    bonus.position = rate->position;
    bonus.percent = rate->percent;
    bonus.amount = bonus_amount(bonus.base_money, rate->percent);
    bonus.held_amount = money_round(
        bonus.amount - bonus_amount(bonus.base_money - LARGER(base->held_money, 0), rate->percent));
    while (registry->rates.items[bonus.order].position != rate->position)
        bonus.order++;
    LIST_ADD(bonuses, bonus);
}

static void settle(const Books *books, const BasePart *parts, size_t count, Bonuses *bonuses)
{
    Bases bases = {0};
    for (const BasePart *part = parts; part < parts + count; part++) {
        add_to_base(&bases, LEVEL_SHIP, part);
        /* One ship's months are no base for a group or the fleet. */
        if (books->only_ship == NO_SHIP) {
            add_to_base(&bases, LEVEL_GROUP, part);
            add_to_base(&bases, LEVEL_FLEET, part);
        }
    }
    const Registry *registry = rates_of(books, parts->settled.last);
    EACH (base, &bases.list)
        EACH (rate, &registry->rates)
            if (base->bonus.level == rate->level && !is_empty(rate->percent) &&
                registry_rate_holds(registry, rate, parts->settled.last))
                pay(bonuses, base, registry, rate);
    LIST_FREE(&bases.list);
    map_free(&bases.index);
}

void bonuses_settle(const Books *books, Bonuses *bonuses)
{
    BaseParts parts = {0};
    list_parts(books, &parts);
    for (size_t first = 0, end = 0; first < parts.count; first = end) {
        while (end < parts.count &&
               parts.items[end].settled.first == parts.items[first].settled.first)
            end++;
        settle(books, parts.items + first, end - first, bonuses);
    }
    LIST_FREE(&parts);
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
    Bonuses quarters = {0};
    Map index = {0};
    Buffer key = {0};
    bonuses_settle(books, &quarters);
    EACH (next, &quarters) {
        bonus_key(&key, next->level, next->group, next->ship, next->position);
        size_t at = map_get_text(&index, key.bytes);
        if (at == NOT_FOUND) {
            map_put_text(&index, key.bytes, bonuses->count);
            LIST_ADD(bonuses, *next);
            continue;
        }
        Bonus *bonus = &bonuses->items[at];
        next->base_money += bonus->base_money;
        next->amount = money_round(bonus->amount + next->amount);
        next->held_amount = money_round(bonus->held_amount + next->held_amount);
        next->holds |= bonus->holds;
        next->is_one_product = false;
        *bonus = *next;
    }
    buffer_free(&key);
    map_free(&index);
    LIST_FREE(&quarters);
    LIST_SORT(bonuses, bonus_order);
}
