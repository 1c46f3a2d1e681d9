#include "job/gather/accounts.h"

#include "base/name_set.h"
#include "base/text.h"
#include "job/ledger/rows.h"
#include "job/workspace/people.h"
#include "method/check/price_checks.h"
#include "method/pay/payees.h"
#include "store/closings.h"
#include "store/doubts.h"
#include "store/journal.h"
#include "store/results.h"

static void load_closings(Workspace *workspace, const Registry *terms, Books *books)
{
    int year = month_year(books->period.first);
    int64_t new_rules_since = store_new_pay_rules_since(workspace->store);
    for (int i = 0; i < 12; i++) {
        Month month = month_make(year, i + 1);
        Closing *closing = &books->closings[i];
        *closing = store_closing(workspace->store, month);
        closing->has_old_pay_rules = closing->record != 0 && closing->finished_by < new_rules_since;
        bool is_needed = closing->record != 0 && month >= period_first_priced(books->period) &&
                         month <= books->period.last;
        books->editions[i] = is_needed ? workspace_edition(workspace, closing->edition) : terms;
        if (is_needed) {
            JournalRecord record =
                store_record(workspace->store, closing->finished_by, &books->arena);
            books->closed_on[i] = journal_time(&record) + books->registry->settings.utc_offset;
        }
        if (closing->record == 0)
            closing->price = registry_price(terms, year - 1, STANDARD_FUEL);
    }

    const Closing *december = &books->closings[11];
    double entered = registry_price(terms, year, STANDARD_FUEL);
    double price = december->year_price_frozen ? december->year_price : entered;
    books->year_price = (YearPrice){figure_or(price, december->price), is_empty(price),
                                    december->year_price_frozen};
    if (period_ends_year(books->period) && figures_differ(price, entered))
        LIST_ADD(&books->findings, (Finding){.code = FINDING_CLOSED_PRICE_DIFFERS,
                                             .month = NO_MONTH,
                                             .ship = NO_SHIP,
                                             .figures = {books->year_price.price, entered}});
}

static bool same_money(const Account *a, const Account *b)
{
    return text_is(a->group, b->group) &&
           !figures_differ(a->savings.saving_t, b->savings.saving_t) &&
           !figures_differ(a->bonus_t, b->bonus_t) && !figures_differ(a->money, b->money);
}

/* A month that was open keeps its holds, until its figures are accepted as they were. */
static void release_accepted(Books *books, Month month)
{
    const Account **by_ship = memory_new(books->registry->ships.count, sizeof(const Account *));
    EACH (account, &books->year_base_today)
        if (account->month == month)
            by_ship[account->ship] = account;
    EACH (account, &books->year_base) {
        const Account *now = by_ship[account->ship];
        if (account->month == month)
            account->closed =
                now != NULL && account_open_holds(now) == 0 && same_money(account, now);
    }
    free(by_ship);
}

static void load_year_base(Workspace *workspace, Books *books)
{
    enum { EARLIER_MONTHS = 9 };
    Month january = books->period.last - 11;
    int64_t last_closing = 0;
    for (int i = EARLIER_MONTHS; i < 12; i++) {
        if (books->closings[i].record == 0 || !books->year_price.closed)
            return;
        last_closing = LARGER(last_closing, books->closings[i].finished_by);
    }
    int64_t copies[EARLIER_MONTHS];
    for (int i = 0; i < EARLIER_MONTHS; i++) {
        int64_t copy = store_accounts_as_of(workspace->store, january + i, last_closing);
        copies[i] = copy != LIVE ? copy : books->closings[i].record;
        books->has_year_base |= copies[i] != books->closings[i].record;
    }
    Accounts *kept = &books->year_base;
    Accounts *today = &books->year_base_today;
    for (int i = 0; i < EARLIER_MONTHS && books->has_year_base; i++) {
        store_load_accounts(workspace->store, copies[i], january + i, &books->arena, kept);
        store_load_accounts(workspace->store, books->closings[i].record, january + i, &books->arena,
                            today);
        int64_t record = copies[i] == LIVE ? last_closing : llabs(copies[i]);
        books->year_base_terms[i] = (PayTerms){
            workspace_edition(workspace, store_edition_at(workspace->store, record)), record};
        if (copies[i] < 0)
            release_accepted(books, january + i);
    }
    if (!books->has_year_base || books->period.kind != PERIOD_QUARTER)
        return;
    books->earlier.count = 0;
    LIST_TAKE(&books->earlier, account, kept, true);
}

/* A closed month keeps the names of its day, and must not become a group of its own by that. A
 * renamed group goes by the latest name that these books have for it. */
static void respell(Books *books)
{
    NameSet groups = {0};
    NameSet series = {0};
    Map latest = {0}; /* by a group's name today */
    Texts names = {0};
    const Registry *registry = books->registry;
    EACH (posting, &registry->postings)
        name_set_settle(&groups, &books->arena, posting->group);
    EACH (row, &registry->series)
        name_set_settle(&series, &books->arena, row->name);
    /* Each is in order of months, and the last has the latest. */
    Accounts *lists[] = {&books->year_base_today, &books->year_base, &books->earlier,
                         &books->accounts};
    for (size_t i = 0; i < COUNT(lists); i++) {
        EACH (account, lists[i]) {
            account->series_as_kept = account->series;
            if (account->closed) {
                account->group = name_set_settle(&groups, &books->arena, account->group);
                account->series = name_set_settle(&series, &books->arena, account->series);
            }
            if (registry->former_groups.count == 0)
                continue;
            map_put_text(&latest, registry_group_name(registry, account->group), names.count);
            LIST_ADD(&names, account->group);
        }
    }
    for (size_t i = 0; i < COUNT(lists) && names.count > 0; i++)
        EACH (account, lists[i])
            account->group =
                names.items[map_get_text(&latest, registry_group_name(registry, account->group))];
    name_set_free(&groups);
    name_set_free(&series);
    map_free(&latest);
    LIST_FREE(&names);
}

static void check_prices(Workspace *workspace, const Registry *terms, Books *books)
{
    Findings doubts = {0};
    prices_doubt(terms, &doubts);
    EACH (finding, &doubts)
        store_load_confirmation(workspace->store, &finding->doubt, &books->arena);
    prices_hold(books, &doubts);
    LIST_FREE(&doubts);
}

static void load_adjustments_at(Workspace *workspace, Books *books, int64_t record)
{
    Period year = period_holding(PERIOD_YEAR, books->period.first);
    RowRange range = rows_within(NO_SHIP, year.first, year.last);
    range.as_of = record == TODAY ? 0 : record;
    Adjustments rows = {0};
    RowHeaders headers = {0};
    ROWS_RESOLVE(workspace, &ADJUSTMENT_SPEC, range, &books->arena, &rows, &headers);
    EACH (row, &rows)
        row->as_of = record;
    LIST_TAKE(&books->adjustments, row, &rows, row->header.status == ROW_COUNTS);
    LIST_FREE(&headers);
    LIST_FREE(&rows);
}

static void load_adjustments(Workspace *workspace, Books *books)
{
    int64_t records[2 + 12 + COUNT(books->year_base_terms)] = {TODAY,
                                                               books->closings[11].finished_by};
    for (size_t i = 0; i < 12; i++)
        records[2 + i] = books->closings[i].record;
    for (size_t i = 0; i < COUNT(books->year_base_terms); i++)
        records[2 + 12 + i] = books->year_base_terms[i].record;
    Map loaded = {0};
    for (const int64_t *record = records; record < records + COUNT(records); record++) {
        if (*record != 0 && map_get(&loaded, record, sizeof *record) == NOT_FOUND)
            load_adjustments_at(workspace, books, *record);
        map_put(&loaded, record, sizeof *record, 0);
    }
    map_free(&loaded);
    payees_find_adjusted(&books->adjustments, books->people, books->registry);
}

static void undo_revisions(Books *books, const Revisions *revisions)
{
    books_index(books);
    Accounts added = {0};
    EACH (revision, revisions) {
        Month month = revision->before.month;
        if (!period_holds(books->period, month) || books_closing(books, month)->record != 0)
            continue;
        Account *account = books_account(books, revision->ship, month);
        if (account != NULL)
            *account = revision->before;
        else
            LIST_ADD(&added, revision->before);
    }
    LIST_TAKE(&books->accounts, account, &added, true);
    LIST_KEEP(&books->accounts, account, account->ship != NO_SHIP);
    LIST_FREE(&added);
}

void accounts_gather_unrevised(Workspace *workspace, Period period, const Registry *terms,
                               const Revisions *revisions, Books *books)
{
    *books = (Books){.registry = workspace_registry(workspace),
                     .people = workspace_people(workspace),
                     .period = period,
                     .now = workspace->host->now,
                     .only_ship = NO_SHIP};
    load_closings(workspace, terms, books);
    for (Month month = period_first_priced(period); month <= period.last; month++)
        store_load_accounts(workspace->store, books_closing(books, month)->record, month,
                            &books->arena,
                            month < period.first ? &books->earlier : &books->accounts);
    if (revisions->count > 0)
        undo_revisions(books, revisions);
    if (period_ends_year(period))
        load_year_base(workspace, books);
    respell(books);
    load_adjustments(workspace, books);
    check_prices(workspace, terms, books);
}

void accounts_gather(Workspace *workspace, Period period, Books *books)
{
    accounts_gather_unrevised(workspace, period, workspace_registry(workspace), &(Revisions){0},
                              books);
}
