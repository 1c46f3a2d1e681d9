#include "job/decision_repeats.h"

#include "base/text.h"
#include "job/import/import.h"
#include "model/books.h"
#include "store/decisions.h"
#include "store/parsed_versions.h"

/* Ships and files go by the names that they have today, so that no other spelling is a new action.
 */

static const char *ship_today(Workspace *workspace, const char *name)
{
    size_t ship = registry_find_ship(workspace_registry(workspace), name);
    return ship != NOT_FOUND ? ship_name(workspace_registry(workspace), ship) : name;
}

static const char *file_today(Workspace *workspace, const Decision *row)
{
    const char *name = decision_file_name(row, &workspace->arena);
    Error *error = workspace->error;
    workspace->error = &(Error){0}; /* an unknown name is for the action to decline */
    const char *path = import_find_path(workspace, name);
    workspace->error = error;
    return path != NULL ? path : name;
}

/* What the row acts on. The cells that its kind ignores have no part in it. */
static const char *subject_of(Workspace *workspace, const Decision *row)
{
    Arena *arena = &workspace->arena;
    if (row->kind == DECISION_WITHDRAW)
        return file_today(workspace, row);
    DoubtId id;
    if (decision_is_ruling(row))
        return doubt_id_parse(row->doubt, &id) ? arena_text(arena, id.text) : row->doubt;
    return arena_format(arena, "%s %s", row->period.kind == 0 ? "" : period_text(row->period).text,
                        ship_today(workspace, row->ship));
}

static bool is_same_action(const Decision *a, const Decision *b)
{
    return a->kind == b->kind && text_is(a->subject, b->subject);
}

void repeats_load(Workspace *workspace, Decisions *history)
{
    store_decisions(workspace->store, &workspace->arena, history);
    EACH (known, history)
        known->subject = subject_of(workspace, known);
}

static uint64_t wording_hash(const Decision *row)
{
    const double figures[] = {row->kind, row->period.kind, row->period.first};
    const char *const texts[] = {row->ship, row->file, row->reason, row->by};
    uint64_t hash = hash_numbers(0, figures, COUNT(figures));
    for (size_t i = 0; i < COUNT(texts); i++)
        hash = hash_text(hash, texts[i]);
    /* The stored hashes of earlier releases are of rows with no doubt. */
    return row->doubt[0] == '\0' ? hash : hash_text(hash, row->doubt);
}

/* A row that states another occasion is another decision. */
static bool may_be(const Decision *row, const Decision *known)
{
    return !decision_has_code(row) && !decision_has_code(known) && is_same_action(row, known) &&
           (row->occasion == 0 || row->occasion == known->occasion);
}

static void inherit(Decision *row, const Decision *known)
{
    row->occasion = known->occasion;
    row->saved_ns = known->saved_ns;
    row->tried_ns = known->tried_ns;
    row->is_done = known->is_done;
    row->outcome = known->outcome;
    row->is_reworded = wording_hash(row) != wording_hash(known);
}

/* Each row that the file had when it was last read is found again at most once. */
static void recall_from_file(const char *path, Decisions *rows, Decisions *history, bool verbatim)
{
    EACH (row, rows)
        EACH (known, history)
            if (row->outcome == NULL && known->is_in_file && text_is(known->origin.file, path) &&
                may_be(row, known) && (!verbatim || wording_hash(row) == wording_hash(known))) {
                inherit(row, known);
                known->is_in_file = false;
            }
}

/* In its own file the row is what it last was, so a ruling that is typed over its opposite is new.
 * In any other it is new unless it was done, or the file is a plain copy. */
static void recall_by_code(const FoundFile *file, Decision *row, const Decisions *history)
{
    const Decision *own = NULL;
    const Decision *other = NULL;
    EACH (known, history) {
        if (!text_is(known->code, row->code) || !text_is(known->subject, row->subject))
            continue;
        if (text_is(known->origin.file, file->path) &&
            (known->is_done || known->kind == row->kind) &&
            (own == NULL || known->tried_ns >= own->tried_ns))
            own = known;
        if (known->kind == row->kind &&
            (known->is_done || (other == NULL && known->saved_ns == file->stamp.modified_ns)))
            other = known;
    }
    const Decision *same = own != NULL && (own->is_done || other == NULL) ? own : other;
    if (same != NULL && same->kind == row->kind)
        inherit(row, same);
}

/* A ruling that is typed over its opposite is a change of mind, whatever was asked for before. */
static void renew_changed_rulings(const char *path, Decisions *rows, const Decisions *history)
{
    EACH (row, rows) {
        bool replaces_opposite = false;
        int latest = 0;
        EACH (known, history) {
            replaces_opposite |= known->is_in_file && text_is(known->origin.file, path) &&
                                 decision_is_ruling(known) && known->kind != row->kind &&
                                 text_is(known->subject, row->subject);
            latest = is_same_action(known, row) ? LARGER(latest, known->occasion) : latest;
        }
        if (replaces_opposite && decision_is_ruling(row) && row->outcome == NULL &&
            row->occasion == 0)
            row->occasion = latest + 1;
    }
}

/* A file is a copy if it is no later than its original, or begins with the same two rows. One row
 * alone proves nothing: the same request is often worded alike. An original is taken as no later
 * than its try, whatever clock dated it. */
static void recall_from_originals(Decisions *rows, const Decisions *history, int64_t saved_ns)
{
    bool begins_alike = false;
    EACH (known, history)
        begins_alike |= rows->count > 1 && known->chain == rows->items[1].chain;
    EACH (row, rows) {
        const Decision *original = NULL;
        EACH (known, history)
            if (row->outcome == NULL && known->chain == row->chain && may_be(row, known) &&
                (begins_alike || known->saved_ns == saved_ns ||
                 SMALLER(known->saved_ns, known->tried_ns) >= saved_ns) &&
                (original == NULL || known->tried_ns > original->tried_ns))
                original = known;
        if (original != NULL)
            inherit(row, original);
    }
}

/* When the thing that the row acts on last changed. */
static int64_t last_change(Workspace *workspace, const Decision *row)
{
    Store *store = workspace->store;
    if (row->kind == DECISION_WITHDRAW)
        return store_last_change(store, CHANGE_FILE, 0,
                                 (size_t)store_find_file(store, row->subject));
    size_t ship = registry_find_ship(workspace_registry(workspace), row->ship);
    int64_t changed_ns = 0;
    for (Month month = row->period.first; month <= row->period.last; month++) {
        int64_t own_ns = row->kind == DECISION_ACCEPT
                             ? store_last_change(store, CHANGE_FIGURES, month, ship)
                             : store_last_change(store, CHANGE_CLOSING, month, 0);
        changed_ns = LARGER(changed_ns, own_ns);
    }
    return changed_ns;
}

/* A last row that is reworded after events have overtaken it may be a new request, typed over the
 * old one. Silence could pass for consent, so it is tried, and is declined as a repeat. */
static void question_last_row(Workspace *workspace, Decision *row)
{
    if (row->is_done && row->is_reworded && !decision_has_code(row) &&
        last_change(workspace, row) > row->tried_ns)
        row->outcome = NULL;
}

/* Unless it is stated, a row's occasion follows that of the same action above it. */
static void number_occasions(Decisions *rows)
{
    EACH (row, rows) {
        int latest = 0;
        for (const Decision *above = rows->items; above < row; above++)
            latest = is_same_action(above, row) ? LARGER(latest, above->occasion) : latest;
        row->occasion = row->occasion != 0 ? row->occasion : latest + 1;
    }
}

void repeats_recall(Workspace *workspace, Decisions *history, const FoundFile *file,
                    Decisions *rows)
{
    uint64_t chain = 0;
    EACH (row, rows) {
        row->subject = subject_of(workspace, row);
        row->chain = chain = hash_bytes(chain, &(uint64_t){wording_hash(row)}, sizeof chain);
        if (decision_has_code(row))
            recall_by_code(file, row, history);
    }
    recall_from_file(file->path, rows, history, true);
    recall_from_file(file->path, rows, history, false);
    renew_changed_rulings(file->path, rows, history);
    recall_from_originals(rows, history, file->stamp.modified_ns);
    if (rows->count > 0)
        question_last_row(workspace, LIST_LAST(rows));
    number_occasions(rows);
}

bool repeats_allow(Workspace *workspace, const Decisions *history, Decision *row)
{
    const Decision *latest = NULL;
    EACH (known, history)
        if (known->is_done && is_same_action(known, row) &&
            (latest == NULL || known->occasion > latest->occasion))
            latest = known;
    if (latest != NULL && decision_has_code(row))
        row->occasion = latest->occasion + 1;
    if (latest != NULL && latest->occasion >= row->occasion)
        error_set(workspace->error, ERROR_REFUSED,
                  "it was carried out before, for %s (%s:%d), and is not repeated. To have it done "
                  "once more, put %d in this row under the heading \"occasion\", adding that "
                  "column if need be",
                  latest->by, latest->origin.file, line_number(latest->origin.line),
                  latest->occasion + 1);
    return workspace_is_sound(workspace);
}
