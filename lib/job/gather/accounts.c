#include "job/gather/accounts.h"

#include "base/name_set.h"
#include "store/closings.h"
#include "store/journal.h"
#include "store/results.h"

static void load_closings(Workspace *workspace, Books *books)
{
    int year = month_year(books->period.first);
    for (int i = 0; i < 12; i++) {
        Month month = month_make(year, i + 1);
        Closing *closing = &books->closings[i];
        *closing = store_closing(workspace->store, month);
        bool is_needed = closing->record != 0 && period_holds(books->period, month);
        books->editions[i] =
            is_needed ? workspace_edition(workspace, closing->edition) : books->registry;
        if (is_needed) {
            JournalRecord record =
                store_record(workspace->store, closing->sealed_by, &books->arena);
            books->closed_on[i] = journal_time(&record) + books->registry->settings.utc_offset;
        }
        if (closing->record == 0)
            closing->price = registry_price(books->registry, year - 1, STANDARD_FUEL);
    }

    const Closing *december = &books->closings[11];
    double entered = registry_price(books->registry, year, STANDARD_FUEL);
    double price = december->year_price_frozen ? december->year_price : entered;
    books->year_price = (YearPrice){figure_or(price, december->price), is_empty(price),
                                    december->year_price_frozen};
    if (period_ends_year(books->period) && figures_differ(price, entered))
        LIST_ADD(&books->findings, (Finding){FINDING_CLOSED_PRICE_DIFFERS, NO_MONTH, NO_SHIP,
                                             .figures = {books->year_price.price, entered}});
}

/* A closed month keeps the spelling of its day, and must not become a group of its own by that. */
static void respell(Books *books)
{
    NameSet groups = {0};
    NameSet series = {0};
    EACH (posting, &books->registry->postings)
        name_set_settle(&groups, &books->arena, posting->group);
    EACH (row, &books->registry->series)
        name_set_settle(&series, &books->arena, row->name);
    Accounts *lists[] = {&books->accounts, &books->earlier};
    for (size_t i = 0; i < COUNT(lists); i++) {
        EACH (account, lists[i]) {
            account->series_as_kept = account->series;
            if (!account->closed)
                continue;
            account->group = name_set_settle(&groups, &books->arena, account->group);
            account->series = name_set_settle(&series, &books->arena, account->series);
        }
    }
    name_set_free(&groups);
    name_set_free(&series);
}

void accounts_gather(Workspace *workspace, Period period, Books *books)
{
    *books = (Books){.registry = workspace_registry(workspace),
                     .period = period,
                     .now = workspace->host->now,
                     .only_ship = NO_SHIP};
    load_closings(workspace, books);
    for (Month month = period_first_priced(period); month <= period.last; month++)
        store_load_accounts(workspace->store, books_closing(books, month)->record, month,
                            &books->arena,
                            month < period.first ? &books->earlier : &books->accounts);
    respell(books);
}
