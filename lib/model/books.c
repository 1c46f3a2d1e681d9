#include "model/books.h"

#include "base/buffer.h"

/* A doubt holds its share. Without a final price, nothing of the part is sure. */
void base_part_hold(BasePart *part, YearPrice year_price)
{
    const Account *account = part->account;
    Holds price = finding_hold(FINDING_HELD_PRICE);
    part->holds = account_open_holds(account) & (account_is_held(account) ? ~0U : price);
    if (period_ends_year(part->settled) && (year_price.provisional || year_price.is_doubted) &&
        !year_price.closed && !account->natural_costing)
        part->holds |= price;
    part->held_share = (part->holds & price) != 0 ? 1 : part->holds != 0 ? account->held_share : 0;
}

PayTerms books_pay_terms(const Books *books, Month month, Period settled)
{
    if (month < settled.first && books->has_year_base)
        return books->year_base_terms[month_number(month) - 1];
    int64_t record = books_closing(books, month)->record;
    return (PayTerms){books_edition(books, month), record != 0 ? record : TODAY};
}

bool books_keep_old_pay_rules(const Books *books, Period settled)
{
    bool are_old = !period_ends_year(settled) || books->year_price.closed;
    for (Month month = settled.first; month <= settled.last; month++)
        are_old &= books_closing(books, month)->has_old_pay_rules;
    return are_old;
}

bool books_show_modes(Period period, bool is_one_ship)
{
    return period.kind == PERIOD_MONTH || is_one_ship;
}

bool books_show_missed(const Books *books)
{
    return books->period.kind == PERIOD_QUARTER || books->period.kind == PERIOD_YEAR;
}

bool books_are_provisional(const Books *books)
{
    EACH (finding, &books->findings)
        if (finding->code == FINDING_PRICE_PROVISIONAL)
            return true;
    return false;
}

bool books_are_closed(const Books *books)
{
    return books_closed_months(books) == (int)books->period.kind &&
           (!period_ends_year(books->period) || books->year_price.closed);
}

int books_closed_months(const Books *books)
{
    int count = 0;
    for (Month month = books->period.first; month <= books->period.last; month++)
        count += books_closing(books, month)->record != 0;
    return count;
}

void books_index(Books *books)
{
    map_free(&books->index);
    books->index = (Map){0};
    EACH (account, &books->accounts)
        map_put(&books->index, (const size_t[]){account->ship, (size_t)account->month},
                2 * sizeof(size_t), (size_t)(account - books->accounts.items));
}

Account *books_account(const Books *books, size_t ship, Month month)
{
    size_t at = map_get(&books->index, (const size_t[]){ship, (size_t)month}, 2 * sizeof(size_t));
    return at == NOT_FOUND ? NULL : &books->accounts.items[at];
}

bool books_await_ruling(const Books *books, const Finding *finding)
{
    if (finding->ship == NO_SHIP) /* a price or a payment */
        return doubt_is_open(&finding->doubt);
    const Account *account =
        doubt_is_open(&finding->doubt) ? books_account(books, finding->ship, finding->month) : NULL;
    return account != NULL && !account->closed && account->accepted == 0 &&
           (finding->code != FINDING_HELD_COVERAGE || finding->month < month_of(books->now));
}

Finding books_whole_doubt(const Books *books, const Finding *finding)
{
    Finding whole = *finding;
    if (finding->code != FINDING_NORM_VS_LOGS)
        return whole;
    whole.ship = NO_SHIP;
    EACH (other, &books->findings) {
        if (other == finding || strcmp(other->doubt.id.text, finding->doubt.id.text) != 0 ||
            (finding->doubt.ruling == RULING_NONE
                 ? !books_await_ruling(books, other)
                 : other->doubt.ruling != finding->doubt.ruling ||
                       books_closing(books, other->month)->record != 0))
            continue;
        whole.at_stake_t += other->at_stake_t;
        whole.at_stake_money += other->at_stake_money;
        whole.doubt.could_gain_t += other->doubt.could_gain_t;
        whole.doubt.start = SMALLER(whole.doubt.start, other->doubt.start);
        whole.doubt.end = LARGER(whole.doubt.end, other->doubt.end);
        whole.doubt.weight = LARGER(whole.doubt.weight, other->doubt.weight);
    }
    return whole;
}

const Closing *books_last_closing(const Books *books)
{
    const Closing *latest = NULL;
    for (Month month = books->period.first; month <= books->period.last; month++) {
        const Closing *closing = books_closing(books, month);
        if (closing->finished_by > (latest == NULL ? 0 : latest->finished_by))
            latest = closing;
    }
    return latest;
}

const char *books_silent_ships(const Books *books, size_t most, Arena *arena)
{
    Buffer names = {0};
    size_t count = 0;
    size_t last = NO_SHIP;
    EACH (finding, &books->findings) {
        if (finding->code != FINDING_SHIP_SILENT || finding->ship == last)
            continue;
        last = finding->ship;
        if (count++ <= most)
            buffer_add_item(&names, ", ", count > most ? "…" : ship_name(books->registry, last));
    }
    return buffer_finish(&names, arena);
}

Books books_of_account(const Books *books, const Account *account)
{
    Books month = *books;
    month.period = period_holding(PERIOD_MONTH, account->month);
    month.accounts = (Accounts){books->accounts.items + (account - books->accounts.items), 1, 1};
    month.index = (Map){0};
    month.has_year_base = false;
    month.base_parts.count = 0;
    month.earlier.count = month.totals.count = month.findings.count = 0;
    return month;
}

void books_free(Books *books)
{
    LIST_FREE(&books->accounts);
    LIST_FREE(&books->earlier);
    LIST_FREE(&books->year_base);
    LIST_FREE(&books->year_base_today);
    LIST_FREE(&books->adjustments);
    LIST_FREE(&books->lists_due);
    LIST_FREE(&books->modes);
    LIST_FREE(&books->totals);
    LIST_FREE(&books->whole_ships);
    LIST_FREE(&books->base_parts);
    LIST_FREE(&books->findings);
    LIST_FREE(&books->missed);
    LIST_FREE(&books->passages);
    LIST_FREE(&books->trends);
    LIST_FREE(&books->ratings);
    LIST_FREE(&books->norms);
    LIST_FREE(&books->balances);
    map_free(&books->index);
    arena_free(&books->arena);
}

void explanation_free(Explanation *explanation)
{
    EACH (explained, &explanation->months) {
        LIST_FREE(&explained->entries);
        LIST_FREE(&explained->log);
        LIST_FREE(&explained->statements);
        LIST_FREE(&explained->evidence);
        LIST_FREE(&explained->advances);
    }
    LIST_FREE(&explanation->months);
    books_free(&explanation->books);
}
