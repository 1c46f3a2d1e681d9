#include "job/verify.h"

#include "base/text.h"
#include "job/ledger/replay.h"
#include "store/closings.h"
#include "store/compare.h"
#include "store/digests.h"
#include "store/journal.h"
#include "store/kept_files.h"

#include <inttypes.h>

typedef struct {
    Workspace *kept;
    Verification *result;
    const char *known_head;
    bool has_known_head;
    bool files_are_intact;
    Map checked_files;
    int64_t upgrade;       /* the latest */
    bool has_old_closings; /* with no digest */
} Verifier;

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

/* A closing of format 1 has no digest, but it did put the fleet's tonnes into the chain. */
static void check_closing(Verifier *verifier, const JournalRecord *record)
{
    Store *store = verifier->kept->store;
    size_t length = strlen(record->detail);
    size_t ending = strlen(FROZEN_MARK) + sizeof(Digest) - 1;
    const char *digest =
        length > ending ? strstr(record->detail + length - ending, FROZEN_MARK) : NULL;
    const char *tonnes = strstr(record->detail, "saving_t ");
    Period period;
    verifier->has_old_closings |= digest == NULL;
    bool agrees =
        digest != NULL
            ? text_is(digest + strlen(FROZEN_MARK), store_frozen_digest(store, record->number).hex)
            : tonnes == NULL || !period_parse(record->subject, &period) ||
                  fabs(figure_or(store_frozen_saving(store, period, record->number), 0) -
                       strtod(tonnes + strlen("saving_t "), NULL)) < 1e-5;
    if (!agrees)
        differences_add(&verifier->result->differences, "closing",
                        "%s: its frozen figures are not those that record %" PRId64
                        " put into the chain",
                        record->subject, record->number);
}

static bool check_record(void *context, const JournalRecord *record)
{
    Verifier *verifier = context;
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
    if (record->action == ACTION_CLOSE)
        check_closing(verifier, record);
    if (record->action == ACTION_UPGRADE)
        verifier->upgrade = record->number;
    return store_is_sound(verifier->kept->store);
}

static void recompute(const Verifier *verifier)
{
    Workspace *kept = verifier->kept;
    Differences *differences = &verifier->result->differences;
    if (store_older_format(kept->store) != 0) {
        replay_old(kept, verifier->result->records, true, differences);
        return;
    }
    if (verifier->upgrade != 0 && verifier->has_old_closings)
        replay_old(kept, verifier->upgrade - 1, false, differences);
    replay_since(kept, verifier->upgrade, differences);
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
    bool is_read = journal_walk(workspace, store_journal_head(workspace->store, &(Digest){0}),
                                "Checking the journal", check_record, &verifier);
    map_free(&verifier.checked_files);
    if (is_read && known_head != NULL && !verifier.has_known_head)
        differences_add(&result->differences, "journal",
                        "no record has the link %s: the journal was rewritten or cut short since "
                        "then, or this is another store",
                        known_head);
    if (is_read && verifier.files_are_intact)
        recompute(&verifier);
    if (!store_is_damaged(workspace->store))
        return workspace_is_sound(workspace) && host_may_go_on(workspace->host, workspace->error);
    Error damage = {0};
    store_check(workspace->store, &damage);
    differences_add(&result->differences, "database", "%s", damage.message);
    return true;
}

bool verify_is_intact(Workspace *workspace, JournalMark *head)
{
    Verification result = {0};
    bool is_intact = verify_store(workspace, NULL, &result) && result.differences.list.count == 0;
    *head = (JournalMark){result.records, result.head};
    differences_free(&result.differences);
    return is_intact;
}
