#include "job/deciding.h"

#include "base/text.h"
#include "input/cell/input_limits.h"
#include "input/decision_table.h"
#include "job/decision.h"
#include "job/import/refusal.h"
#include "job/workspace/folders.h"
#include "store/decisions.h"
#include "store/housekeeping.h"

static uint64_t row_hash(const Decision *row)
{
    const double figures[] = {row->kind, row->period.kind, row->period.first};
    return hash_text(
        hash_text(
            hash_text(hash_text(hash_numbers(0, figures, COUNT(figures)), row->ship), row->file),
            row->reason),
        row->by);
}

static void inherit(Decision *row, const Decision *known)
{
    row->saved_ns = known->saved_ns;
    row->tried_ns = known->tried_ns;
    row->is_done = known->is_done;
    row->outcome = known->outcome;
}

/* A file under a new name may be an old one renamed, or saved anew with more rows. */
static void recall_from_others(Decisions *rows, const Decisions *others, int64_t saved_ns)
{
    bool is_same_file = false;
    EACH (known, others)
        is_same_file |= (rows->count > 1 || known->saved_ns >= saved_ns) &&
                        known->chain == LIST_LAST(rows)->chain;
    EACH (row, rows)
        EACH (known, others)
            if (known->chain == row->chain && (is_same_file || row != LIST_LAST(rows)) &&
                known->tried_ns > row->tried_ns)
                inherit(row, known);
}

/* Gives each row the outcome that it has had, if any. */
static void recall(Workspace *workspace, const FoundFile *file, Decisions *rows)
{
    Decisions known = {0};
    uint64_t chain = 0;
    store_decisions_of(workspace->store, file->path, &workspace->arena, &known);
    EACH (row, rows) {
        row->chain = chain = hash_bytes(chain, &(uint64_t){row_hash(row)}, sizeof chain);
        EACH (old, &known) {
            if (row->outcome == NULL && old->outcome != NULL && row_hash(old) == row_hash(row)) {
                inherit(row, old);
                old->outcome = NULL;
            }
        }
    }
    if (known.count == 0 && rows->count > 0) {
        store_decisions_of(workspace->store, NULL, &workspace->arena, &known);
        recall_from_others(rows, &known, file->stamp.modified_ns);
    }
    LIST_FREE(&known);
}

/* Saving the file again asks again for what was declined. Adding a row below does not: nobody may
 * have looked at the old one. */
static void carry_out_rows(Workspace *workspace, const FoundFile *file, Decisions *rows,
                           DecidingOutcome *outcome)
{
    const Decision *last_new = rows->items;
    EACH (row, rows)
        last_new = row->outcome == NULL ? row : last_new;
    EACH (row, rows) {
        bool is_asked_again =
            !row->is_done && row->saved_ns != file->stamp.modified_ns && row >= last_new;
        row->saved_ns = file->stamp.modified_ns;
        if ((row->outcome != NULL && !is_asked_again) || !workspace_is_sound(workspace))
            continue;
        decision_carry_out(workspace, file, row);
        outcome->declined += !row->is_done;
        LIST_ADD(&outcome->tried, *row);
    }
    store_set_decisions(workspace->store, file->path, rows);
}

static void take_file(Workspace *workspace, FoundFile *file, DecidingOutcome *outcome)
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
        recall(workspace, file, &rows);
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
    Decisions known = {0};
    store_decisions_of(workspace->store, NULL, &workspace->arena, &known);
    EACH (row, &known)
        if (!files_exists(workspace_path(workspace, row->origin.file)))
            store_set_decisions(workspace->store, row->origin.file, &(Decisions){0});
    LIST_FREE(&known);
}

bool deciding_run(Workspace *workspace, DecidingOutcome *outcome)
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
