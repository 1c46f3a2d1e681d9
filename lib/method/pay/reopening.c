#include "method/pay/reopening.h"

#include "base/digest.h"
#include "base/message.h"
#include "base/text.h"
#include "method/pay/adjustments.h"
#include "method/pay/crew.h"
#include "model/rates.h"

/* Which ships a difference touches. A group's post, or the fleet's, touches none. */
typedef struct {
    size_t ship;
    bool has_several;
} AffectedShips;

static void reach_ship(AffectedShips *affected, size_t ship)
{
    affected->has_several |= ship != NO_SHIP && affected->ship != NO_SHIP && affected->ship != ship;
    affected->ship = ship != NO_SHIP ? ship : affected->ship;
}

static uint64_t crew_hash(const Registry *registry, Month month)
{
    uint64_t sum = 0; /* in any order */
    EACH (tenure, &registry->crew) {
        if (!tenure_meets(tenure, month, month))
            continue;
        const Time days[] = {LARGER(tenure->from, month_start(month)),
                             SMALLER(tenure->until, month_start(month + 1) - DAY)};
        uint64_t hash = hash_text(hash_bytes(0, days, sizeof days), tenure->position);
        hash = hash_text(hash_text(hash, tenure->person), tenure->number);
        hash = hash_numbers(hash, (const double[]){figure_or(tenure->share, 1)}, 1);
        sum += hash_text(hash_text(hash, tenure->ship), tenure->group);
    }
    return sum;
}

static uint64_t rates_hash(const Registry *registry, Month month)
{
    uint64_t sum = registry->settings.bonus_base == BONUS_NET;
    Rates rates = {0};
    rates_in_force(registry, month, &rates);
    EACH (rate, &rates) {
        uint64_t hash = hash_text(hash_text(rate->level, rate->position), rate->ship);
        sum +=
            hash_numbers(hash_text(hash_text(hash, rate->series), rate->group), &rate->percent, 1);
    }
    LIST_FREE(&rates);
    return sum;
}

/* Gives the month's accounts today's groups. A group that was only renamed is the same one. */
static bool take_postings(Books *reopened, Month month, const Accounts *live,
                          AffectedShips *affected)
{
    const Registry *registry = reopened->registry;
    Arena arena = {0};
    const Account **by_ship = arena_new(&arena, registry->ships.count, sizeof(const Account *));
    bool has_moved = false;
    EACH (account, live)
        by_ship[account->ship] = account;
    EACH (account, &reopened->accounts) {
        const Account *now = account->month == month ? by_ship[account->ship] : NULL;
        if (now == NULL)
            continue;
        bool is_regrouped = !text_is(account->group, now->group) &&
                            !text_is(registry_group_name(registry, account->group), now->group);
        if (is_regrouped || !text_is(account->series, now->series)) {
            has_moved = true;
            reach_ship(affected, account->ship);
        }
        account->group = is_regrouped ? now->group : account->group;
        account->series = now->series;
    }
    arena_free(&arena);
    return has_moved;
}

typedef struct {
    size_t ship;
    double money;
} MoneyChange;

/* The larger of what some would gain and what others would lose. */
static double money_moved(const Books *closed, const Books *reopened, const People *people,
                          AffectedShips *affected)
{
    const Books *sides[] = {closed, reopened};
    Map index = {0};
    LIST(MoneyChange) shifts = {0};
    for (size_t side = 0; side < COUNT(sides); side++) {
        Payroll payroll = {0};
        crew_share_bonuses(sides[side], people, &payroll);
        EACH (share, &payroll.shares) {
            const Bonus *bonus = share->bonus;
            const char *key = arena_format(&payroll.arena, "%zu %s", share->person_id,
                                           post_key(&payroll.arena, closed->registry, bonus->ship,
                                                    bonus->group, bonus->position));
            size_t at = map_get_text(&index, key);
            if (at >= shifts.count) {
                at = shifts.count;
                map_put_text(&index, key, at);
                LIST_ADD(&shifts, (MoneyChange){bonus->ship, 0});
            }
            shifts.items[at].money += (side == 0 ? -1 : 1) * figure_or(share->amount, 0);
        }
        payroll_free(&payroll);
    }
    double sums[2] = {0};
    EACH (shift, &shifts) {
        double money = money_round(shift->money);
        sums[money < 0] += fabs(money);
        reach_ship(affected, money != 0 ? shift->ship : NO_SHIP);
    }
    LIST_FREE(&shifts);
    map_free(&index);
    return money_round(fmax(sums[0], sums[1]));
}

static void take_earlier_months(Books *books)
{
    books->year_base = books->year_base_today;
    for (size_t at = 0; at < COUNT(books->year_base_terms); at++) {
        Month month = books->period.last - 11 + (Month)at;
        books->year_base_terms[at] =
            books_pay_terms(books, month, period_holding(PERIOD_MONTH, month));
    }
}

void reopening_check(Books *books, const People *people, Month month, const Accounts *live)
{
    const Registry *edition = books_edition(books, month);
    Books closed = *books;
    closed.period =
        books->period.kind == PERIOD_MONTH ? books->period : period_holding(PERIOD_QUARTER, month);
    Books reopened = closed;
    reopened.editions[month_number(month) - 1] = books->registry;
    Closing *closing = &reopened.closings[month_number(month) - 1];
    closing->record = 0;
    reopened.accounts = (Accounts){0};
    LIST_TAKE(&reopened.accounts, account, &books->accounts, true);

    AffectedShips affected = {.ship = NO_SHIP};
    Buffer causes = {0};
    if (crew_hash(edition, month) != crew_hash(books->registry, month))
        buffer_add_item(&causes, "; ", DEFERRED("the crew list"));
    if (rates_hash(edition, month) != rates_hash(books->registry, month))
        buffer_add_item(&causes, "; ", DEFERRED("a bonus rate"));
    if (adjustments_differ(books, month))
        buffer_add_item(&causes, "; ", DEFERRED("an adjustment"));
    bool has_moved = take_postings(&reopened, month, live, &affected);
    if (has_moved)
        buffer_add_item(&causes, "; ", DEFERRED("a ship's group or series"));
    if (books->has_year_base && month_number(month) == 12) {
        Books only_base = closed;
        take_earlier_months(&only_base);
        take_earlier_months(&reopened);
        if (money_moved(&closed, &only_base, people, &affected) > 0)
            buffer_add_item(&causes, "; ",
                            DEFERRED("an earlier month, on which the year's correction rests"));
    }
    double money = causes.length > 0 ? money_moved(&closed, &reopened, people, &affected) : 0;
    /* A cap may hide the change in its own quarter, and not in the year's correction. */
    if (money == 0 && causes.length > 0 && books->period.kind == PERIOD_YEAR) {
        closed.period = reopened.period = books->period;
        money = money_moved(&closed, &reopened, people, &affected);
    }
    bool differs = money > 0 || has_moved;
    /* The new rules are no cause by themselves, but a reopening brings them in too. */
    if (differs && closing->has_old_pay_rules) {
        closing->has_old_pay_rules = false;
        money = money_moved(&closed, &reopened, people, &affected);
    }
    if (differs)
        LIST_ADD(&books->findings, (Finding){.code = FINDING_CLOSED_DIFFERS,
                                             .month = month,
                                             .ship = affected.has_several ? NO_SHIP : affected.ship,
                                             .reopening.money = money,
                                             .text = arena_text(&books->arena, causes.bytes)});
    buffer_free(&causes);
    LIST_FREE(&reopened.accounts);
}
