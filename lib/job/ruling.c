#include "job/ruling.h"

#include "base/message.h"
#include "job/ledger/ledger.h"
#include "model/books.h"
#include "store/closings.h"
#include "store/doubts.h"
#include "store/findings.h"

static void write_ruling(Ledger *ledger, ShipMonth which, DoubtId id, RulingKind kind,
                         const char *reason)
{
    Workspace *workspace = ledger->workspace;
    JournalRecord record = ledger_write(
        ledger, (JournalRecord){.action = kind == RULING_STRIKE ? ACTION_STRIKE : ACTION_CONFIRM,
                                .subject = arena_format(
                                    &workspace->arena, "%s %s %s", month_text(which.month).text,
                                    ship_name(workspace_registry(workspace), which.ship), id.text),
                                .detail = reason});
    ledger_rule(ledger, &record);
}

const char *ruling_make(Workspace *workspace, const char *doubt, RulingKind kind,
                        const char *reason)
{
    Store *store = workspace->store;
    DoubtId id;
    ShipMonth which =
        doubt_id_parse(doubt, &id) ? store_find_doubt(store, id) : (ShipMonth){NO_SHIP, NO_MONTH};
    if (which.ship == NO_SHIP) {
        error_set(workspace->error, ERROR_USAGE,
                  "there is no doubt %s: it is mistyped, or its rows have changed, or it is no "
                  "longer a doubt. "
                  "Take today's list from templates/pending.xlsx",
                  doubt);
        return NULL;
    }
    if (store_closing(store, which.month).record != 0) {
        error_set(workspace->error, ERROR_REFUSED,
                  "the doubt %s is in %s, which is closed: reopen the month first", id.text,
                  month_text(which.month).text);
        return NULL;
    }
    Account before = store_account(store, which, &workspace->arena);
    Ledger ledger = {.workspace = workspace};
    write_ruling(&ledger, which, id, kind, reason);
    bool is_done = ledger_settle(&ledger);
    ledger_free(&ledger);
    Account after = store_account(store, which, &workspace->arena);
    return !is_done ? NULL
                    : message_deferred(
                          &workspace->arena,
                          "%s, %s: the saving is %.3f t, and was %.3f t; %.3f t of it is held",
                          ship_name(workspace_registry(workspace), which.ship),
                          month_text(which.month).text, after.savings.saving_t,
                          before.savings.saving_t, account_held_t(&after));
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
        if (!doubt_is_open(doubt) || doubt->weight != WEIGHT_HELD ||
            map_get_text(&struck, doubt->id.text) != NOT_FOUND ||
            store_account(workspace->store, (ShipMonth){finding->ship, month}, &arena).accepted !=
                0)
            continue;
        map_put_text(&struck, doubt->id.text, 0);
        write_ruling(&ledger, (ShipMonth){finding->ship, month}, doubt->id, RULING_STRIKE, reason);
    }
    bool has_struck = struck.count > 0 && ledger_settle(&ledger);
    ledger_free(&ledger);
    map_free(&struck);
    LIST_FREE(&findings);
    arena_free(&arena);
    return has_struck;
}

/* Month by month, since a strike changes the ship's usual that later months are judged by. A lower
 * saving has a lower floor, so a month may need a second round. */
bool ruling_strike_held(Workspace *workspace, Period period, const char *reason)
{
    for (Month month = period.first; month <= period.last; month++)
        while (store_closing(workspace->store, month).record == 0 &&
               strike_month(workspace, month, reason))
            continue;
    return workspace_is_sound(workspace);
}
