#include "job/ruling.h"

#include "base/message.h"
#include "job/ledger/ledger.h"
#include "job/ledger/rows.h"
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

static void rule_on_months(Ledger *ledger, RulingInHand *ruling, bool is_of_series, DoubtId id,
                           RulingKind kind, const char *reason)
{
    Workspace *workspace = ledger->workspace;
    ShipMonth first = ruling->months.items[0];
    ruling->period = period_holding(is_of_series ? PERIOD_YEAR : PERIOD_MONTH, first.month);
    ruling->name = is_of_series ? store_account(workspace->store, first, &workspace->arena).series
                                : ship_name(workspace_registry(workspace), first.ship);
    ruling->before_t = tonnes_of(workspace, &ruling->months).saving_t;
    write_ruling(ledger, ruling->period, ruling->name, id, kind, reason);
}

static bool rule_on_price(Ledger *ledger, const Finding *price, RulingKind kind, const char *reason)
{
    if (kind == RULING_STRIKE)
        return error_set(ledger->workspace->error, ERROR_REFUSED,
                         "a price cannot be struck: correct it in %s, or confirm it", price->file);
    write_ruling(ledger, period_holding(PERIOD_YEAR, month_make((int)price->jump.year, 1)),
                 price->text, price->doubt.id, kind, reason);
    return true;
}

bool ruling_enter(Ledger *ledger, const char *doubt, RulingKind kind, const char *reason,
                  RulingInHand *ruling)
{
    Workspace *workspace = ledger->workspace;
    Store *store = workspace->store;
    DoubtId id;
    Finding price;
    bool is_id = doubt_id_parse(doubt, &id);
    if (is_id && prices_find_doubt(workspace_registry(workspace), id, &price)) {
        ruling->outcome = DEFERRED("the price holds no bonus now");
        return rule_on_price(ledger, &price, kind, reason);
    }
    ShipMonths *months = &ruling->months;
    bool is_of_series = is_id && store_find_doubt(store, id, months);
    if (is_id && months->count == 0 && rows_find_payment_doubt(workspace, id, &ruling->period)) {
        write_ruling(ledger, ruling->period, "payment", id, kind, reason);
        ruling->outcome = kind == RULING_STRIKE ? DEFERRED("the old row no longer counts")
                                                : DEFERRED("both rows count, as two payments");
        return true;
    }
    if (months->count == 0)
        return error_set(
            workspace->error, ERROR_USAGE,
            "there is no doubt %s: it is mistyped, or its rows have changed, or it is no "
            "longer a doubt. Take today's list from templates/pending.xlsx",
            doubt);
    Month last = LIST_LAST(months)->month;
    LIST_KEEP(months, which, store_closing(store, which->month).record == 0);
    if (months->count == 0)
        return error_set(workspace->error, ERROR_REFUSED,
                         "the doubt %s is in %s, which is closed: reopen the month first", id.text,
                         month_text(last).text);
    rule_on_months(ledger, ruling, is_of_series, id, kind, reason);
    return true;
}

const char *ruling_finish(Workspace *workspace, RulingInHand *ruling)
{
    Tonnes after = tonnes_of(workspace, &ruling->months);
    LIST_FREE(&ruling->months);
    return ruling->name == NULL
               ? ruling->outcome
               : message_deferred(
                     &workspace->arena,
                     "%s, %s: the saving is %.3f t, and was %.3f t; %.3f t of it is held",
                     ruling->name, period_text(ruling->period).text, after.saving_t,
                     ruling->before_t, after.held_t);
}

const char *ruling_make(Workspace *workspace, const char *doubt, RulingKind kind,
                        const char *reason)
{
    Ledger ledger = {.workspace = workspace};
    RulingInHand ruling = {0};
    bool is_done = ruling_enter(&ledger, doubt, kind, reason, &ruling) && ledger_settle(&ledger);
    const char *outcome = ruling_finish(workspace, &ruling);
    ledger_free(&ledger);
    return is_done ? outcome : NULL;
}

/* False if nothing in the month was held by a doubt. */
static bool strike_month(Workspace *workspace, Month month, const char *reason, const char *listed)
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
            (listed != NULL && strstr(listed, doubt->id.text) == NULL) ||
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
bool ruling_strike_held(Workspace *workspace, Period period, const char *reason, const char *listed)
{
    for (Month month = period.first; month <= period.last; month++)
        while (store_closing(workspace->store, month).record == 0 &&
               strike_month(workspace, month, reason, listed))
            continue;
    return workspace_is_sound(workspace);
}
