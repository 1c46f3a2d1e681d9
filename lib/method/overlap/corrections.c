#include "method/overlap/corrections.h"

#include "method/overlap/supersede.h"

/* The figures of FINDING_SUPERSEDED: hours, miles and tonnes in, then the same out. */
typedef struct {
    const ParsedVersion *by;
    Finding finding;
} Change;

typedef LIST(Change) Changes;

void note_kept_correction(const RowHeader *header, size_t ship, Month month, Findings *findings)
{
    if (header->status == ROW_STALE ? header->dropped_by == NULL : row_was_resent(header))
        findings_add_row(findings,
                         (Finding){.code = FINDING_CORRECTION_KEPT,
                                   .month = month,
                                   .ship = ship,
                                   .file = header->parsed->path,
                                   .line = header->line,
                                   .text = header->beaten_by->path},
                         true);
}

static Finding *change_by(Changes *changes, const ParsedVersion *by, size_t ship, Month month)
{
    EACH (change, changes)
        if (change->by == by)
            return &change->finding;
    LIST_ADD(changes, (Change){by, {FINDING_SUPERSEDED, month, ship, by->path, .text = by->path}});
    return &LIST_LAST(changes)->finding;
}

static void add_amounts(LogTotals *totals, const Entry *entry)
{
    const RowHeader *header = &entry->header;
    totals->hours += header->form == FORM_SPAN ? hours_between(header->at, header->until)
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
        const RowHeader *header = &entry->header;
        if (header->at < start || header->at >= end)
            continue;
        note_kept_correction(header, ship, month, findings);
        if (header->displaces) {
            Finding *finding = change_by(&changes, header->parsed, ship, month);
            add_amounts(&finding->correction.came_in, entry);
            finding->line =
                finding->line == 0 ? header->line : SMALLER(finding->line, header->line);
            finding->last_line = LARGER(finding->last_line, header->line);
        }
        if (header->status == ROW_SUPERSEDED) {
            Finding *finding = change_by(&changes, header->beaten_by, ship, month);
            add_amounts(&finding->correction.dropped_out, entry);
            finding->text = header->parsed->path;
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

static bool replaced_by(const RowHeader *old, const RowHeader *successor)
{
    return successor->parsed == old->beaten_by && rows_conflict(old, successor);
}

void corrections_of_statements(const Statements *statements, Month month, Findings *findings)
{
    EACH (old, statements) {
        if (old->month != month)
            continue;
        note_kept_correction(&old->header, old->ship, month, findings);
        if (old->header.status != ROW_SUPERSEDED)
            continue;
        Finding finding = {.code = FINDING_STATEMENT_SUPERSEDED,
                           .month = month,
                           .ship = old->ship,
                           .file = old->header.beaten_by->path,
                           .text = old->header.parsed->path};
        put_operation(&finding.correction.dropped_out, &old->operation);
        EACH (successor, statements) {
            if (replaced_by(&old->header, &successor->header)) {
                put_operation(&finding.correction.came_in, &successor->operation);
                finding.line = successor->header.line;
            }
        }
        LIST_ADD(findings, finding);
    }
}
