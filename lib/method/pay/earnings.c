#include "method/pay/earnings.h"

#include "base/text.h"
#include "method/pay/bonus_base.h"
#include "model/rates.h"

/* The parts of one ship, one group or the fleet in a quarter. */
typedef struct {
    Level level;
    const Account *latest; /* a ship is listed under its latest group */
    BaseParts parts;
} Base;

typedef struct {
    const Books *books;
    Period settled;
    Arena arena;
    const Registry *editions[12]; /* that each month's rates are from */
    Rates rates[12];
    LIST(Base) bases;
    Map index; /* of those */
} Settlement;

double bonus_amount(double money, double percent)
{
    /* The nudge restores an exact half that binary fractions put just below it. */
    double hundredths = money * percent;
    return hundredths < 0 ? 0 : round(hundredths * (1 + 1e-14)) / 100;
}

/* A closed month keeps its rates, unless it was closed before the company had set any. */
static const Registry *edition_of_rates(const Books *books, Month month, Period settled)
{
    const Registry *edition = books_pay_terms(books, month, settled).edition;
    EACH (rate, &edition->rates)
        if (rate->from <= month && !is_empty(rate->percent))
            return edition;
    return books->registry;
}

static void find_rates(Settlement *settlement)
{
    Period settled = settlement->settled;
    bool is_old = books_keep_old_pay_rules(settlement->books, settled);
    for (Month month = period_first_priced(settled); month <= settled.last; month++) {
        int at = month_number(month) - 1;
        Month rated = is_old ? settled.last : month;
        settlement->editions[at] = edition_of_rates(settlement->books, rated, settled);
        rates_in_force(settlement->editions[at], rated, &settlement->rates[at]);
    }
}

static void add_to_base(Settlement *settlement, Level level, const BasePart *part)
{
    const Account *account = part->account;
    const char *key = arena_format(&settlement->arena, "%d %zu %s", (int)level,
                                   level == LEVEL_SHIP ? account->ship : NO_SHIP,
                                   level == LEVEL_GROUP ? account->group : "");
    size_t at = map_get_text(&settlement->index, key);
    if (at >= settlement->bases.count) {
        at = settlement->bases.count;
        map_put_text(&settlement->index, key, at);
        LIST_ADD(&settlement->bases, (Base){level, .latest = account});
    }
    Base *base = &settlement->bases.items[at];
    base->latest = account->month > base->latest->month ? account : base->latest;
    LIST_ADD(&base->parts, *part);
}

/* Among the base's bonuses, which begin at `first`. Made if there is none yet. */
static Bonus *bonus_for(Settlement *settlement, const Base *base, const char *position,
                        Bonuses *bonuses, size_t first)
{
    for (size_t at = first; at < bonuses->count; at++)
        if (text_is(bonuses->items[at].position, position))
            return &bonuses->items[at];
    /* A later edition may spell it otherwise. */
    const char *folded = text_fold(&settlement->arena, position);
    for (size_t at = first; at < bonuses->count; at++)
        if (text_is(text_fold(&settlement->arena, bonuses->items[at].position), folded))
            return &bonuses->items[at];
    LIST_ADD(bonuses, (Bonus){.level = base->level,
                              .group = base->level == LEVEL_FLEET ? "" : base->latest->group,
                              .ship = base->level == LEVEL_SHIP ? base->latest->ship : NO_SHIP,
                              .position = position,
                              .percent = EMPTY,
                              .is_one_product = true,
                              .settled = settlement->settled});
    return LIST_LAST(bonuses);
}

static void earn(Bonus *bonus, Month month, const BasePart *part, double percent)
{
    BonusMonth *sum = &bonus->months[month_number(month) - 1];
    /* If a part has no price, the rest is no base to pay on. */
    double money = is_empty(part->tonnes) ? 0 : part->money;
    bool differs = sum->has_rate && sum->percent != percent;
    sum->has_rate = true;
    sum->tonnes += figure_or(part->tonnes, 0);
    sum->money += money;
    sum->earned += money * percent / 100;
    sum->held += part->holds != 0 ? part->held_share * money * percent / 100 : 0;
    sum->percent = differs && sum->money != 0 ? 100 * sum->earned / sum->money : percent;
    bonus->is_one_product &= !differs;
    bonus->base_money += money;
    bonus->holds |= part->holds;
}

static void pay_on_part(Settlement *settlement, const Base *base, Month month, const BasePart *part,
                        Bonuses *bonuses, size_t first)
{
    const Registry *today = settlement->books->registry;
    const Rates *rates = &settlement->rates[month_number(month) - 1];
    const Registry *edition = settlement->editions[month_number(month) - 1];
    const Account *account = part->account;
    const Posting where = {.ship = ship_name(today, account->ship),
                           .series = account->series,
                           .group = account->group};
    bool is_old = books_keep_old_pay_rules(settlement->books, settlement->settled);
    EACH (rate, rates) {
        if (rate->level != base->level || !(is_old || rate_applies(rates, rate, today, &where)))
            continue;
        Bonus *bonus = bonus_for(settlement, base, rate->position, bonuses, first);
        earn(bonus, month, part, rate->percent);
        for (bonus->order = 0; edition->rates.items[bonus->order].position != rate->position;)
            bonus->order++;
    }
}

static void add_up(Bonus *bonus, double whole_base)
{
    double earned = 0;
    double held = 0;
    for (const BonusMonth *month = bonus->months; month < bonus->months + 12; month++) {
        if (!month->has_rate)
            continue;
        bonus->is_one_product &= is_empty(bonus->percent) || bonus->percent == month->percent;
        bonus->percent = month->percent;
        earned += month->earned;
        held += month->held;
    }
    bonus->is_one_product &= !figures_differ(bonus->base_money, whole_base);
    bonus->amount = bonus->is_one_product ? bonus_amount(bonus->base_money, bonus->percent)
                                          : bonus_amount(earned, 100);
    double sure = held > 0 ? bonus_amount(earned - held, 100) : bonus->amount;
    bonus->held_amount = money_round(bonus->amount - sure);
}

static void pay_on_base(Settlement *settlement, const Base *base, Bonuses *bonuses)
{
    size_t first = bonuses->count;
    bool has_part[12] = {0};
    double whole_base = 0;
    EACH (part, &base->parts) {
        pay_on_part(settlement, base, part->account->month, part, bonuses, first);
        has_part[month_number(part->account->month) - 1] = true;
        whole_base += is_empty(part->tonnes) ? 0 : part->money;
    }
    /* A month with no account has its rate and its people all the same. */
    for (Month month = settlement->settled.first; month <= settlement->settled.last; month++)
        if (!has_part[month_number(month) - 1])
            pay_on_part(settlement, base, month, &(BasePart){.account = base->latest}, bonuses,
                        first);
    for (size_t at = first; at < bonuses->count; at++)
        add_up(&bonuses->items[at], whole_base);
}

static void settle(const Books *books, const BasePart *parts, size_t count, Bonuses *bonuses)
{
    Settlement settlement = {books, .settled = parts->settled};
    find_rates(&settlement);
    for (const BasePart *part = parts; part < parts + count; part++) {
        add_to_base(&settlement, LEVEL_SHIP, part);
        /* One ship's months are no base for a group or the fleet. */
        if (books->only_ship == NO_SHIP) {
            add_to_base(&settlement, LEVEL_GROUP, part);
            add_to_base(&settlement, LEVEL_FLEET, part);
        }
    }
    EACH (base, &settlement.bases) {
        pay_on_base(&settlement, base, bonuses);
        LIST_FREE(&base->parts);
    }
    for (size_t at = 0; at < COUNT(settlement.rates); at++)
        LIST_FREE(&settlement.rates[at]);
    LIST_FREE(&settlement.bases);
    map_free(&settlement.index);
    arena_free(&settlement.arena);
}

void earnings_settle(const Books *books, Bonuses *bonuses)
{
    BaseParts parts = {0};
    bonus_base_list(books, &parts);
    for (size_t first = 0, end = 0; first < parts.count; first = end) {
        while (end < parts.count &&
               parts.items[end].settled.first == parts.items[first].settled.first)
            end++;
        settle(books, parts.items + first, end - first, bonuses);
    }
    LIST_FREE(&parts);
}
