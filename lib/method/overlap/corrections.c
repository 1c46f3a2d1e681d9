#include "method/overlap/corrections.h"

#include "method/overlap/supersede.h"

/* The figures of FINDING_SUPERSEDED: hours, miles and tonnes in, then the same out. */
typedef struct {
    const Reading *by;
    Finding finding;
} Change;

typedef LIST(Change) Changes;

void note_kept_correction(const Claim *claim, size_t ship, Month month, Findings *findings)
{
    if (claim->fate == FATE_STALE ? claim->dropped_by == NULL : claim_was_resent(claim))
        findings_add_row(findings,
                         (Finding){FINDING_CORRECTION_KEPT, month, ship, claim->reading->path,
                                   claim->line, .text = claim->beaten_by->path},
                         true);
}

static Finding *change_by(Changes *changes, const Reading *by, size_t ship, Month month)
{
    EACH (change, changes)
        if (change->by == by)
            return &change->finding;
    LIST_ADD(changes, (Change){by, {FINDING_SUPERSEDED, month, ship, by->path, .text = by->path}});
    return &LIST_LAST(changes)->finding;
}

static void add_amounts(LogTotals *totals, const Entry *entry)
{
    const Claim *claim = &entry->claim;
    totals->hours += claim->form == FORM_SPAN ? hours_between(claim->at, claim->until)
                                              : figure_or(entry->underway_h, 0);
    totals->miles += entry->miles;
    totals->fuel_t += entry_natural_t(entry);
}

void corrections_of_log(const Entries *entries, size_t ship, Month month, Findings *findings)
{
    Changes changes = {0};
    Time start = month_start(month);
    Time end = month_start(month + 1);
    EACH (entry, entries) {
        const Claim *claim = &entry->claim;
        if (claim->at < start || claim->at >= end)
            continue;
        note_kept_correction(claim, ship, month, findings);
        if (claim->displaces) {
            Finding *finding = change_by(&changes, claim->reading, ship, month);
            add_amounts(&finding->correction.came_in, entry);
            finding->line = finding->line == 0 ? claim->line : SMALLER(finding->line, claim->line);
            finding->last_line = LARGER(finding->last_line, claim->line);
        }
        if (claim->fate == FATE_SUPERSEDED) {
            Finding *finding = change_by(&changes, claim->beaten_by, ship, month);
            add_amounts(&finding->correction.dropped_out, entry);
            finding->text = claim->reading->path;
        }
    }
    EACH (change, &changes)
        LIST_ADD(findings, change->finding);
    LIST_FREE(&changes);
}

static void put_operation(LogTotals *totals, const Operation *operation)
{
    totals->hours = operation->underway_h + operation->port_h;
    totals->miles = operation->miles;
    totals->fuel_t = operation->fuel_std_t;
}

static bool replaced_by(const Claim *old, const Claim *successor)
{
    return successor->reading == old->beaten_by && claims_conflict(old, successor);
}

void corrections_of_statements(const Statements *statements, Month month, Findings *findings)
{
    EACH (old, statements) {
        if (old->month != month)
            continue;
        note_kept_correction(&old->claim, old->ship, month, findings);
        if (old->claim.fate != FATE_SUPERSEDED)
            continue;
        Finding finding = {FINDING_STATEMENT_SUPERSEDED, month, old->ship,
                           old->claim.beaten_by->path, .text = old->claim.reading->path};
        put_operation(&finding.correction.dropped_out, &old->operation);
        EACH (successor, statements) {
            if (replaced_by(&old->claim, &successor->claim)) {
                put_operation(&finding.correction.came_in, &successor->operation);
                finding.line = successor->claim.line;
            }
        }
        LIST_ADD(findings, finding);
    }
}
