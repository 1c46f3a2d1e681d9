#include "job/decision_files.h"

#include "input/cell/input_limits.h"
#include "input/forms/decision_table.h"
#include "job/decision_actions.h"
#include "job/decision_repeats.h"
#include "job/import/refusal.h"
#include "job/workspace/folders.h"
#include "store/decisions.h"
#include "store/housekeeping.h"

/* Saving the file again asks again for what was declined. Adding a row below it or rewording
 * another does not: nobody may have looked at the old one. */
static void carry_out_rows(Workspace *workspace, const FoundFile *file, Decisions *rows,
                           DecisionsOutcome *outcome)
{
    const Decision *last_new = rows->items;
    bool has_rewording = false;
    EACH (row, rows) {
        last_new = row->outcome == NULL ? row : last_new;
        has_rewording |= row->is_reworded;
    }
    EACH (row, rows) {
        bool is_saved_again = row->saved_ns != file->stamp.modified_ns && row >= last_new;
        bool is_asked = row->outcome == NULL ||
                        (!row->is_done && (has_rewording ? row->is_reworded : is_saved_again));
        row->saved_ns = file->stamp.modified_ns;
        if (!is_asked || !workspace_is_sound(workspace))
            continue;
        decision_carry_out(workspace, file, row);
        outcome->declined += !row->is_done;
        LIST_ADD(&outcome->tried, *row);
    }
    store_set_decisions(workspace->store, file->path, rows);
}

static void take_file(Workspace *workspace, FoundFile *file, DecisionsOutcome *outcome)
{
    Snapshot snapshot = {0};
    Faults faults = {0};
    Findings notes = {0};
    Decisions rows = {0};
    if (snapshot_take(file, LARGEST_TABLE, &snapshot, &faults) &&
        error_adopt(workspace->error, &snapshot.bytes.error) && !snapshot.is_changing)
        decisions_read(&(InputFile){file->path, &snapshot.bytes},
                       &(TableContext){workspace_registry(workspace), &workspace->arena, &faults,
                                       &notes, workspace->error},
                       &rows);
    if (!faults_none(&faults)) {
        refusal_note(workspace, &faults, (Refusal){.first = 1});
        outcome->refused++;
    } else if (!snapshot.is_changing && workspace_is_sound(workspace)) {
        file->stamp = snapshot.stamp;
        repeats_recall(workspace, file, &rows);
        carry_out_rows(workspace, file, &rows, outcome);
        if (snapshot.is_settled)
            store_note_seen(workspace->store, file->path, snapshot.stamp);
    }
    LIST_FREE(&rows);
    LIST_FREE(&notes);
    faults_free(&faults);
    spill_free(&snapshot.bytes);
}

/* A file that comes under the name of one that has gone is a new one. */
static void forget_gone_files(Workspace *workspace)
{
    Texts paths = {0};
    store_decision_files(workspace->store, &workspace->arena, &paths);
    EACH (path, &paths)
        if (!files_exists(workspace_path(workspace, *path)))
            store_set_decisions(workspace->store, *path, &(Decisions){0});
    LIST_FREE(&paths);
}

bool decision_files_carry_out(Workspace *workspace, DecisionsOutcome *outcome)
{
    FoundFiles files = {0};
    refusals_forget_in(workspace, "decisions", &(Map){0});
    folders_scan(workspace_path(workspace, "decisions"), "decisions", &workspace->arena, &files);
    LIST_SORT(&files, found_file_order);
    EACH (file, &files)
        if (!store_has_seen(workspace->store, file->path, file->stamp))
            take_file(workspace, file, outcome);
    forget_gone_files(workspace);
    LIST_FREE(&files);
    return workspace_is_sound(workspace);
}
