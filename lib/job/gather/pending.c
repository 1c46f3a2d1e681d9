/* The open doubts and the periods that could be closed, from the books of each year that has any.
 */
#include "job/gather/gather.h"

#include "method/check/obstacles.h"
#include "store/closings.h"
#include "store/housekeeping.h"
#include "store/results.h"

static bool has_open_accounts(Store *store, Period year)
{
    Closing december = store_closing(store, year.last);
    bool is_open = december.record != 0 && !december.year_price_frozen;
    for (Month month = year.first; month <= year.last && !is_open; month++)
        is_open = store_closing(store, month).record == 0 && store_has_accounts(store, LIVE, month);
    return is_open;
}

bool gather_pending(Workspace *workspace, Pending *pending)
{
    Month first = 0;
    Month last = 0;
    Refusals refusals = {0};
    store_refusals(workspace->store, &pending->arena, &refusals);
    bool has_months = store_touched_range(workspace->store, &first, &last);
    for (int year = month_year(first); has_months && year <= month_year(last); year++) {
        Period period = period_holding(PERIOD_YEAR, month_make(year, 1));
        Books books = {0};
        if (has_open_accounts(workspace->store, period) &&
            gather_books(workspace, &(BooksRequest){period, .is_bare = true}, &books)) {
            pending_add_doubts(pending, &books);
            closing_list_open(&books, &refusals, &pending->periods);
        }
        books_free(&books);
    }
    LIST_KEEP(&pending->periods, closable, !closable_is_barred(closable));
    pending_sort(pending);
    LIST_FREE(&refusals);
    return workspace_is_sound(workspace);
}
