#include "job/ledger/replay.h"

#include "job/ledger/ledger.h"
#include "store/compare.h"
#include "store/digests.h"
#include "store/fleet.h"
#include "store/journal.h"
#include "store/kept_files.h"

#include <inttypes.h>

enum { RECORDS_A_PAGE = 500 };

typedef struct {
    Workspace *kept;
    Differences *differences;
    int64_t upgrade;
    bool is_lenient; /* an action that today's rules refuse is passed over */
    Host host;
    Error error;
    Workspace rebuilt;
    Ledger ledger;
    int64_t pending_edition;
} Replay;

bool journal_walk(Workspace *workspace, int64_t last, const char *stage,
                  bool (*visit)(void *context, const JournalRecord *), void *context)
{
    bool go_on = true;
    for (int64_t after = INT64_MIN; go_on && after < last;) {
        Arena arena = {0};
        JournalRecords page = {0};
        store_records(workspace->store, after, RECORDS_A_PAGE, &arena, &page);
        after = page.count > 0 ? LIST_LAST(&page)->number : last;
        LIST_KEEP(&page, record, record->number <= last);
        EACH (record, &page) {
            go_on = go_on && host_may_go_on(workspace->host, workspace->error) &&
                    visit(context, record);
            workspace->host->show_progress(stage, (size_t)record->number, (size_t)last);
        }
        LIST_FREE(&page);
        arena_free(&arena);
    }
    return go_on;
}

/* The registry's records of one batch are adopted together, as they were read together. */
static bool adopt_pending_edition(Replay *replay)
{
    if (replay->pending_edition == 0)
        return true;
    Rulebook next = {0};
    Faults faults = {0};
    bool adopted = workspace_read_edition(&replay->rebuilt, replay->pending_edition, &next) &&
                   ledger_adopt(&replay->ledger, &next, &faults);
    replay->rebuilt.edition = replay->pending_edition;
    replay->pending_edition = 0;
    rulebook_free(&next);
    faults_free(&faults);
    return adopted;
}

static bool replay_import(Ledger *ledger, const JournalRecord *record)
{
    Document document = {0};
    ledger_read_version(ledger, record, &document);
    bool is_sound = document.is_sound;
    if (is_sound)
        ledger_take(ledger, record, &document);
    document_free(&document);
    return is_sound;
}

static bool apply_record(Replay *replay, const JournalRecord *record)
{
    Ledger *ledger = &replay->ledger;
    FileResult result = FILE_REREAD;
    Period period;
    switch (record->action) {
    case ACTION_REGISTRY:
        replay->pending_edition = record->number;
        return true;
    case ACTION_IMPORT:
        return replay_import(ledger, record);
    case ACTION_REREAD:
        return ledger_reread(ledger, record->subject, record, &result);
    case ACTION_WITHDRAW:
        return ledger_withdraw(ledger, record);
    case ACTION_RENAME:
    case ACTION_COPY:
        return ledger_name(ledger, record);
    case ACTION_ACCEPT:
        ledger_accept(ledger, record);
        return true;
    case ACTION_CONFIRM:
    case ACTION_STRIKE:
        return ledger_rule(ledger, record);
    case ACTION_UPGRADE:
        ledger_upgrade(ledger, record);
        return true;
    case ACTION_CLOSE:
    case ACTION_REOPEN:
        if (!period_parse(record->subject, &period))
            return false;
        (record->action == ACTION_CLOSE ? ledger_close : ledger_reopen)(ledger, period,
                                                                        record->number);
        return true;
    default:
        return true;
    }
}

static bool take_checkpoint(Replay *replay, const JournalRecord *upgrade)
{
    Workspace *rebuilt = &replay->rebuilt;
    Spill bytes = {0};
    bool is_intact = store_fetch_file(replay->kept->store, &upgrade->sha256, &bytes);
    if (is_intact)
        store_read_checkpoint(rebuilt->store, &bytes);
    spill_free(&bytes);
    rulebook_free(&rebuilt->rulebook);
    rebuilt->edition = store_latest_edition(rebuilt->store);
    if (workspace_read_edition(rebuilt, rebuilt->edition, &rebuilt->rulebook))
        store_use_registry(rebuilt->store, rebuilt->rulebook.registry);
    return is_intact && workspace_is_sound(rebuilt);
}

static bool play_record(void *context, const JournalRecord *record)
{
    Replay *replay = context;
    Ledger *ledger = &replay->ledger;
    if (record->number < replay->upgrade) {
        store_add_record(replay->rebuilt.store, record);
        return true;
    }
    bool begins_batch = record->batch != ledger->batch;
    bool is_done =
        record->action != ACTION_UNKNOWN &&
        (record->number != replay->upgrade || take_checkpoint(replay, record)) &&
        ((record->action == ACTION_REGISTRY && !begins_batch) || adopt_pending_edition(replay)) &&
        (!begins_batch || ledger_settle(ledger));
    ledger->movements.count = 0;
    if (is_done) {
        ledger_enter(ledger, record);
        is_done = (apply_record(replay, record) || replay->is_lenient) &&
                  workspace_is_sound(&replay->rebuilt);
    }
    if (!is_done && store_is_sound(replay->rebuilt.store) && !replay->host.should_stop())
        differences_add(
            replay->differences, "journal",
            "record %" PRId64
            " (%s %s) cannot be done again from the kept files, so the figures were not checked",
            record->number, action_key(record->action), record->subject);
    return is_done;
}

/* They were shown in their day. */
static void show_no_faults(const Faults *faults)
{
    (void)faults;
}

static bool play(Replay *replay, int64_t last)
{
    Workspace *kept = replay->kept;
    Workspace *rebuilt = &replay->rebuilt;
    replay->host = *kept->host;
    replay->host.show_faults = show_no_faults;
    *rebuilt = (Workspace){.host = &replay->host,
                           .folder = kept->folder,
                           .error = &replay->error,
                           .lock = -1,
                           .archive = kept->store};
    rebuilt->store = store_open(NULL, STORE_WRITE, store_schema(), kept->error);
    replay->ledger = (Ledger){.workspace = rebuilt};
    if (rebuilt->store == NULL || !workspace_read_edition(rebuilt, 0, &rebuilt->rulebook))
        return false;
    store_use_registry(rebuilt->store, rebuilt->rulebook.registry);
    return journal_walk(kept, last, "Recomputing", play_record, replay) &&
           adopt_pending_edition(replay) && ledger_settle(&replay->ledger);
}

static void finish(Replay *replay)
{
    if (replay->rebuilt.store != NULL)
        store_check(replay->rebuilt.store, &replay->error);
    /* A failure is the machine's, unless a difference accounts for it. */
    if (replay->differences->list.count == 0 && store_is_sound(replay->kept->store))
        error_adopt(replay->kept->error, &replay->error);
    ledger_free(&replay->ledger);
    workspace_close(&replay->rebuilt);
}

/* The replay does what the store did, and would repeat a mistake about what was stale. So the
 * rebuilt store then keeps only its rulings and its list of versions, and starts over. */
static bool recount_from_nothing(Replay *replay)
{
    store_forget_accounts(replay->rebuilt.store);
    JournalRecord record =
        ledger_write(&replay->ledger, (JournalRecord){.action = ACTION_REREAD, .subject = ""});
    ledger_start_over(&replay->ledger, &record);
    return ledger_settle(&replay->ledger);
}

void replay_since(Workspace *kept, int64_t upgrade, Differences *differences)
{
    Replay replay = {kept, differences, .upgrade = upgrade};
    if (play(&replay, store_journal_head(kept->store, &(Digest){0}))) {
        store_compare(kept->store, replay.rebuilt.store, differences);
        if (differences->list.count == 0 && recount_from_nothing(&replay))
            store_compare_recount(kept->store, replay.rebuilt.store, differences);
    }
    finish(&replay);
}

void replay_old(Workspace *kept, int64_t last, bool open_months_too, Differences *differences)
{
    Replay replay = {kept, differences, .is_lenient = true};
    if (play(&replay, last))
        store_compare_old(kept->store, replay.rebuilt.store, last, open_months_too, differences);
    finish(&replay);
}
