#include "job/ledger/ledger.h"

#include "job/ledger/rows.h"
#include "method/check/price_checks.h"
#include "method/pay/renamings.h"
#include "store/closings.h"
#include "store/decisions.h"
#include "store/doubts.h"
#include "store/fleet.h"
#include "store/housekeeping.h"
#include "store/journal.h"
#include "store/people.h"
#include "store/results.h"

#include <string.h>

void ledger_enter(Ledger *ledger, const JournalRecord *record)
{
    Store *store = ledger->workspace->store;
    if (ledger->batch == 0) {
        ledger->batch = record->number;
        ledger->cause = record->action;
        ledger->first_new_parsed_version = store_next_parsed_id(store);
        ledger->row_counts.count = ledger->revisions.count = 0;
        arena_free(&ledger->revision_texts);
    }
    store_add_record(store, record);
    if (record->action != ACTION_REGISTRY)
        return;
    Staleness stale = rulebook_makes_stale(record->subject);
    ledger->by_rules = LARGER(ledger->by_rules, stale);

    if (stale == STALE_READING)
        store_mark_for_reread(store);
}

JournalRecord ledger_write(Ledger *ledger, JournalRecord record)
{
    Workspace *workspace = ledger->workspace;
    Digest previous;
    record.number = store_journal_head(workspace->store, &previous) + 1;
    record.batch = ledger->batch != 0 ? ledger->batch : record.number;
    record.time = host_timestamp(workspace->host, &workspace->arena);
    record.user = workspace->host->user;
    record.layout = record.layout != NULL ? record.layout : "";
    record.detail = record.detail != NULL ? record.detail : "";
    record.link = journal_link(&record, &previous);
    ledger_enter(ledger, &record);
    return record;
}

void ledger_free(Ledger *ledger)
{
    LIST_FREE(&ledger->stale);
    LIST_FREE(&ledger->row_counts);
    LIST_FREE(&ledger->movements);
    LIST_FREE(&ledger->revisions);
    arena_free(&ledger->revision_texts);
}

static StaleShip *stale_ship(Ledger *ledger, size_t ship)
{
    while (ledger->stale.count <= ship)
        LIST_ADD(&ledger->stale, (StaleShip){NEVER_STALE, NEVER_STALE});
    return &ledger->stale.items[ship];
}

void ledger_make_stale(Ledger *ledger, ShipMonth which)
{
    StaleShip *stale = stale_ship(ledger, which.ship);
    stale->month = SMALLER(stale->month, month_start(which.month));
}

void ledger_touch_row(Ledger *ledger, size_t ship, Time at, const char *revised_by)
{
    StaleShip *stale = stale_ship(ledger, ship);
    stale->row = SMALLER(stale->row, at);
    if (revised_by != NULL && stale->revised_by == NULL)
        stale->revised_by = arena_text(&ledger->revision_texts, revised_by);
}

bool ledger_adopt(Ledger *ledger, Rulebook *next, Faults *faults)
{
    Workspace *workspace = ledger->workspace;
    if (!store_adopt_registry(workspace->store, next->registry, faults))
        return false;
    groups_follow(workspace_registry(workspace), next->registry);
    store_save_former_groups(workspace->store, next->registry);
    Rulebook old = workspace->rulebook;
    workspace->rulebook = *next;
    *next = old;
    return true;
}

void ledger_accept(Ledger *ledger, const JournalRecord *record)
{
    Workspace *workspace = ledger->workspace;
    const char *space = strchr(record->subject, ' ');
    size_t ship =
        space == NULL ? NOT_FOUND : registry_find_ship(workspace_registry(workspace), space + 1);
    Period month;
    if (ship == NOT_FOUND || !period_parse(arena_slice(&workspace->arena, record->subject,
                                                       (size_t)(space - record->subject)),
                                           &month))
        return;
    ledger->accepted = (ShipMonth){ship, month.first};
    ledger_make_stale(ledger, ledger->accepted);
}

/* Of a series' doubt, a subject that begins with a year rules on all, and one that begins with a
 * month only on that ship's month. */
static void keep_named(Workspace *workspace, const char *subject, bool *is_general,
                       ShipMonths *months)
{
    const char *name = subject + strcspn(subject, " ");
    const char *end = strrchr(subject, ' ');
    Period period = {0};
    period_parse(arena_slice(&workspace->arena, subject, (size_t)(name - subject)), &period);
    size_t ship = registry_find_ship(workspace_registry(workspace),
                                     arena_slice(&workspace->arena, name, (size_t)(end - name)));
    *is_general = period.kind == PERIOD_YEAR;
    LIST_KEEP(months, which,
              *is_general ? store_closing(workspace->store, which->month).record == 0
                          : which->ship == ship && which->month == period.first);
}

/* A price values its own year at its end, and the next year's months. */
static void touch_years_priced(Store *store, int year)
{
    for (Month month = month_make(year, 1); month <= month_make(year + 1, 12); month++)
        if (store_has_accounts(store, LIVE, month))
            store_touch_months(store, month, month);
}

/* The journal's record is the ruling. */
static bool rule_on_payment(Ledger *ledger, DoubtId id)
{
    Period period;
    if (!rows_find_payment_doubt(ledger->workspace, id, &period))
        return false;
    ledger->is_touched[KIND_PAYMENTS] = true;
    store_touch_months(ledger->workspace->store, period.first, period.last);
    return true;
}

bool ledger_rule(Ledger *ledger, const JournalRecord *record)
{
    Store *store = ledger->workspace->store;
    const char *space = strrchr(record->subject, ' ');
    DoubtId id;
    if (space == NULL || !doubt_id_parse(space + 1, &id))
        return false;
    Finding price;
    if (prices_find_doubt(workspace_registry(ledger->workspace), id, &price)) {
        touch_years_priced(store, (int)price.jump.year);
        touch_years_priced(store, (int)price.jump.other_year);
        return true;
    }
    ShipMonths months = {0};
    bool is_general = false;
    if (store_find_doubt(store, id, &months))
        keep_named(ledger->workspace, record->subject, &is_general, &months);
    bool is_found = months.count > 0;
    if (is_found)
        store_add_ruling(store, months.items[0], id,
                         record->action == ACTION_STRIKE ? RULING_STRIKE : RULING_CONFIRM,
                         record->number, is_general);
    EACH (which, &months)
        ledger_make_stale(ledger, *which);
    LIST_FREE(&months);
    return is_found || rule_on_payment(ledger, id);
}

static void touch_closings(Store *store, Period period)
{
    store_touch_months(store, period.first, period.last);
    for (Month month = period.first; month <= period.last; month++)
        store_note_change(store, CHANGE_CLOSING, month, 0);
}

void ledger_close(Ledger *ledger, Period period, int64_t record)
{
    Workspace *workspace = ledger->workspace;
    int year = month_year(period.first);
    for (Month month = period.first; month <= period.last; month++)
        if (store_closing(workspace->store, month).record == 0)
            store_close_month(
                workspace->store, month, record, workspace->edition,
                registry_price(workspace_registry(workspace), year - 1, STANDARD_FUEL));
    /* December alone is mostly closed before the year's price is known, and then waits for it. */
    double year_price = registry_price(workspace_registry(workspace), year, STANDARD_FUEL);
    if (period_ends_year(period) || (month_number(period.last) == 12 && !is_empty(year_price)))
        store_freeze_year_price(workspace->store, period.last, record, year_price);
    store_freeze_year_base(workspace->store, month_make(year, 12), record);
    touch_closings(workspace->store, period);
}

void ledger_reopen(Ledger *ledger, Period period, int64_t record)
{
    for (Month month = period.first; month <= period.last; month++)
        store_reopen_month(ledger->workspace->store, month, record);
    touch_closings(ledger->workspace->store, period);
}
