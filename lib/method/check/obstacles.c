#include "method/check/obstacles.h"

static bool is_closed(const Books *books, Period period)
{
    /* December alone may have been closed before the year's price was known. */
    bool awaits_price = month_number(period.last) == 12 && !books->year_price.closed &&
                        (period_ends_year(period) || !books->year_price.provisional);
    for (Month month = period.first; month <= period.last; month++)
        if (books_closing(books, month)->record == 0)
            return false;
    return !awaits_price;
}

Closable closing_survey(const Books *books, Period period, const Refusals *files)
{
    Closable closable = {period, .is_closed = is_closed(books, period),
                         .is_not_over = period.last >= month_of(books->now),
                         .is_provisional = period_ends_year(period) &&
                                           books_are_provisional(books) &&
                                           !books->year_price.closed};
    Holds price = finding_hold(FINDING_HELD_PRICE);
    EACH (account, &books->accounts) {
        if (!period_holds(period, account->month))
            continue;
        closable.accounts++;
        closable.saving_t += figure_or(account->savings.saving_t, 0);
        closable.held_t += account_held_t(account);
        closable.doubted += (account_open_holds(account) & ~price) != 0;
        closable.unsure += account_zero_is_unsure(account);
        closable.lacks_price |= (account_open_holds(account) & price) != 0;
    }
    EACH (file, files)
        if (file->first <= period.last && file->last >= period.first)
            closable.file = file->path;
    return closable;
}
