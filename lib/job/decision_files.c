#include "job/decision_files.h"

#include "input/cell/input_limits.h"
#include "input/forms/decision_table.h"
#include "job/decision_actions.h"
#include "job/decision_repeats.h"
#include "job/import/refusal.h"
#include "job/workspace/folders.h"
#include "store/decisions.h"
#include "store/housekeeping.h"
#include "store/output_files.h"

typedef struct {
    Workspace *workspace;
    DecisionsOutcome *outcome;
    bool is_restored;
    /* These two are found when a file is first read. */
    bool is_ready;
    bool is_copied; /* the whole workspace, so that a file's new time means nothing */
    Decisions history;
} Folder;

/* None of the files that the program wrote has the time that it was written with. */
static bool is_copied(Workspace *workspace)
{
    Texts paths = {0};
    store_list_outputs(workspace->store, &workspace->arena, &paths);
    bool all_differ = paths.count > 0;
    EACH (path, &paths)
        all_differ = all_differ && store_output(workspace->store, *path).modified_ns !=
                                       stamp_of(workspace_path(workspace, *path)).modified_ns;
    LIST_FREE(&paths);
    return all_differ;
}

/* Saving the file again asks again for what was declined. For a typed row, adding a row below it or
 * rewording another does not: nobody may have looked at the old one. */
static void ask_again(const Folder *folder, const FoundFile *file, Decisions *rows)
{
    const Decision *last_new = rows->items;
    bool has_rewording = false;
    EACH (row, rows) {
        last_new = row->outcome == NULL ? row : last_new;
        has_rewording |= row->is_reworded;
    }
    EACH (row, rows) {
        bool is_saved_again = row->saved_ns != file->stamp.modified_ns && !folder->is_copied;
        bool is_asked = decision_has_code(row) ? is_saved_again || row->is_reworded
                        : has_rewording        ? row->is_reworded
                                               : is_saved_again && row >= last_new;
        row->outcome = !row->is_done && is_asked ? NULL : row->outcome;
        row->saved_ns = file->stamp.modified_ns;
    }
}

static void carry_out_rows(Folder *folder, const FoundFile *file, Decisions *rows)
{
    Workspace *workspace = folder->workspace;
    if (!folder->is_ready) {
        repeats_load(workspace, &folder->history);
        folder->is_copied = folder->is_restored || is_copied(workspace);
        folder->is_ready = true;
    }
    repeats_recall(workspace, &folder->history, file, rows);
    ask_again(folder, file, rows);
    LIST(const Decision *) asked = {0};
    EACH (row, rows)
        if (row->outcome == NULL)
            LIST_ADD(&asked, row);
        else /* under this file's name, for its copies to be known by */
            LIST_ADD(&folder->history, *row);
    decisions_carry_out(workspace, file, rows, &folder->history);
    for (size_t i = 0; i < asked.count && workspace_is_sound(workspace); i++) {
        folder->outcome->declined += !asked.items[i]->is_done;
        LIST_ADD(&folder->outcome->tried, *asked.items[i]);
    }
    LIST_FREE(&asked);
    store_set_decisions(workspace->store, file->path, rows);
}

static void take_file(Folder *folder, FoundFile *file)
{
    Workspace *workspace = folder->workspace;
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
        folder->outcome->refused++;
    } else if (!snapshot.is_changing && workspace_is_sound(workspace)) {
        file->stamp = snapshot.stamp;
        carry_out_rows(folder, file, &rows);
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

bool decision_files_carry_out(Workspace *workspace, bool is_restored, DecisionsOutcome *outcome)
{
    Folder folder = {workspace, outcome, is_restored};
    FoundFiles files = {0};
    refusals_forget_in(workspace, "decisions", &(Map){0});
    folders_scan(workspace_path(workspace, "decisions"), "decisions", &workspace->arena, &files);
    LIST_SORT(&files, found_file_order);
    EACH (file, &files)
        if (!store_has_seen(workspace->store, file->path, file->stamp))
            take_file(&folder, file);
    forget_gone_files(workspace);
    LIST_FREE(&files);
    LIST_FREE(&folder.history);
    return workspace_is_sound(workspace);
}
