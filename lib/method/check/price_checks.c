#include "method/check/price_checks.h"

#include "base/digest.h"
#include "base/text.h"

#define MOST_CHANGE 2.0

/* The year before, or for want of it the year after. So the year before a jump is not doubted if
 * its own predecessor bears it out. */
static const Price *neighbour_of(const Registry *registry, const Price *price)
{
    const Price *before = registry_price_row(registry, price->year - 1, price->grade);
    return before != NULL ? before : registry_price_row(registry, price->year + 1, price->grade);
}

static uint64_t price_key(const Price *price)
{
    return hash_numbers(hash_text(0, price->grade), (const double[]){price->year, price->price}, 2);
}

void prices_doubt(const Registry *registry, Findings *doubts)
{
    EACH (price, &registry->prices) {
        const Price *other = neighbour_of(registry, price);
        if (other == NULL ||
            fmax(price->price, other->price) <= MOST_CHANGE * fmin(price->price, other->price))
            continue;
        const uint64_t keys[] = {price_key(price), price_key(other)};
        LIST_ADD(doubts, (Finding){.code = FINDING_HELD_PRICE,
                                   .month = NO_MONTH,
                                   .ship = NO_SHIP,
                                   .file = price->origin.file,
                                   .line = price->origin.line,
                                   .jump = {price->year, price->price, other->year, other->price},
                                   .text = price->grade,
                                   .doubt = {.id = doubt_id("", (RowKeys){keys, COUNT(keys)}),
                                             .weight = WEIGHT_HELD,
                                             .hours = EMPTY,
                                             .miles = EMPTY,
                                             .power_kw = EMPTY,
                                             .fuel_t = EMPTY,
                                             .note = ""}});
    }
}

bool prices_find_doubt(const Registry *registry, DoubtId id, Finding *found)
{
    Findings doubts = {0};
    prices_doubt(registry, &doubts);
    LIST_KEEP(&doubts, finding, text_is(finding->doubt.id.text, id.text));
    bool is_found = doubts.count > 0;
    if (is_found)
        *found = doubts.items[0];
    LIST_FREE(&doubts);
    return is_found;
}

/* An account does not say which grades its money is of, so it waits for them all. */
static bool rests_on(const Account *account, const Finding *doubt)
{
    bool is_standard = text_is(doubt->text, STANDARD_FUEL);
    return !account->closed && account->money > 0 && account->natural_costing != is_standard &&
           month_year(account->month) - is_standard == (int)doubt->jump.year;
}

static bool hold_months(Books *books, Finding *doubt)
{
    Accounts *lists[] = {&books->accounts, &books->earlier, &books->year_base};
    bool holds_any = false;
    for (size_t i = 0; i < COUNT(lists); i++) {
        EACH (account, lists[i]) {
            if (!rests_on(account, doubt))
                continue;
            holds_any = true;
            doubt->at_stake_money += lists[i] == &books->accounts ? account->money : 0;
            if (doubt_is_open(&doubt->doubt))
                account->holds |= finding_hold(FINDING_HELD_PRICE);
        }
    }
    return holds_any;
}

void prices_hold(Books *books, const Findings *doubts)
{
    Period year = period_holding(PERIOD_YEAR, books->period.last);
    EACH (each, doubts) {
        Finding doubt = *each;
        bool is_years_own = text_is(doubt.text, STANDARD_FUEL) && !books->year_price.closed &&
                            (int)doubt.jump.year == month_year(year.last);
        books->year_price.is_doubted |= is_years_own && doubt_is_open(&doubt.doubt);
        doubt.doubt.start = month_start(year.first);
        doubt.doubt.end = month_start(year.last + 1);

        if (hold_months(books, &doubt) || (is_years_own && books->period.last == year.last))
            LIST_ADD(&books->findings, doubt);
    }
}
