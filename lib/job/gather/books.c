/* A period's books, from the frozen results of closed months and the live ones of the rest. */
#include "job/gather/gather.h"

#include "base/text.h"
#include "job/gather/accounts.h"
#include "job/gather/passages.h"
#include "job/gather/pay.h"
#include "job/ledger/rows.h"
#include "method/check/balance.h"
#include "method/check/fleet_checks.h"
#include "method/check/relevance.h"
#include "method/outlook/cii.h"
#include "method/outlook/comparison.h"
#include "method/outlook/norms.h"
#include "method/pay/bonuses.h"
#include "method/pay/money_moves.h"
#include "method/standard/app6_totals.h"
#include "plan/missed.h"
#include "store/balances.h"
#include "store/closings.h"
#include "store/findings.h"
#include "store/housekeeping.h"
#include "store/logged.h"
#include "store/money_moves.h"
#include "store/results.h"
#include "store/rows.h"

enum { LONGEST_PASSAGE_MONTHS = 2 };

static bool accounts_differ(const Account *a, const Account *b)
{
    const Operation *operations[] = {&a->operation, &b->operation};
    return figures_differ(a->savings.saving_t, b->savings.saving_t) ||
           figures_differ(a->money, b->money) ||
           figures_differ(a->savings.result_t, b->savings.result_t) ||
           figures_differ(a->savings.time_gain_h, b->savings.time_gain_h) ||
           figures_differ(operations[0]->fuel_std_t, operations[1]->fuel_std_t) ||
           figures_differ(operations[0]->miles, operations[1]->miles) ||
           figures_differ(operations[0]->underway_h, operations[1]->underway_h) ||
           figures_differ(operations[0]->port_h, operations[1]->port_h);
}

/* No bonus rests on these, and an earlier release froze none. */
static void take_extras(Account *frozen, const Account *live)
{
    if (!is_empty(frozen->ground_miles))
        return;
    frozen->co2_t = live->co2_t;
    frozen->ground_miles = live->ground_miles;
    frozen->log_miles = live->log_miles;
    frozen->near_minimum_h = live->near_minimum_h;
    frozen->below_minimum_h = live->below_minimum_h;
}

static bool is_about_passage(const Finding *finding)
{
    return finding->code == FINDING_ARRIVED_LATE || finding->code == FINDING_MILES_TOO_FEW ||
           finding->code == FINDING_HOURS_VS_PASSAGE;
}

/* What a reopening would hold for passages that were not known to be in doubt at the closing. */
static double newly_held_t(Workspace *workspace, const Books *books, const Account *live,
                           Arena *arena)
{
    Findings findings = {0};
    if (account_held_t(live) > 0 && store_has_passages(workspace->store))
        store_load_findings(workspace->store, LIVE, live->month, arena, &findings);
    LIST_KEEP(&findings, finding,
              finding->ship == live->ship && is_about_passage(finding) &&
                  doubt_is_open(&finding->doubt) && finding->doubt.weight == WEIGHT_HELD);
    double tonnes = 0;
    EACH (finding, &findings) {
        bool was_known = false;
        EACH (frozen, &books->findings)
            was_known |= frozen->ship == live->ship && frozen->code == finding->code &&
                         frozen->doubt.start < finding->doubt.end &&
                         finding->doubt.start < frozen->doubt.end;
        tonnes += was_known ? 0 : finding->at_stake_t;
    }
    LIST_FREE(&findings);
    return fmin(tonnes, live->held_t);
}

static void note_late_data(Workspace *workspace, Books *books, Month month)
{
    Arena arena = {0};
    Accounts live = {0};
    store_load_accounts(workspace->store, LIVE, month, &arena, &live);
    const Account none = {0};
    Account *(*pairs)[2] = arena_new(&arena, books->registry->ships.count, sizeof *pairs);
    EACH (account, &books->accounts)
        if (account->month == month)
            pairs[account->ship][0] = account;
    EACH (account, &live)
        pairs[account->ship][1] = account;
    for (size_t ship = 0; ship < books->registry->ships.count; ship++) {
        const Account *then = pairs[ship][0] != NULL ? pairs[ship][0] : &none;
        const Account *now = pairs[ship][1] != NULL ? pairs[ship][1] : &none;
        if (then != &none && now != &none)
            take_extras(pairs[ship][0], now);
        double sure_t = now->savings.saving_t - newly_held_t(workspace, books, now, &arena);
        double money = sure_t < now->savings.saving_t ? now->money * sure_t / now->savings.saving_t
                                                      : now->money;
        if (accounts_differ(then, now) || sure_t < now->savings.saving_t)
            LIST_ADD(&books->findings, (Finding){.code = FINDING_CLOSED_DIFFERS,
                                                 .month = month,
                                                 .ship = ship,
                                                 .reopening = {then->savings.saving_t, sure_t,
                                                               sure_t - then->savings.saving_t,
                                                               money - then->money}});
    }
    LIST_FREE(&live);
    arena_free(&arena);
}

static bool is_wanted(const Books *books, size_t ship, const char *group)
{
    return (books->only_ship == NO_SHIP || ship == books->only_ship) &&
           (books->only_group == NULL || text_is(group, books->only_group));
}

static bool is_wanted_in(const Books *books, size_t ship, Month month)
{
    const Posting *posting = registry_posting(&books->registry->ships.items[ship],
                                              month == NO_MONTH ? books->period.last : month);
    return is_wanted(books, ship, posting == NULL ? "" : posting->group);
}

void gather_money_moves(Workspace *workspace, Month month, Arena *arena, Findings *findings)
{
    MoneyMoves moves = {0};
    store_load_money_moves(workspace->store, month, arena, &moves);
    money_moves_tell(&moves, findings);
    LIST_FREE(&moves);
}

static void load_month(Workspace *workspace, Books *books, Month month, bool with_modes)
{
    int64_t closing = books_closing(books, month)->record;
    store_load_findings(workspace->store, closing, month, &books->arena, &books->findings);
    if (with_modes)
        store_load_modes(workspace->store, closing, month, &books->arena, &books->modes);
    Balances balances = {0};
    store_load_balances(workspace->store, closing, month, &books->arena, &balances);
    LIST_KEEP(&balances, balance,
              balance->ship != NO_SHIP && is_wanted_in(books, balance->ship, month));
    balances_add(&books->balances, &balances);
    LIST_FREE(&balances);
    gather_money_moves(workspace, month, &books->arena, &books->findings);
    if (closing != LIVE)
        note_late_data(workspace, books, month);
}

/* Nobody need mend a layout for a ship whose economy the office gives, or for closed months. */
static bool is_answered(Workspace *workspace, Books *books, const Finding *finding)
{
    if (finding->code != FINDING_NO_ECONOMY_RULE)
        return false;
    bool has_open_month = false;
    EACH (account, &books->accounts)
        has_open_month |= account->ship == finding->ship && !account->closed;
    OfficeModes modes = {0};
    if (has_open_month)
        rows_counting_modes(workspace, finding->ship, 0, &books->arena, &modes);
    LIST_KEEP(&modes, mode, mode->activity == ACTIVITY_ECONOMY);
    bool is_given = modes.count > 0;
    LIST_FREE(&modes);
    return is_given || !has_open_month;
}

static void add_file_findings(Workspace *workspace, Books *books)
{
    Period period = books->period;
    store_load_parse_findings(workspace->store, period, &books->arena, &books->findings);
    LIST_KEEP(&books->findings, finding, !is_answered(workspace, books, finding));
    Refusals refusals = {0};
    store_refusals(workspace->store, &books->arena, &refusals);
    EACH (refusal, &refusals)
        if (refusal->first <= period.last && refusal->last >= period.first)
            LIST_ADD(&books->findings, (Finding){.code = FINDING_FILE_REFUSED,
                                                 .month = NO_MONTH,
                                                 .ship = NO_SHIP,
                                                 .file = refusal->path,
                                                 .line = refusal->line,
                                                 .figures = {(double)refusal->fault_count},
                                                 .text = refusal->cause,
                                                 .other_text = refusal->ship});
    LIST_FREE(&refusals);

    pay_add_row_findings(workspace, books);

    EACH (note, &workspace->rulebook.notes)
        LIST_ADD(&books->findings, *note);
    store_load_registry_findings(workspace->store, &books->arena, &books->findings);
    registry_check(books->registry, period.first, period.last, &books->findings);
}

static void narrow(Books *books)
{
    LIST_KEEP(&books->accounts, account, is_wanted(books, account->ship, account->group));
    LIST_KEEP(&books->earlier, account, is_wanted(books, account->ship, account->group));
    LIST_KEEP(&books->year_base, account, is_wanted(books, account->ship, account->group));
    books_index(books);
    LIST_KEEP(&books->trends, trend, is_wanted_in(books, trend->ship, NO_MONTH));
    LIST_KEEP(&books->ratings, rating, is_wanted_in(books, rating->ship, NO_MONTH));
    LIST_KEEP(&books->findings, finding,
              finding->ship == NO_SHIP || is_wanted_in(books, finding->ship, finding->month));
    LIST_KEEP(&books->missed, missed,
              is_wanted_in(books, missed->passage.ship, month_of(missed->waiting.start)));
    LIST_KEEP(&books->passages, result,
              period_holds(books->period, passage_month(&result->passage)) &&
                  is_wanted(books, result->passage.ship, result->group));
}

/* An account's modes were loaded one after another. */
static void link_modes(Books *books)
{
    EACH (mode, &books->modes) {
        Account *account = books_account(books, mode->ship, mode->month);
        if (account != NULL && account->mode_count++ == 0)
            account->modes = mode;
    }
}

static void load_office_modes(Workspace *workspace, Books *books, Account *account)
{
    OfficeModes modes = {0};
    rows_counting_modes(workspace, account->ship, books_closing(books, account->month)->record,
                        &books->arena, &modes);
    LIST_KEEP(&modes, mode,
              mode->header.at < month_start(account->month + 1) &&
                  mode->header.until > month_start(account->month));
    account->office_modes = arena_copy(&books->arena, modes.items, modes.count, sizeof(OfficeMode));
    account->office_mode_count = modes.count;
    LIST_FREE(&modes);
}

void gather_mode_details(Workspace *workspace, Books *books)
{
    const Mode *before = NULL;
    EACH (account, &books->accounts) {
        load_office_modes(workspace, books, account);
        for (size_t i = 0; i < account->mode_count && !account->from_statement; i++) {
            Mode *mode = &account->modes[i];
            mode->voyage_start =
                mode->voyage[0] == '\0' ? mode->start
                : before != NULL && text_is(before->voyage, mode->voyage) &&
                        mode->start - before->end < 31 * DAY
                    ? before->voyage_start
                    : store_voyage_start(workspace->store, mode->ship, mode->voyage, mode->start);
            before = mode;
        }
    }
}

static void compare(Workspace *workspace, Books *books)
{
    Period period = books->period;
    Arena arena = {0};
    PastMonths past = {0};
    for (Month month = LARGER(period_first_compared(period), FIRST_MONTH);
         month <= period.last - (period.kind == PERIOD_MONTH ? 12 : 0); month++)
        store_load_past(workspace->store, store_closing(workspace->store, month).record, month,
                        &arena, &past);
    books_index(books);
    comparison_mark_accounts(books, &past);
    if (period.kind == PERIOD_YEAR)
        cii_rate_ships(books);
    LIST_FREE(&past);
    arena_free(&arena);
}

static void review_norms(Workspace *workspace, Books *books)
{
    Arena arena = {0};
    Modes modes = {0};
    LoggedMonths logged = {0};
    for (Month month = books->period.first; month <= books->period.last; month++)
        store_load_modes(workspace->store, books_closing(books, month)->record, month, &arena,
                         &modes);
    EACH (account, &books->accounts) {
        size_t known = logged.count;
        store_load_logged(workspace->store, account->ship, account->month, account->month,
                          &books->arena, &logged);
        if (logged.count == known) /* it is closed, and its log has been withdrawn since */
            LIST_ADD(&logged, (LoggedMonth){.month = account->month, .fuel_std_t = EMPTY});
    }
    norms_review(books, &logged, &modes);
    comparison_add_measured(books, &books->norms);
    LIST_FREE(&logged);
    LIST_FREE(&modes);
    arena_free(&arena);
}

bool gather_books(Workspace *workspace, const BooksRequest *request, Books *books)
{
    Period period = request->period;
    accounts_gather(workspace, period, books);
    if ((request->ship != NULL && !registry_choose_ship(books->registry, request->ship,
                                                        &books->only_ship, workspace->error)) ||
        (request->group != NULL && !registry_choose_group(books->registry, request->group,
                                                          &books->only_group, workspace->error)))
        return false;
    for (Month month = period.first; month <= period.last; month++)
        load_month(workspace, books, month, request->with_modes);
    add_file_findings(workspace, books);
    Legs legs = {0};
    if (!request->is_bare) {
        Month first = period.first - LONGEST_PASSAGE_MONTHS;
        Month last = period.last + LONGEST_PASSAGE_MONTHS;
        store_load_legs(workspace->store, first, last, &books->arena, &legs);
        gather_passages(workspace, first, last, books);
    }
    if (workspace_is_sound(workspace)) {
        missed_work_out(books, &legs);
        fleet_check(books);
        LIST_SORT(&books->accounts, account_order);
        LIST_SORT(&books->earlier, account_order);
        if (!request->is_bare || request->checks_pay)
            pay_add_findings(workspace, books);
        if (!request->is_bare)
            compare(workspace, books);
        narrow(books);
        findings_weigh(books);
        findings_sort(&books->findings);
        link_modes(books);
        if (books->only_ship != NO_SHIP)
            gather_mode_details(workspace, books);
        app6_add_up(books);
        bonuses_list_base(books);
        comparison_add_up(books);
        if (period.kind == PERIOD_YEAR && !request->is_bare)
            review_norms(workspace, books);
    }
    LIST_FREE(&legs);
    return workspace_is_sound(workspace);
}

void gather_ships_part(Workspace *workspace, const Books *whole, size_t ship, Books *part)
{
    *part = (Books){.registry = workspace_registry(workspace),
                    .people = whole->people,
                    .period = whole->period,
                    .now = whole->now,
                    .only_ship = ship,
                    .year_price = whole->year_price,
                    .last_trend_quarter = whole->last_trend_quarter};
    memcpy(part->closings, whole->closings, sizeof part->closings);
    memcpy(part->editions, whole->editions, sizeof part->editions);
    memcpy(part->closed_on, whole->closed_on, sizeof part->closed_on);
    LIST_TAKE(&part->accounts, account, &whole->accounts, account->ship == ship);
    LIST_TAKE(&part->earlier, account, &whole->earlier, account->ship == ship);
    LIST_TAKE(&part->findings, finding, &whole->findings,
              finding->ship == ship || finding->code == FINDING_PRICE_PROVISIONAL);
    LIST_TAKE(&part->missed, missed, &whole->missed, missed->passage.ship == ship);
    LIST_TAKE(&part->balances, balance, &whole->balances, balance->ship == ship);
    LIST_TAKE(&part->trends, trend, &whole->trends, trend->ship == ship);
    LIST_TAKE(&part->ratings, rating, &whole->ratings, rating->ship == ship);
    books_index(part);
    app6_add_up(part);
    comparison_add_up(part);
    comparison_add_measured(part, &whole->norms);
}

bool gather_bonuses(Workspace *workspace, Period period, const char *ship, Books *books,
                    Bonuses *bonuses)
{
    if (!gather_books(workspace, &(BooksRequest){period, ship, .is_bare = true}, books))
        return false;
    bonuses_work_out(books, bonuses);
    return true;
}
