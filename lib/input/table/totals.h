/* The rows of a table that sum up others, above or below them and at any depth. They are checked
 * when the table has been read. */
#pragma once

#include "input/cell/cells.h"
#include "input/table/header.h"
#include "model/finding.h"

typedef enum {
    TOTAL_LABELLED, /* it says so, and so a wrong figure is only a finding */
    TOTAL_PRESUMED, /* it has the faults of an entry, which stand unless its figures add up */
    TOTAL_PRESUMED_OF_SEVERAL, /* the same, but so like an entry that one row proves nothing */
} TotalKind;

typedef struct {
    int line;
    TotalKind kind;
    size_t entries_before;
    double *sums_before; /* these two by `columns` */
    double *figures;
} TotalRow;

/* Zeroed, and then given the columns whose figures add up. */
typedef struct {
    Arena arena;
    LIST(size_t) columns;
    LIST(double) sums; /* by `columns`, as they are written */
    size_t entries;
    LIST(TotalRow) rows;
} Totals;

void totals_add_column(Totals *totals, size_t column);
void totals_add_entry(Totals *totals, const Row *row, NumberStyle numbers);
void totals_add_total(Totals *totals, const Row *row, NumberStyle numbers, TotalKind kind);
/* Adds a finding for each wrong figure of a labelled total, and takes back the faults of the
 * presumed ones that add up. Frees the totals. */
void totals_finish(Totals *totals, const TableHeader *header, CellReader *cells,
                   Findings *findings);

/* Whether it has only numbers and one text, which begins or ends with a word like "total". */
bool row_is_labelled_total(const Row *row);
bool is_total_word(const char *folded);
