/* Accounting again the ship-months that a batch of changes has made stale, and no others. */
#include "job/ledger/ledger.h"

#include "job/ledger/rows.h"
#include "job/workspace/people.h"
#include "method/check/fleet_checks.h"
#include "method/check/power_checks.h"
#include "method/month.h"
#include "method/overlap/corrections.h"
#include "method/overlap/supersede.h"
#include "method/overlap/timeline.h"
#include "store/balances.h"
#include "store/closings.h"
#include "store/decisions.h"
#include "store/doubts.h"
#include "store/fleet.h"
#include "store/housekeeping.h"
#include "store/results.h"

#include <string.h>

typedef struct {
    bool is_touched;
    bool is_known;
    MonthFigures figures;
} MonthState;

typedef struct {
    Ledger *ledger;
    Workspace *workspace;
    bool has_rulings;
    bool has_passages;     /* of any ship, in force or not */
    bool has_settled_rows; /* their statuses are recorded already */
    /* The ship in hand. */
    size_t ship;
    Time reach;
    bool has_balances;
    bool has_positions;
    Arena passage_texts;
    Passages passages;
    MonthState months[MONTHS];
    Arena texts;
    Entries entries;
    RowHeaders entry_headers;
    Statements statements;
    RowHeaders statement_headers;
    Timeline whole;
    Timeline part;
} Recount;

static size_t place_of(Month month)
{
    int place = month - FIRST_MONTH + MARGIN_MONTHS;
    return (size_t)(place < 0 ? 0 : SMALLER(place, MONTHS - 1));
}

static const MonthFigures *figures_of(Recount *work, Month month)
{
    MonthState *state = &work->months[place_of(month)];
    if (!state->is_known)
        state->figures = store_month_figures(work->workspace->store, work->ship, month);
    state->is_known = true;
    return &state->figures;
}

static History history_before(Recount *work, Month month)
{
    History months[HISTORY_MONTHS];
    for (int i = 0; i < HISTORY_MONTHS; i++) {
        const MonthFigures *figures = figures_of(work, month - 1 - i);
        months[i] = (History){figures->power_index, figures->fuel_index};
    }
    return history_median(months, HISTORY_MONTHS);
}

static RowCounts *counts_of(const Ledger *ledger, const ParsedVersion *parsed)
{
    int64_t at = parsed->id - ledger->first_new_parsed_version;
    return at >= 0 && (size_t)at < ledger->row_counts.count ? &ledger->row_counts.items[at] : NULL;
}

/* Records the statuses of the rows in the range. True if the batch has superseded any. */
static bool settle_rows(Ledger *ledger, FileKind kind, RowRange range, const RowHeaders *headers)
{
    store_set_statuses(ledger->workspace->store, kind, range, headers);
    bool corrects = false;
    EACH (each, headers) {
        const RowHeader *header = *each;
        if (header->at < range.first || header->at >= range.end)
            continue;
        RowCounts *own = counts_of(ledger, header->parsed);
        RowCounts *winner =
            header->status == ROW_SUPERSEDED ? counts_of(ledger, header->beaten_by) : NULL;
        if (own != NULL)
            own->added -= header->status == ROW_REPEAT || header->status == ROW_STALE;
        if (winner != NULL)
            winner->replaced++;
        corrects |= winner != NULL && own == NULL;
    }
    return corrects;
}

/* The ordinary growth of a log is no correction, and is not kept for the auditors. */
static void note_movement(Recount *work, Month month, const MonthFigures *before,
                          const MonthFigures *after, bool is_correction)
{
    Ledger *ledger = work->ledger;
    Movement movement = {.record = ledger->batch,
                         .ship = work->ship,
                         .month = month,
                         .before_t = before->saving_t,
                         .after_t = after->saving_t,
                         .before_money = before->money,
                         .after_money = after->money,
                         .is_closed = store_closing(work->workspace->store, month).record != 0};
    if (!figures_differ(before->saving_t, after->saving_t) &&
        !figures_differ(before->money, after->money))
        return;
    LIST_ADD(&ledger->movements, movement);
    if (is_correction || (ledger->cause != ACTION_IMPORT && ledger->cause != ACTION_RENAME &&
                          ledger->cause != ACTION_COPY))
        store_add_movement(work->workspace->store, &movement);
}

static void mark_dependent_months(Recount *work, Month month, const MonthFigures *before,
                                  const MonthFigures *after, const Legs *legs)
{
    /* Later months are held or not by this one's indexes. */
    if (figures_differ(before->power_index, after->power_index) ||
        figures_differ(before->fuel_index, after->fuel_index))
        for (Month later = month + 1; later <= month + HISTORY_MONTHS; later++)
            work->months[place_of(later)].is_touched |= figures_of(work, later)->exists;
    /* A missed saving is shown where its waiting began. */
    work->ledger->changed_months[place_of(month)] = true;
    EACH (leg, legs) {
        work->ledger->changed_months[place_of(month - 1)] |=
            leg->start == month_start(month) && leg->activity == ACTIVITY_WAITING;
        work->ledger->changed_months[place_of(month + 1)] |=
            leg->end == month_start(month + 1) && figures_of(work, month + 1)->exists;
    }
}

static uint64_t acceptance_hash(const MonthFacts *facts, const Account *account)
{
    const double figures[] = {account->savings.saving_t, account->savings.result_t,
                              round(account->money),     account->bonus_t,
                              account->at_stake_t,       account->holds};
    return hash_numbers(month_hash(facts), figures, COUNT(figures));
}

/* An acceptance is of the month as it stood. A ruling of the office's own does not end it, and nor
 * does a release that only holds the same saving in another way. */
static void carry_acceptance(const Ledger *ledger, const MonthFacts *facts,
                             const MonthFigures *before, Account *account)
{
    bool is_new = ledger->cause == ACTION_ACCEPT && ledger->accepted.ship == account->ship &&
                  ledger->accepted.month == account->month;
    if (!is_new && before->accepted == 0)
        return;
    uint64_t hash = acceptance_hash(facts, account);
    bool is_ruled_on =
        facts->rulings.count > 0 && LIST_LAST(&facts->rulings)->record >= ledger->batch;
    bool is_upgraded = ledger->cause == ACTION_UPGRADE &&
                       !figures_differ(before->saving_t, account->savings.saving_t);
    if (is_new || is_ruled_on || is_upgraded || hash == before->accepted_as) {
        account->accepted = is_new ? ledger->batch : before->accepted;
        account->accepted_as = hash;
    }
}

/* False if the month has nothing to account, or nothing to account it by. */
static bool work_out(Recount *work, Month month, const MonthFigures *before, MonthResult *result)
{
    Store *store = work->workspace->store;
    ShipMonth which = {work->ship, month};
    timeline_cut(&work->whole, month, &work->part);
    MonthFacts facts = {work->ship,
                        month,
                        .log = &work->part,
                        .statement = statement_for(&work->statements, month),
                        .copy_of = before->copy_of,
                        .passages = work->passages,
                        .wider_log =
                            work->has_positions || work->passages.count > 0 ? &work->whole : NULL};
    if (facts.log->count == 0 && facts.statement == NULL)
        return false;
    if (!registry_terms(workspace_registry(work->workspace), work->ship, month, &facts.terms)) {
        const RowHeader *header =
            facts.log->count > 0 ? &facts.log->items[0].entry->header : &facts.statement->header;
        LIST_ADD(&result->findings, (Finding){.code = FINDING_NO_REGISTRY_ROW,
                                              .month = month,
                                              .ship = work->ship,
                                              .file = header->parsed->path,
                                              .line = header->line});
        return false;
    }
    facts.history = history_before(work, month);
    if (work->has_balances)
        store_previous_balances(store, which, &result->arena, &facts.previous);
    if (work->has_rulings)
        store_load_rulings(store, which, &result->arena, &facts.rulings);
    month_work_out(&facts, result);
    carry_acceptance(work->ledger, &facts, before, &result->account);
    LIST_FREE(&facts.previous);
    LIST_FREE(&facts.rulings);
    return true;
}

/* The next month opens with what this one closes with. */
static void save_balances(Recount *work, ShipMonth which, const Balances *balances)
{
    Store *store = work->workspace->store;
    work->has_balances |= balances->count > 0;
    Month next = work->has_balances && store_save_balances(store, which, balances)
                     ? store_next_month(store, which)
                     : NO_MONTH;
    if (next != NO_MONTH)
        work->months[place_of(next)].is_touched = true;
}

/* True if the batch has corrected any of the month's earlier rows. */
static bool settle_month(Recount *work, Month month)
{
    RowRange range = rows_within(work->ship, month, month);
    bool is_correction = settle_rows(work->ledger, KIND_LOG, range, &work->entry_headers);
    return settle_rows(work->ledger, KIND_STATEMENTS, range, &work->statement_headers) ||
           is_correction;
}

static void recount_month(Recount *work, Month month)
{
    bool is_correction = !work->has_settled_rows && settle_month(work, month);
    MonthResult result = {0};
    MonthFigures before = *figures_of(work, month);
    MonthFigures after = NO_FIGURES;
    const Account *account = &result.account;
    if (work_out(work, month, &before, &result))
        after = (MonthFigures){.exists = true,
                               .saving_t = account->savings.saving_t,
                               .money = account->money,
                               .power_index = account->power_index,
                               .fuel_index = account->fuel_index,
                               .holds = account->holds,
                               .held_t = account->held_t};
    corrections_of_log(&work->entries, work->ship, month, &result.findings);
    corrections_of_statements(&work->statements, month, &result.findings);
    store_clear_month(work->workspace->store, (ShipMonth){work->ship, month});
    store_add_month(work->workspace->store, (ShipMonth){work->ship, month},
                    after.exists ? account : NULL, &result.modes, &result.legs, &result.findings);
    work->months[place_of(month)].figures = after;
    save_balances(work, (ShipMonth){work->ship, month}, &result.balances);
    bool is_ruling = work->ledger->cause == ACTION_CONFIRM || work->ledger->cause == ACTION_STRIKE;
    if (figures_differ(before.saving_t, after.saving_t) ||
        figures_differ(before.money, after.money) || before.holds != after.holds ||
        figures_differ(before.held_t, after.held_t))
        store_note_change(work->workspace->store, is_ruling ? CHANGE_RULING : CHANGE_FIGURES, month,
                          work->ship);
    note_movement(work, month, &before, &after, is_correction);
    mark_dependent_months(work, month, &before, &after, &result.legs);
    month_result_free(&result);
}

/* The time, widened to take in the passages that are near it. */
static StaleSpan with_passages(const Recount *work, StaleSpan span)
{
    StaleSpan wider = span;
    EACH (passage, &work->passages) {
        if (passage_is_near(passage, span.first, span.last)) {
            wider.first = SMALLER(wider.first, passage->departed - LONGEST_OVERRUN);
            wider.last = LARGER(wider.last, passage_end(passage) + LONGEST_OVERRUN);
        }
    }
    return wider;
}

/* All that the months' checks look at. */
static RowRange range_for(const Recount *work, Month first, Month last)
{
    StaleSpan span =
        with_passages(work, (StaleSpan){work->ship, month_start(first), month_start(last + 1)});
    return rows_around(
        work->ship,
        SMALLER(month_of(span.first), first - (work->has_positions ? EARLIER_POSITION_MONTHS : 0)),
        month_of(span.last - 1), work->reach);
}

/* Where entries are long, so are the margins, and several months share one load. */
static Month load_from(Recount *work, Month first)
{
    Time wanted =
        LARGER(work->reach / (4 * DAY), work->has_positions || work->passages.count > 0 ? 4 : 1);
    Month last = first;
    while (last - first + 1 < SMALLER(wanted, 12) && work->months[place_of(last + 1)].is_touched)
        last++;
    arena_free(&work->texts);
    rows_resolve_entries(work->workspace, range_for(work, first, last), &work->texts,
                         &work->entries, &work->entry_headers);
    rows_resolve_statements(work->workspace, rows_within(work->ship, first, last),
                            &work->statements, &work->statement_headers);
    timeline_build(&work->entries, &work->whole);
    return last;
}

/* A passage is judged whole, and positions with those of the months before. So a change reaches
 * further in the months that have accounts. */
static void touch_judged_with(Recount *work, StaleSpan span)
{
    Time margin = work->reach + (work->has_passages ? LONGEST_OVERRUN : 0);
    span = with_passages(work, (StaleSpan){span.ship, span.first - margin, span.last + margin});
    Month last = month_of(span.last) + (work->has_positions ? EARLIER_POSITION_MONTHS : 0);
    for (Month month = month_of(span.first); month <= last; month++)
        if (!work->months[place_of(month)].is_touched)
            work->months[place_of(month)].is_touched = figures_of(work, month)->exists;
}

/* The months go in order, since each is judged by those before it. Accounting one may mark later
 * ones, which the same loop then reaches. */
static void recount_ship(Recount *work, const StaleSpan *spans, size_t count)
{
    work->ship = spans->ship;
    work->reach = store_reach(work->workspace->store, work->ship);
    work->has_balances = store_has_balances(work->workspace->store, work->ship);
    work->has_positions = store_has_positions(work->workspace->store, work->ship);
    arena_free(&work->passage_texts);
    if (work->has_passages)
        rows_counting_passages(work->workspace, ALL_TIME(work->ship), &work->passage_texts,
                               &work->passages);
    memset(work->months, 0, sizeof work->months);
    for (const StaleSpan *span = spans; span < spans + count; span++) {
        Time reach = span->spreads ? work->reach : 0;
        for (Month month = month_of(span->first - reach); month <= month_of(span->last + reach);
             month++)
            work->months[place_of(month)].is_touched = true;
        if (span->spreads && (work->has_positions || work->has_passages))
            touch_judged_with(work, *span);
    }
    Month loaded = 0;
    for (Month month = FIRST_MONTH - MARGIN_MONTHS + 1; month < LAST_MONTH + MARGIN_MONTHS;
         month++) {
        if (!work->months[place_of(month)].is_touched)
            continue;
        loaded = month <= loaded ? loaded : load_from(work, month);
        recount_month(work, month);
    }
}

static void recount_payments(Recount *work)
{
    Payments payments = {0};
    rows_resolve_payments(work->workspace, ALL_TIME(NO_SHIP), &work->texts, &payments,
                          &work->statement_headers);
    settle_rows(work->ledger, KIND_PAYMENTS, ALL_TIME(NO_SHIP), &work->statement_headers);
    LIST_FREE(&payments);
}

static void recount_passages(Recount *work)
{
    Passages passages = {0};
    for (size_t ship = 0; ship < workspace_registry(work->workspace)->ships.count; ship++) {
        rows_load_passages(work->workspace, ALL_TIME(ship), &work->texts, &passages,
                           &work->statement_headers);
        if (supersede_is_needed(&work->statement_headers))
            supersede_resolve(&work->statement_headers);
        settle_rows(work->ledger, KIND_PASSAGES, ALL_TIME(ship), &work->statement_headers);
    }
    LIST_FREE(&passages);
}

/* This needs the whole fleet's month. A ship that has become a copy, or ceased to be one, is stale.
 */
static void mark_copies(Ledger *ledger, Month month)
{
    Store *store = ledger->workspace->store;
    Arena arena = {0};
    Accounts accounts = {0};
    store_load_accounts(store, LIVE, month, &arena, &accounts);
    size_t *copies = copies_find(&accounts);
    EACH (account, &accounts) {
        size_t other = copies[account - accounts.items];
        size_t copy_of = other == NOT_FOUND ? NO_SHIP : accounts.items[other].ship;
        if (copy_of == account->copy_of)
            continue;
        store_set_copy_of(store, (ShipMonth){account->ship, month}, copy_of);
        ledger_make_stale(ledger, (ShipMonth){account->ship, month});
    }
    free(copies);
    LIST_FREE(&accounts);
    arena_free(&arena);
}

static int by_ship(const void *a, const void *b)
{
    return COMPARE(((const StaleSpan *)a)->ship, ((const StaleSpan *)b)->ship);
}

static void recount_free(Recount *work)
{
    LIST_FREE(&work->entries);
    LIST_FREE(&work->entry_headers);
    LIST_FREE(&work->statements);
    LIST_FREE(&work->statement_headers);
    LIST_FREE(&work->whole);
    LIST_FREE(&work->part);
    LIST_FREE(&work->passages);
    arena_free(&work->passage_texts);
    arena_free(&work->texts);
    free(work);
}

static void recount_stale(Recount *work)
{
    Ledger *ledger = work->ledger;
    Workspace *workspace = work->workspace;
    const StaleSpan *spans = ledger->stale_spans.items;
    size_t count = ledger->stale_spans.count;
    LIST_SORT(&ledger->stale_spans, by_ship);
    for (size_t first = 0, end = 0; first < count && workspace_is_sound(workspace) &&
                                    host_may_go_on(workspace->host, workspace->error);
         first = end) {
        while (end < count && spans[end].ship == spans[first].ship)
            end++;
        recount_ship(work, spans + first, end - first);
        workspace->host->show_progress(N_("Accounting"), end, count);
    }
    ledger->stale_spans.count = 0;
}

/* Copied logs can be found only once every ship's month is accounted. Finding one makes both ships'
 * months stale again, so there are two passes. */
static void recount(Ledger *ledger)
{
    Recount *work = memory_new(1, sizeof *work);
    work->ledger = ledger;
    work->workspace = ledger->workspace;
    work->has_passages = store_has_passages(ledger->workspace->store);
    work->has_rulings = store_has_rulings(ledger->workspace->store);
    recount_stale(work);
    if (ledger->has_new_edition)
        workspace_follow_people(ledger->workspace);
    if (ledger->payments_touched || ledger->has_new_edition)
        recount_payments(work);
    if (ledger->passages_touched)
        recount_passages(work);
    for (Month month = FIRST_MONTH; month <= LAST_MONTH; month++)
        if (ledger->changed_months[place_of(month)])
            mark_copies(ledger, month);
    work->has_settled_rows = true;
    recount_stale(work);
    for (Month month = FIRST_MONTH; month <= LAST_MONTH; month++)
        if (ledger->changed_months[place_of(month)])
            store_touch_months(ledger->workspace->store, month, month);
    memset(ledger->changed_months, 0, sizeof ledger->changed_months);
    recount_free(work);
}

bool ledger_settle(Ledger *ledger)
{
    if (ledger->batch != 0)
        recount(ledger);
    ledger->batch = 0;
    ledger->cause = ACTION_UNKNOWN;
    ledger->stale_spans.count = 0;
    ledger->payments_touched = ledger->passages_touched = ledger->has_new_edition = false;
    return workspace_is_sound(ledger->workspace);
}
