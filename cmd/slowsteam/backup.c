/* The commands that copy the whole store: backup and restore. */
#include "command.h"
#include "process.h"
#include "terminal.h"

#include "job/backup.h"
#include "job/restore.h"

enum { MOST_KEPT = 100000 };

static void backup(Call *call)
{
    Workspace *workspace = &call->workspace;
    const char *place = call->operands[0];
    double keep = 0;
    if (!call_number(call, OPTION_KEEP, 1, MOST_KEPT, &keep) || !call_open(call, OPEN_TO_VERIFY))
        return;
    Backup made = {.is_dated = keep > 0,
                   .path = keep > 0 ? backup_dated_path(workspace, place) : place};
    if (!backup_make(workspace, &made))
        return;
    call_say(call, "Wrote %s", made.path);
    /* An auditor may copy a workspace that is closed to writing. */
    Error unlisted = {0};
    if (!backup_list_add(call->folder, made, made.is_dated ? &call->error : &unlisted) &&
        !made.is_dated)
        terminal_complain("note: the front page will not know of this backup: %s",
                          unlisted.message);
    if (made.is_dated && error_is_clear(&call->error))
        backup_remove_old(workspace, place, (size_t)ceil(keep));
}

const Command BACKUP = {
    "backup",
    "FILE",
    1,
    1,
    WITH(KEEP),
    .run = backup,
    .summary = "copy the store safely",
    .details =
        "Writes a verified copy of the store to FILE, even while a run is going. It replaces\n"
        "only an earlier backup of the same store. With --keep, FILE is a folder, and the\n"
        "copy is named by today's date.",
};

static void restore(Call *call)
{
    const char *folder = call->operands[1];
    RestoreOutcome outcome = {0};
    process_stop_gently();
    if (restore_workspace(call->host, call->operands[0], folder, &outcome, &call->error)) {
        call_say(
            call,
            "The backup is intact, and is restored. Journal records: %lld; tables written: %zu.",
            (long long)outcome.head.record, outcome.tables);
        EACH (name, &outcome.kept_folders)
            terminal_complain("note: %s/ has other files than the backup, and was left as it is; "
                              "the next run takes them",
                              *name);
        call_say(call, "To write the documents, run: slowsteam -C \"%s\" run", folder);
    }
    LIST_FREE(&outcome.kept_folders);
}

const Command RESTORE = {
    "restore",
    "BACKUP DIR",
    2,
    2,
    .run = restore,
    .summary = "make a workspace from a backup",
    .details =
        "Verifies BACKUP, then writes the store in DIR, with the tables and layouts that were\n"
        "in force. DIR is new, or a workspace that has lost its store. No file is replaced.",
};
