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
    closable.doubts_year_price = month_number(period.last) == 12 && books->year_price.is_doubted;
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
    EACH (finding, &books->findings)
        for (int i = 0; finding->code == FINDING_SHIP_SILENT && i < (int)finding->silent_months;
             i++)
            closable.silent += period_holds(period, finding->month + i);
    EACH (finding, &books->findings)
        closable.doubts_payment |=
            finding->code == FINDING_PAYMENT_IN_DOUBT && doubt_is_open(&finding->doubt) &&
            finding->doubt.start < month_start(period.last + 1) &&
            finding->doubt.end > month_start(period_holding(PERIOD_QUARTER, period.first).first);
    EACH (file, files)
        if (file->first_barred <= period.last && file->last_barred >= period.first)
            closable.file = file->path;
    return closable;
}

void closing_list_open(const Books *year, const Refusals *files, Closables *closables)
{
    static const PeriodKind kinds[] = {PERIOD_MONTH, PERIOD_QUARTER, PERIOD_YEAR};
    for (Month month = year->period.first; month <= year->period.last; month++) {
        for (size_t i = 0; i < COUNT(kinds) && period_holding(kinds[i], month).last == month; i++) {
            Closable closable = closing_survey(year, period_holding(kinds[i], month), files);
            if (!closable.is_closed && closable.accounts > 0)
                LIST_ADD(closables, closable);
        }
    }
}
