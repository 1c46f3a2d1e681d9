/* Accounting each stale ship again, from its earliest stale month to its last. So a month may rest
 * on any month before it. */
#include "job/ledger/ledger.h"

#include "base/text.h"
#include "job/ledger/revisions.h"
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
#include "store/logged.h"
#include "store/results.h"

enum { MONTHS = LAST_MONTH - FIRST_MONTH + 1 };

typedef struct {
    Ledger *ledger;
    Workspace *workspace;
    bool has_settled_rows;       /* their statuses are recorded already */
    bool changed_months[MONTHS]; /* of any ship */
    /* The ship in hand. */
    size_t ship;
    ShipExtent extent;
    const char *revised_by;
    Arena ship_texts;
    Passages passages;
    OfficeModes office_modes;
    Account earlier[HISTORY_MONTHS]; /* a ring, by month */
    /* Its months in hand. */
    Arena texts;
    Entries entries;
    RowHeaders entry_headers;
    Statements statements;
    RowHeaders statement_headers;
    Timeline whole;
    Timeline part;
} Recount;

static History history_of(const Recount *work)
{
    History months[HISTORY_MONTHS];
    for (size_t i = 0; i < HISTORY_MONTHS; i++)
        months[i] = (History){work->earlier[i].power_index, work->earlier[i].fuel_index};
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
static void note_movement(Recount *work, const Account *before, const Account *after,
                          bool is_correction)
{
    Ledger *ledger = work->ledger;
    Store *store = work->workspace->store;
    Month month = before->month;
    bool has_moved = figures_differ(before->savings.saving_t, after->savings.saving_t) ||
                     figures_differ(before->money, after->money);
    bool is_ruling = ledger->cause == ACTION_CONFIRM || ledger->cause == ACTION_STRIKE;
    if (has_moved || before->holds != after->holds ||
        figures_differ(before->held_t, after->held_t) ||
        figures_differ(before->bonus_t, after->bonus_t) || !text_is(before->group, after->group))
        store_note_change(store, is_ruling ? CHANGE_RULING : CHANGE_FIGURES, month, work->ship);
    if (!has_moved)
        return;
    Movement movement = {.record = ledger->batch,
                         .ship = work->ship,
                         .month = month,
                         .before_t = before->savings.saving_t,
                         .after_t = after->savings.saving_t,
                         .before_money = before->money,
                         .after_money = after->money,
                         .is_closed = store_closing(store, month).record != 0};
    LIST_ADD(&ledger->movements, movement);
    if (is_correction || (ledger->cause != ACTION_IMPORT && ledger->cause != ACTION_RENAME &&
                          ledger->cause != ACTION_COPY))
        store_add_movement(store, &movement);
}

static void note_changed(Recount *work, Month month)
{
    if (month >= FIRST_MONTH && month <= LAST_MONTH)
        work->changed_months[month - FIRST_MONTH] = true;
}

static uint64_t acceptance_hash(const MonthFacts *facts, const Account *account)
{
    const double figures[] = {account->savings.saving_t, account->savings.result_t,
                              round(account->money),     account->bonus_t,
                              account->at_stake_t,       account->holds};
    return hash_numbers(month_hash(facts), figures, COUNT(figures));
}

static bool has_new_ruling(const Ledger *ledger, const Rulings *rulings)
{
    return rulings->count > 0 && LIST_LAST(rulings)->record >= ledger->batch;
}

/* An acceptance is of the month as it stood. A ruling of the office's own does not end it, and nor
 * does a release that only holds the same saving in another way. */
static void carry_acceptance(const Ledger *ledger, const MonthFacts *facts, const Account *before,
                             Account *account)
{
    bool is_new = ledger->cause == ACTION_ACCEPT && ledger->accepted.ship == account->ship &&
                  ledger->accepted.month == account->month;
    if (!is_new && before->accepted == 0)
        return;
    uint64_t hash = acceptance_hash(facts, account);
    bool is_ruled_on =
        has_new_ruling(ledger, &facts->rulings) || has_new_ruling(ledger, &facts->general_rulings);
    bool is_upgraded = ledger->cause == ACTION_UPGRADE &&
                       !figures_differ(before->savings.saving_t, account->savings.saving_t);
    if (is_new || is_ruled_on || is_upgraded || hash == before->accepted_as) {
        account->accepted = is_new ? ledger->batch : before->accepted;
        account->accepted_as = hash;
    }
}

/* False if the month has nothing to account, or nothing to account it by. */
static bool work_out(Recount *work, Month month, const Account *before, MonthResult *result)
{
    Store *store = work->workspace->store;
    ShipMonth which = {work->ship, month};
    timeline_cut(&work->whole, month, &work->part);
    MonthFacts facts = {
        work->ship,
        month,
        .log = &work->part,
        .statement = statement_for(&work->statements, month),
        .copy_of = before->copy_of,
        .passages = work->passages,
        .wider_log = work->extent.has_positions || work->passages.count > 0 ? &work->whole : NULL};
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
    facts.history = history_of(work);
    store_previous_balances(store, which, &result->arena, &facts.previous);
    store_load_rulings(store, which, &result->arena, &facts.rulings);
    store_load_general_rulings(store, month, &result->arena, &facts.general_rulings);
    store_load_logged(store, work->ship, month - JUDGED_MONTHS + 1, month - 1, &result->arena,
                      &facts.earlier);
    month_work_out(&facts, result);
    carry_acceptance(work->ledger, &facts, before, &result->account);
    LIST_FREE(&facts.previous);
    LIST_FREE(&facts.rulings);
    LIST_FREE(&facts.general_rulings);
    LIST_FREE(&facts.earlier);
    return true;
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
    Store *store = work->workspace->store;
    ShipMonth which = {work->ship, month};
    bool is_correction = !work->has_settled_rows && settle_month(work, month);
    MonthResult result = {0};
    Account before = store_account(store, which, &result.arena);
    bool has_account = work_out(work, month, &before, &result);
    Account after = has_account ? result.account : account_none(month);
    corrections_of_log(&work->entries, work->ship, month, &result.findings);
    corrections_of_statements(&work->statements, month, &result.findings);
    if (!work->has_settled_rows)
        revisions_note(work->ledger,
                       &(RecountedMonth){which,
                                         &before,
                                         &after,
                                         &result.findings,
                                         {&work->entry_headers, &work->statement_headers}},
                       &work->revised_by);
    if (store_clear_month(store, which) || has_account || result.findings.count > 0)
        note_changed(work, month);
    store_add_month(store, which, has_account ? &after : NULL, &result.modes, &result.legs,
                    &result.findings);
    store_add_balances(store, which, &result.balances);
    if (has_account)
        store_add_logged(store, work->ship, &result.logged);
    note_movement(work, &before, &after, is_correction);
    /* A missed saving is shown where its waiting began. */
    EACH (leg, &result.legs)
        if (leg->start == month_start(month) && leg->activity == ACTIVITY_WAITING)
            note_changed(work, month - 1);
    work->earlier[month % HISTORY_MONTHS] = after;
    month_result_free(&result);
}

/* A passage is judged whole, so the time is widened to take in those that are near it. */
static RowRange with_passages(const Recount *work, RowRange range)
{
    RowRange wider = range;
    EACH (passage, &work->passages) {
        if (passage_is_near(passage, range.first, range.end)) {
            wider.first = SMALLER(wider.first, passage->departed - LONGEST_OVERRUN);
            wider.end = LARGER(wider.end, passage_latest_end(passage) + LONGEST_OVERRUN);
        }
    }
    return wider;
}

/* Loads all that the checks of a few months look at, and returns the last of them. Where entries
 * are long, so are the margins, and more months share one load. */
static Month load_from(Recount *work, Month first)
{
    ShipExtent extent = work->extent;
    Time wanted =
        LARGER(extent.reach / (4 * DAY), extent.has_positions || work->passages.count > 0 ? 4 : 1);
    Month last = first + (Month)SMALLER(wanted, 12) - 1;
    RowRange range = with_passages(work, rows_within(work->ship, first, last));
    Month earliest = first - (extent.has_positions ? EARLIER_POSITION_MONTHS : 0);
    range = rows_around(work->ship, SMALLER(month_of(range.first), earliest),
                        month_of(range.end - 1), extent.reach);
    arena_free(&work->texts);
    rows_resolve_entries(work->workspace, range, &work->texts, &work->entries,
                         &work->entry_headers);
    ROWS_RESOLVE(work->workspace, &STATEMENT_SPEC, rows_within(work->ship, first, last),
                 &work->texts, &work->statements, &work->statement_headers);
    timeline_build(&work->entries, &work->whole);
    timeline_set_modes(&work->whole, &work->office_modes, &work->texts);
    return last;
}

/* A row reaches back as far as the ship's longest entry, and to the start of its passage. */
static Month first_stale_month(const Recount *work, StaleShip stale)
{
    Time margin = work->extent.reach + (work->extent.has_passages ? LONGEST_OVERRUN : 0);
    if (stale.row != NEVER_STALE) {
        RowRange around = {.first = stale.row - margin, .end = stale.row + margin};
        stale.month = SMALLER(stale.month, with_passages(work, around).first);
    }
    return month_of(LARGER(stale.month, work->extent.first - work->extent.reach));
}

static void recount_ship(Recount *work, size_t ship, StaleShip stale)
{
    Store *store = work->workspace->store;
    work->ship = ship;
    work->revised_by = stale.revised_by;
    work->extent = store_ship_extent(store, ship);
    if (work->extent.first > work->extent.last)
        return;
    arena_free(&work->ship_texts);
    rows_counting_passages(work->workspace, ALL_TIME(ship), &work->ship_texts, &work->passages);
    rows_counting_modes(work->workspace, ship, 0, &work->ship_texts, &work->office_modes);
    Month first = first_stale_month(work, stale);
    for (Month month = first - HISTORY_MONTHS; month < first; month++)
        work->earlier[month % HISTORY_MONTHS] =
            store_account(store, (ShipMonth){ship, month}, &work->ship_texts);
    Month last = month_of(work->extent.last + work->extent.reach);
    for (Month month = first, loaded = NO_MONTH; month <= last; month++) {
        loaded = month <= loaded ? loaded : load_from(work, month);
        recount_month(work, month);
    }
}

/* Records the statuses of a table whose rows are not settled month by month. */
static void settle_table(Recount *work, const TableSpec *spec)
{
    bool is_by_ship = spec->makes_stale == STALE_ACCOUNTS;
    size_t count = is_by_ship ? workspace_registry(work->workspace)->ships.count : 1;
    RowHeaders headers = {0};
    for (size_t ship = 0; ship < count; ship++) {
        RowRange range = ALL_TIME(is_by_ship ? ship : NO_SHIP);
        void *records = rows_resolve(work->workspace, spec, range, &work->texts, &headers);
        settle_rows(work->ledger, spec->kind, range, &headers);
        free(records);
    }
    LIST_FREE(&headers);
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

static void recount_free(Recount *work)
{
    LIST_FREE(&work->entries);
    LIST_FREE(&work->entry_headers);
    LIST_FREE(&work->statements);
    LIST_FREE(&work->statement_headers);
    LIST_FREE(&work->whole);
    LIST_FREE(&work->part);
    LIST_FREE(&work->passages);
    LIST_FREE(&work->office_modes);
    arena_free(&work->ship_texts);
    arena_free(&work->texts);
    free(work);
}

static void recount_stale(Recount *work)
{
    Workspace *workspace = work->workspace;
    StaleShips *ships = &work->ledger->stale;
    for (size_t ship = 0; ship < ships->count && workspace_is_sound(workspace) &&
                          host_may_go_on(workspace->host, workspace->error);
         ship++) {
        StaleShip stale = ships->items[ship];
        if (stale.row != NEVER_STALE || stale.month != NEVER_STALE)
            recount_ship(work, ship, stale);
        workspace->host->show_progress(N_("Accounting"), ship + 1, ships->count);
    }
    ships->count = 0;
}

/* Copied logs can be found only once every ship's month is accounted. Finding one makes both ships
 * stale again, so there are two passes. */
static void recount(Ledger *ledger)
{
    Recount *work = memory_new(1, sizeof *work);
    work->ledger = ledger;
    work->workspace = ledger->workspace;
    if (ledger->by_rules >= STALE_ACCOUNTS)
        for (size_t ship = 0; ship < workspace_registry(ledger->workspace)->ships.count; ship++)
            ledger_make_stale(ledger, (ShipMonth){ship, NO_MONTH});
    recount_stale(work);
    if (ledger->by_rules >= STALE_PAY)
        workspace_follow_people(ledger->workspace);
    for (FileKind kind = KIND_PAYMENTS; kind < FILE_KIND_COUNT; kind++)
        if (ledger->is_touched[kind] || ledger->by_rules >= file_spec(kind)->makes_stale)
            settle_table(work, file_spec(kind));
    for (Month month = FIRST_MONTH; month <= LAST_MONTH; month++)
        if (work->changed_months[month - FIRST_MONTH])
            mark_copies(ledger, month);
    work->has_settled_rows = true;
    recount_stale(work);
    for (Month month = FIRST_MONTH; month <= LAST_MONTH; month++)
        if (work->changed_months[month - FIRST_MONTH])
            store_touch_months(ledger->workspace->store, month, month);
    recount_free(work);
}

bool ledger_settle(Ledger *ledger)
{
    if (ledger->batch != 0)
        recount(ledger);
    ledger->batch = 0;
    ledger->cause = ACTION_UNKNOWN;
    ledger->by_rules = STALE_NOTHING;
    memset(ledger->is_touched, 0, sizeof ledger->is_touched);
    return workspace_is_sound(ledger->workspace);
}
