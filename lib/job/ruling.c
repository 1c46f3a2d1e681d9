#include "job/ruling.h"

#include "base/message.h"
#include "job/ledger/ledger.h"
#include "method/check/price_checks.h"
#include "model/books.h"
#include "store/closings.h"
#include "store/doubts.h"
#include "store/findings.h"

static void write_ruling(Ledger *ledger, Period period, const char *name, DoubtId id,
                         RulingKind kind, const char *reason)
{
    JournalRecord record = ledger_write(
        ledger, (JournalRecord){.action = kind == RULING_STRIKE ? ACTION_STRIKE : ACTION_CONFIRM,
                                .subject = arena_format(&ledger->workspace->arena, "%s %s %s",
                                                        period_text(period).text, name, id.text),
                                .detail = reason});
    ledger_rule(ledger, &record);
}

typedef struct {
    double saving_t;
    double held_t;
} Tonnes;

static Tonnes tonnes_of(Workspace *workspace, const ShipMonths *months)
{
    Tonnes sum = {0};
    EACH (which, months) {
        Account account = store_account(workspace->store, *which, &workspace->arena);
        sum.saving_t += account.savings.saving_t;
        sum.held_t += account_held_t(&account);
    }
    return sum;
}

static const char *rule_on_months(Workspace *workspace, const ShipMonths *months, bool is_of_series,
                                  DoubtId id, RulingKind kind, const char *reason)
{
    ShipMonth first = months->items[0];
    Period period = period_holding(is_of_series ? PERIOD_YEAR : PERIOD_MONTH, first.month);
    const char *name = is_of_series
                           ? store_account(workspace->store, first, &workspace->arena).series
                           : ship_name(workspace_registry(workspace), first.ship);
    Tonnes before = tonnes_of(workspace, months);
    Ledger ledger = {.workspace = workspace};
    write_ruling(&ledger, period, name, id, kind, reason);
    bool is_done = ledger_settle(&ledger);
    ledger_free(&ledger);
    Tonnes after = tonnes_of(workspace, months);
    return !is_done
               ? NULL
               : message_deferred(
                     &workspace->arena,
                     "%s, %s: the saving is %.3f t, and was %.3f t; %.3f t of it is held", name,
                     period_text(period).text, after.saving_t, before.saving_t, after.held_t);
}

static const char *rule_on_price(Workspace *workspace, const Finding *price, RulingKind kind,
                                 const char *reason)
{
    if (kind == RULING_STRIKE) {
        error_set(workspace->error, ERROR_REFUSED,
                  "a price cannot be struck: correct it in %s, or confirm it", price->file);
        return NULL;
    }
    Ledger ledger = {.workspace = workspace};
    write_ruling(&ledger, period_holding(PERIOD_YEAR, month_make((int)price->jump.year, 1)),
                 price->text, price->doubt.id, kind, reason);
    bool is_done = ledger_settle(&ledger);
    ledger_free(&ledger);
    return is_done ? DEFERRED("the price holds no bonus now") : NULL;
}

const char *ruling_make(Workspace *workspace, const char *doubt, RulingKind kind,
                        const char *reason)
{
    Store *store = workspace->store;
    DoubtId id;
    ShipMonths months = {0};
    Finding price;
    bool is_id = doubt_id_parse(doubt, &id);
    if (is_id && prices_find_doubt(workspace_registry(workspace), id, &price))
        return rule_on_price(workspace, &price, kind, reason);
    bool is_of_series = is_id && store_find_doubt(store, id, &months);
    Month last = months.count == 0 ? NO_MONTH : LIST_LAST(&months)->month;
    LIST_KEEP(&months, which, store_closing(store, which->month).record == 0);
    const char *outcome = NULL;
    if (last == NO_MONTH)
        error_set(workspace->error, ERROR_USAGE,
                  "there is no doubt %s: it is mistyped, or its rows have changed, or it is no "
                  "longer a doubt. Take today's list from templates/pending.xlsx",
                  doubt);
    else if (months.count == 0)
        error_set(workspace->error, ERROR_REFUSED,
                  "the doubt %s is in %s, which is closed: reopen the month first", id.text,
                  month_text(last).text);
    else
        outcome = rule_on_months(workspace, &months, is_of_series, id, kind, reason);
    LIST_FREE(&months);
    return outcome;
}

/* False if nothing in the month was held by a doubt. */
static bool strike_month(Workspace *workspace, Month month, const char *reason)
{
    Arena arena = {0};
    Findings findings = {0};
    Map struck = {0}; /* the items of one statement share an id */
    Ledger ledger = {.workspace = workspace};
    store_load_findings(workspace->store, LIVE, month, &arena, &findings);
    EACH (finding, &findings) {
        const Doubt *doubt = &finding->doubt;
        const char *key = arena_format(&arena, "%zu %s", finding->ship, doubt->id.text);
        if (!doubt_is_open(doubt) || doubt->weight != WEIGHT_HELD ||
            map_get_text(&struck, key) != NOT_FOUND ||
            store_account(workspace->store, (ShipMonth){finding->ship, month}, &arena).accepted !=
                0)
            continue;
        map_put_text(&struck, key, 0);
        write_ruling(&ledger, period_holding(PERIOD_MONTH, month),
                     ship_name(workspace_registry(workspace), finding->ship), doubt->id,
                     RULING_STRIKE, reason);
    }
    bool has_struck = struck.count > 0 && ledger_settle(&ledger);
    ledger_free(&ledger);
    map_free(&struck);
    LIST_FREE(&findings);
    arena_free(&arena);
    return has_struck;
}

/* A series' doubt is struck only for these months. A lower saving has a lower floor, so a month may
 * need a second round. */
bool ruling_strike_held(Workspace *workspace, Period period, const char *reason)
{
    for (Month month = period.first; month <= period.last; month++)
        while (store_closing(workspace->store, month).record == 0 &&
               strike_month(workspace, month, reason))
            continue;
    return workspace_is_sound(workspace);
}
