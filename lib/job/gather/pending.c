/* The open doubts and the periods that could be closed, from the books of each year that has any.
 */
#include "job/gather/gather.h"

#include "base/digest.h"
#include "job/workspace/people.h"
#include "method/check/obstacles.h"
#include "method/pay/crew.h"
#include "store/closings.h"
#include "store/doubts.h"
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

/* Each hash is a sum, so that the order does not matter. A fourth quarter rests on its whole year.
 */
static uint64_t figures_hash(const Books *year, Period period)
{
    uint64_t sum =
        month_number(period.last) == 12 ? hash_numbers(0, &year->year_price.price, 1) : 0;
    EACH (account, &year->accounts) {
        const double figures[] = {
            account->month,   account->savings.saving_t, account->savings.result_t,  account->money,
            account->bonus_t, account_held_t(account),   account_open_holds(account)};
        if (account->month >= period_first_priced(period) && account->month <= period.last)
            sum += hash_text(hash_text(hash_numbers(0, figures, COUNT(figures)), account->group),
                             ship_name(year->registry, account->ship));
    }
    return sum;
}

static uint64_t doubts_hash(const Books *year, Period period)
{
    uint64_t sum = 0;
    EACH (finding, &year->findings)
        if (finding->doubt.id.text[0] != '\0' &&
            (finding->month == NO_MONTH || period_holds(period, finding->month)))
            sum += hash_text(finding->doubt.ruling, finding->doubt.id.text);
    return sum;
}

static uint64_t bonuses_hash(Workspace *workspace, const Books *year, OpenPeriod *open)
{
    Books books = *year;
    books.period = open->closable.period;
    Payroll payroll = {0};
    crew_share_bonuses(&books, workspace_people(workspace), &payroll);
    uint64_t sum = 0;
    EACH (bonus, &payroll.settled)
        open->bonuses += bonus->amount - bonus->held_amount;
    EACH (share, &payroll.shares) {
        uint64_t hash = hash_numbers(0, (const double[]){share->amount, share->held_amount}, 2);
        sum += hash_text(hash_text(hash_text(hash, share->person), share->bonus->position),
                         ship_name(books.registry, share->bonus->ship));
    }
    payroll_free(&payroll);
    return hash_numbers(sum, &open->bonuses, 1);
}

static uint64_t closings_hash(Store *store, const Books *year, Period period)
{
    Closings reopened = {0};
    store_closings(store, period_first_priced(period), period.last, true, &reopened);
    uint64_t hash = reopened.count;
    for (Month month = period_first_priced(period); month <= period.last; month++)
        hash = 2 * hash + (books_closing(year, month)->record != 0);
    LIST_FREE(&reopened);
    return hash;
}

static void note_money_moved(const Books *year, Arena *arena, OpenPeriod *open)
{
    Map named = {0};
    Buffer files = {0};
    EACH (finding, &year->findings) {
        if (finding->code != FINDING_MONEY_MOVED || finding->is_idle ||
            !period_holds(open->closable.period, finding->month))
            continue;
        open->moved += fmax(finding->moved.more, finding->moved.less);
        if (map_get_text(&named, finding->file) == NOT_FOUND)
            buffer_add_item(&files, ", ", finding->file);
        map_put_text(&named, finding->file, 0);
    }
    open->moved_by = files.length == 0 ? NULL : buffer_finish(&files, arena);
    map_free(&named);
}

static void add_periods(Workspace *workspace, const Books *year, const Refusals *refusals,
                        Pending *pending)
{
    Closables closables = {0};
    closing_list_open(year, refusals, &closables);
    EACH (closable, &closables) {
        OpenPeriod open = {*closable};
        Period period = closable->period;
        uint64_t parts[] = {[PART_FIGURES] = figures_hash(year, period),
                            [PART_DOUBTS] = doubts_hash(year, period),
                            [PART_BONUSES] = bonuses_hash(workspace, year, &open),
                            [PART_CLOSINGS] = closings_hash(workspace->store, year, period)};
        for (size_t i = 0; i < COUNT(parts); i++)
            parts[i] = hash_text(parts[i], period_text(period).text);
        open.code = form_code(parts, COUNT(parts));
        note_money_moved(year, &pending->arena, &open);
        LIST_ADD(&pending->periods, open);
    }
    LIST_FREE(&closables);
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
            add_periods(workspace, &books, &refusals, pending);
        }
        books_free(&books);
    }
    store_count_rulings(workspace->store, &pending->rulings);
    pending_sort(pending);
    LIST_FREE(&refusals);
    return workspace_is_sound(workspace);
}
