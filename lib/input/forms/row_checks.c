#include "input/forms/row_checks.h"

#include "model/line.h"

static int row_order(const void *left, const void *right)
{
    const RowHeader *a = *(RowHeader *const *)left;
    const RowHeader *b = *(RowHeader *const *)right;
    if (a->subject != b->subject)
        return COMPARE(a->subject, b->subject);
    if (a->at != b->at)
        return COMPARE(a->at, b->at);
    return a->until != b->until ? COMPARE(a->until, b->until) : COMPARE(a->line, b->line);
}

void rows_sort(RowHeaders *rows)
{
    list_sort(rows->items, rows->count, sizeof(RowHeader *), row_order);
}

void rows_keep_once(RowHeaders *rows, const char *column, const char *what, Faults *faults)
{
    const RowHeader *before = NULL;
    EACH (row, rows) {
        if (before == NULL || before->subject != (*row)->subject || before->at != (*row)->at) {
            before = *row;
            continue;
        }
        fault_in_row(faults, (*row)->line, column,
                     "line %d has the same %s, expected one row for each: keep the right one, or "
                     "add them up",
                     line_number(before->line), what);
        *row = NULL;
    }
    LIST_KEEP(rows, row, *row != NULL);
}
