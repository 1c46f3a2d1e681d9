#include "job/ledger/revisions.h"

#include "base/text.h"
#include "store/doubts.h"

static bool earns_otherwise(const Account *a, const Account *b)
{
    return figures_differ(a->money, b->money) || figures_differ(a->bonus_t, b->bonus_t) ||
           figures_differ(a->savings.result_t, b->savings.result_t) ||
           figures_differ(a->held_share, b->held_share) ||
           account_open_holds(a) != account_open_holds(b) || !text_is(a->group, b->group) ||
           !text_is(a->series, b->series);
}

/* It has data for time that had none. */
static bool has_grown(const RecountedMonth *month)
{
    return month->before->ship == NO_SHIP ||
           month->after->coverage > month->before->coverage + 1e-9 ||
           (month->after->from_statement && !month->before->from_statement);
}

/* The batch's version that has put the row out, or brought it into time that had a log; or NULL. */
static const ParsedVersion *changer_of(const Ledger *ledger, const RowHeader *row, bool is_over_log)
{
    if (row->parsed->id >= ledger->first_new_parsed_version)
        return is_over_log && row->status == ROW_COUNTS ? row->parsed : NULL;
    return row->status == ROW_SUPERSEDED && row->beaten_by->id >= ledger->first_new_parsed_version
               ? row->beaten_by
               : NULL;
}

static bool meets(const RowHeader *row, Time start, Time end)
{
    return row->back_to < end && row->until > start;
}

/* Leaves the doubts that were open, and are now gone. */
static void find_settled(Ledger *ledger, const RecountedMonth *month, Findings *settled)
{
    store_open_doubts(ledger->workspace->store, month->which, settled);
    EACH (now, month->findings)
        LIST_KEEP(settled, was,
                  was->code != now->code || now->doubt.weight <= WEIGHT_SLIGHT ||
                      was->doubt.start >= now->doubt.end || now->doubt.start >= was->doubt.end);
}

static bool is_in_any(const RowHeader *row, const Findings *doubts)
{
    EACH (finding, doubts)
        if (meets(row, finding->doubt.start, finding->doubt.end))
            return true;
    return false;
}

/* The file of a changed row that no doubt asked for, or NULL. */
static const char *find_unasked(Ledger *ledger, const RecountedMonth *month, bool *has_changes)
{
    Findings settled = {0};
    const char *file = NULL;
    for (size_t i = 0; i < COUNT(month->rows); i++) {
        EACH (row, month->rows[i]) {
            const ParsedVersion *changer = changer_of(ledger, *row, i == 0 && !has_grown(month));
            if (changer == NULL ||
                !meets(*row, month_start(month->which.month), month_start(month->which.month + 1)))
                continue;
            if (!*has_changes)
                find_settled(ledger, month, &settled);
            *has_changes = true;
            file = file != NULL || is_in_any(*row, &settled) ? file : changer->path;
        }
    }
    LIST_FREE(&settled);
    return file == NULL ? NULL : arena_text(&ledger->revision_texts, file);
}

/* A month with no change of its own moves with whatever has revised its ship. */
void revisions_note(Ledger *ledger, const RecountedMonth *month, const char **revised_by)
{
    const char *file = NULL;
    bool is_by_rules = ledger->by_rules != STALE_NOTHING;
    if (!is_by_rules) {
        bool has_changes = false;
        file = find_unasked(ledger, month, &has_changes);
        *revised_by = *revised_by != NULL ? *revised_by : file;
        file = has_changes || has_grown(month) ? file : *revised_by;
    }
    if ((!is_by_rules && file == NULL) || !earns_otherwise(month->before, month->after))
        return;
    Revision revision = {month->which.ship, *month->before, file};
    revision.before.series = arena_text(&ledger->revision_texts, revision.before.series);
    revision.before.group = arena_text(&ledger->revision_texts, revision.before.group);
    LIST_ADD(&ledger->revisions, revision);
}
