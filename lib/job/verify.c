#include "job/verify.h"

#include "base/text.h"
#include "job/ledger/ledger.h"
#include "store/closings.h"
#include "store/compare.h"
#include "store/fleet.h"
#include "store/journal.h"
#include "store/kept_files.h"

#include <inttypes.h>

enum { RECORDS_A_PAGE = 500 };

typedef struct {
    Workspace *kept;
    Verification *result;
    const char *known_head;
    bool has_known_head;
    bool files_are_intact;
    Map checked_files;
    /* The empty store that the journal is played into. */
    Workspace rebuilt;
    Ledger ledger;
    int64_t pending_edition;
} Verifier;

/* Stops when `visit` returns false. */
static bool each_record(Verifier *verifier, const char *stage,
                        bool (*visit)(Verifier *, const JournalRecord *))
{
    Workspace *kept = verifier->kept;
    int64_t last = store_journal_head(kept->store, &(Digest){0});
    bool go_on = true;
    for (int64_t after = INT64_MIN; go_on && after < last;) {
        Arena arena = {0};
        JournalRecords page = {0};
        store_records(kept->store, after, RECORDS_A_PAGE, &arena, &page);
        after = page.count > 0 ? LIST_LAST(&page)->number : last;
        EACH (record, &page) {
            go_on = go_on && host_may_go_on(kept->host, kept->error) && visit(verifier, record);
            kept->host->show_progress(stage, (size_t)record->number, (size_t)last);
        }
        LIST_FREE(&page);
        arena_free(&arena);
    }
    return go_on;
}

static void check_kept_file(Verifier *verifier, const JournalRecord *record)
{
    if (record->sha256.hex[0] == '\0' ||
        map_get_text(&verifier->checked_files, record->sha256.hex) != NOT_FOUND)
        return;
    map_put_text(&verifier->checked_files, record->sha256.hex, 0);
    verifier->result->files++;
    Spill bytes = {0};
    if (!store_fetch_file(verifier->kept->store, &record->sha256, &bytes)) {
        verifier->files_are_intact = false;
        differences_add(&verifier->result->differences, "kept file",
                        "%s, of journal record %" PRId64
                        ": its bytes are missing, or no longer have the recorded SHA-256",
                        record->subject, record->number);
    }
    spill_free(&bytes);
}

static bool check_record(Verifier *verifier, const JournalRecord *record)
{
    Verification *result = verifier->result;
    if (record->number != result->records + 1)
        differences_add(&result->differences, "journal",
                        "record %" PRId64 " follows record %" PRId64
                        ": records were removed or renumbered",
                        record->number, result->records);
    else if (!text_is(journal_link(record, &result->head).hex, record->link.hex))
        differences_add(&result->differences, "journal",
                        "record %" PRId64 " (%s %s) does not match its link in the chain: it, or "
                        "the record before it, was altered",
                        record->number, action_key(record->action), record->subject);
    result->records = record->number;
    result->head = record->link;
    verifier->has_known_head |=
        verifier->known_head != NULL && text_starts(record->link.hex, verifier->known_head);
    check_kept_file(verifier, record);
    return store_is_sound(verifier->kept->store);
}

/* The registry's records of one batch are adopted together, as they were read together. */
static bool adopt_pending_edition(Verifier *verifier)
{
    if (verifier->pending_edition == 0)
        return true;
    Rulebook next = {0};
    Faults faults = {0};
    bool adopted = workspace_read_edition(&verifier->rebuilt, verifier->pending_edition, &next) &&
                   ledger_adopt(&verifier->ledger, &next, &faults);
    verifier->rebuilt.edition = verifier->pending_edition;
    verifier->pending_edition = 0;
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

static bool do_deed(Verifier *verifier, const JournalRecord *record)
{
    Ledger *ledger = &verifier->ledger;
    FileResult result = FILE_REREAD;
    Period period;
    switch (record->action) {
    case ACTION_REGISTRY:
        verifier->pending_edition = record->number;
        return true;
    case ACTION_IMPORT:
        return replay_import(ledger, record);
    case ACTION_REREAD:
        return ledger_reread(ledger, record->subject, record, &result);
    case ACTION_WITHDRAW:
        return ledger_withdraw(ledger, record);
    case ACTION_CLOSE:
    case ACTION_REOPEN:
        if (!period_parse(record->subject, &period))
            return false;
        (record->action == ACTION_CLOSE ? ledger_close : ledger_reopen)(ledger, period, record);
        return true;
    default:
        return true;
    }
}

static bool replay_record(Verifier *verifier, const JournalRecord *record)
{
    Ledger *ledger = &verifier->ledger;
    bool begins_batch = record->batch != ledger->batch;
    bool is_done =
        record->action != ACTION_UNKNOWN &&
        ((record->action == ACTION_REGISTRY && !begins_batch) || adopt_pending_edition(verifier)) &&
        (!begins_batch || ledger_settle(ledger));
    ledger->movements.count = 0;
    if (is_done) {
        ledger_enter(ledger, record);
        is_done = do_deed(verifier, record) && workspace_is_sound(&verifier->rebuilt);
    }
    if (!is_done && store_is_sound(verifier->rebuilt.store) && !verifier->kept->host->should_stop())
        differences_add(
            &verifier->result->differences, "journal",
            "record %" PRId64
            " (%s %s) cannot be done again from the kept files, so the figures were not checked",
            record->number, action_key(record->action), record->subject);
    return is_done;
}

static void rebuild_and_compare(Verifier *verifier)
{
    Workspace *kept = verifier->kept;
    Workspace *rebuilt = &verifier->rebuilt;
    Error error = {0};
    *rebuilt = (Workspace){.host = kept->host,
                           .folder = kept->folder,
                           .error = &error,
                           .lock = -1,
                           .archive = kept->store};
    rebuilt->store = store_open(NULL, STORE_WRITE, store_schema(), kept->error);
    verifier->ledger = (Ledger){.workspace = rebuilt};
    if (rebuilt->store != NULL && workspace_read_edition(rebuilt, 0, &rebuilt->rulebook)) {
        store_use_registry(rebuilt->store, workspace_registry(rebuilt));
        if (each_record(verifier, "Recomputing", replay_record) &&
            adopt_pending_edition(verifier) && ledger_settle(&verifier->ledger))
            store_compare(kept->store, rebuilt->store, &verifier->result->differences);
        store_check(rebuilt->store, &error);
    }
    /* A failure is the machine's, unless a difference accounts for it. */
    if (verifier->result->differences.list.count == 0 && store_is_sound(kept->store))
        error_adopt(kept->error, &error);
    ledger_free(&verifier->ledger);
    workspace_close(rebuilt);
}

bool verify_store(Workspace *workspace, const char *known_head, Verification *result)
{
    Verifier verifier = {
        .kept = workspace, .result = result, .known_head = known_head, .files_are_intact = true};
    store_check_integrity(workspace->store, &result->differences);
    Closings closings = {0};
    store_closings(workspace->store, FIRST_MONTH, LAST_MONTH, false, &closings);
    result->closed_months = closings.count;
    LIST_FREE(&closings);
    bool is_read = each_record(&verifier, "Checking the journal", check_record);
    map_free(&verifier.checked_files);
    if (is_read && known_head != NULL && !verifier.has_known_head)
        differences_add(&result->differences, "journal",
                        "no record has the link %s: the journal was rewritten or cut short since "
                        "then, or this is another store",
                        known_head);
    if (is_read && verifier.files_are_intact)
        rebuild_and_compare(&verifier);
    if (!store_is_damaged(workspace->store))
        return workspace_is_sound(workspace) && host_may_go_on(workspace->host, workspace->error);
    Error damage = {0};
    store_check(workspace->store, &damage);
    differences_add(&result->differences, "database", "%s", damage.message);
    return true;
}

void verification_free(Verification *result)
{
    LIST_FREE(&result->differences.list);
    arena_free(&result->differences.arena);
}
