#include "job/upgrade.h"

#include "job/ledger/ledger.h"
#include "job/ledger/replay.h"
#include "job/publish/issuing.h"
#include "store/digests.h"
#include "store/journal.h"
#include "store/kept_files.h"

bool upgrade_store(Workspace *workspace, UpgradeOutcome *outcome)
{
    Store *store = workspace->store;
    replay_old(workspace, store_journal_head(store, &(Digest){0}), false, &outcome->differences);

    Spill checkpoint = {0};
    store_write_checkpoint(store, &checkpoint);
    Digest sha256 = digest_of_spill(&checkpoint);
    store_keep_bytes(store, &sha256, &checkpoint);
    spill_free(&checkpoint);

    Ledger ledger = {.workspace = workspace};
    JournalRecord record = ledger_write(
        &ledger,
        (JournalRecord){
            .action = ACTION_UPGRADE,
            .subject = arena_format(&workspace->arena, "format %d", store_schema()->format),
            .sha256 = sha256,
            .detail = arena_format(
                &workspace->arena, "from format %d, closed ship-months not recomputed %zu",
                store_older_format(store), outcome->differences.unproven.count)});
    ledger_upgrade(&ledger, &record);
    ledger_settle(&ledger);
    EACH (movement, &ledger.movements)
        outcome->moved += !movement->is_closed;
    ledger_free(&ledger);
    issuing_adopt_lists(workspace);
    return workspace_is_sound(workspace);
}
