#include "method/standard/app10_bonus.h"

#include "base/text.h"
#include "method/standard/app6_totals.h"

/* The money of one ship, one group or the fleet in a quarter. */
typedef struct {
    Level level;
    const char *group;
    size_t ship;
    Month latest; /* a ship is listed under its latest group */
    double money;
    bool unknown; /* a part has no price, so the rest is no base to pay on */
    Holds holds;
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

static void payee_key(Buffer *key, Level level, const char *group, size_t ship,
                      const char *position)
{
    buffer_truncate(key, 0);
    buffer_format(key, "%d\n%zu\n%s\n%s", (int)level, ship, level == LEVEL_GROUP ? group : "",
                  position);
}

static void add_to_base(Bases *bases, Level level, const Account *account, double money,
                        Holds holds)
{
    Base blank = {level, level == LEVEL_FLEET ? "" : account->group,
                  level == LEVEL_SHIP ? account->ship : NO_SHIP, .latest = account->month};
    Buffer key = {0};
    payee_key(&key, level, blank.group, blank.ship, "");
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
        base->group = blank.group;
    }
    base->money += figure_or(money, 0);
    base->unknown |= is_empty(money) && !is_empty(account->bonus_t);
    base->holds |= holds;
}

static void add_bases(Bases *bases, const Accounts *accounts, const Books *books, Period settled)
{
    EACH (account, accounts) {
        if (!app6_bears_on(account, settled))
            continue;
        double money = app6_money(account, account->bonus_t, settled, books->year_price.price);
        Holds holds = app6_holds(account, settled, books->year_price);
        add_to_base(bases, LEVEL_SHIP, account, money, holds);
        add_to_base(bases, LEVEL_GROUP, account, money, holds);
        add_to_base(bases, LEVEL_FLEET, account, money, holds);
    }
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

static void pay(Bonuses *bonuses, Map *index, const Base *base, const Rate *rate)
{
    double money = base->unknown ? EMPTY : base->money;
    Buffer key = {0};
    payee_key(&key, base->level, base->group, base->ship, rate->position);
    size_t at = map_get_text(index, key.bytes);
    if (at == NOT_FOUND) {
        map_put_text(index, key.bytes, bonuses->count);
        LIST_ADD(bonuses,
                 (Bonus){base->level, base->group, base->ship, rate->position, rate->percent, money,
                         bonus_amount(money, rate->percent), true, base->holds});
    } else {
        Bonus *bonus = &bonuses->items[at];
        bonus->group = base->group;
        bonus->percent = rate->percent;
        bonus->base_money += money;
        bonus->amount = round(100 * (bonus->amount + bonus_amount(money, rate->percent))) / 100;
        bonus->is_one_product = false;
        bonus->holds |= base->holds;
    }
    buffer_free(&key);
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

/* Settled by the quarter: a month is an advance, and longer periods add up their quarters. */
void bonuses_work_out(const Books *books, Bonuses *bonuses)
{
    PeriodKind step = books->period.kind == PERIOD_MONTH ? PERIOD_MONTH : PERIOD_QUARTER;
    Map index = {0};
    for (Month month = books->period.first; month <= books->period.last; month += (Month)step) {
        Period settled = period_holding(step, month);
        Bases bases = {0};
        add_bases(&bases, &books->accounts, books, settled);
        add_bases(&bases, &books->earlier, books, settled);
        const Registry *registry = rates_of(books, settled.last);
        EACH (rate, &registry->rates) {
            if (is_empty(rate->percent) || !registry_rate_holds(registry, rate, settled.last))
                continue;
            EACH (base, &bases.list)
                if (base->level == rate->level)
                    pay(bonuses, &index, base, rate);
        }
        LIST_FREE(&bases.list);
        map_free(&bases.index);
    }
    map_free(&index);
    LIST_SORT(bonuses, bonus_order);
}
