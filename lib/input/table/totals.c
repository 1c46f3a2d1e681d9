#include "input/table/totals.h"

#include "base/text.h"

/* How many other totals may stand between a total and the far end of its rows, unless that is the
 * table's own end. */
enum { MOST_INNER_TOTALS = 400 };

void totals_add_column(Totals *totals, size_t column)
{
    LIST_ADD(&totals->columns, column);
    LIST_ADD(&totals->sums, 0);
}

static double figure_in(const Row *row, size_t column, NumberStyle numbers)
{
    double figure = 0;
    Parse parse = cell_parse_number(row_cell(row, column), &numbers, &figure);
    return parse == PARSED ? figure : parse == PARSED_NOTHING ? EMPTY : INFINITY;
}

void totals_add_entry(Totals *totals, const Row *row, NumberStyle numbers)
{
    for (size_t i = 0; i < totals->columns.count; i++) {
        double figure = figure_in(row, totals->columns.items[i], numbers);
        totals->sums.items[i] += isfinite(figure) ? figure : 0;
    }
    totals->entries++;
}

void totals_add_total(Totals *totals, const Row *row, NumberStyle numbers, TotalKind kind)
{
    size_t count = totals->columns.count;
    TotalRow total = {row->line, kind, totals->entries,
                      arena_new(&totals->arena, count, sizeof(double)),
                      arena_new(&totals->arena, count, sizeof(double))};
    bool has_figure = false;
    for (size_t i = 0; i < count; i++) {
        total.sums_before[i] = totals->sums.items[i];
        total.figures[i] = figure_in(row, totals->columns.items[i], numbers);
        has_figure |= fabs(total.figures[i]) > 0;
    }
    if (has_figure || kind == TOTAL_LABELLED)
        LIST_ADD(&totals->rows, total);
}

static double sum_between(const TotalRow *a, const TotalRow *b, size_t column)
{
    return (a->sums_before[column] - b->sums_before[column]) * (a > b ? 1 : -1);
}

/* Give or take the total's own rounding. */
static bool agrees(const TotalRow *total, const TotalRow *other, size_t column)
{
    double figure = total->figures[column];
    double last_place = figure == round(figure) ? 1 : 0.1;
    if (!isfinite(figure))
        return is_empty(figure) || total->kind == TOTAL_LABELLED;
    return fabs(sum_between(total, other, column) - figure) <= last_place / 2 + 1e-6 ||
           (figure == 0 && total->kind != TOTAL_LABELLED);
}

/* The place, above or below, up to which the rows agree with most of the total's figures, and then
 * come nearest to them. NULL if no rows will do. */
static const TotalRow *far_end_of(const Totals *totals, const TotalRow *total, size_t *misses)
{
    const TotalRow *first = totals->rows.items;
    const TotalRow *last = LIST_LAST(&totals->rows);
    size_t fewest_entries = total->kind == TOTAL_PRESUMED_OF_SEVERAL ? 2 : 1;
    const TotalRow *best = NULL;
    double least_off = INFINITY;
    *misses = SIZE_MAX;
    for (const TotalRow *other = first; other <= last && *misses > 0; other++) {
        if (other > first && total - other > MOST_INNER_TOTALS)
            other = total - MOST_INNER_TOTALS;
        if (other - total > MOST_INNER_TOTALS)
            other = last;
        if (LARGER(other->entries_before, total->entries_before) -
                SMALLER(other->entries_before, total->entries_before) <
            fewest_entries)
            continue;
        size_t count = 0;
        double off = 0;
        for (size_t i = 0; i < totals->columns.count; i++) {
            count += !agrees(total, other, i);
            off += isfinite(total->figures[i])
                       ? fabs(sum_between(total, other, i) - total->figures[i])
                       : 0;
        }
        if (count < *misses || (count == *misses && off < least_off)) {
            *misses = count;
            least_off = off;
            best = other;
        }
    }
    return best;
}

/* The table's two ends bound rows as its totals do. */
static void add_ends(Totals *totals)
{
    LIST_ADD(&totals->rows, (TotalRow){0});
    memmove(totals->rows.items + 1, totals->rows.items,
            (totals->rows.count - 1) * sizeof(TotalRow));
    totals->rows.items[0] =
        (TotalRow){.sums_before = arena_new(&totals->arena, totals->columns.count, sizeof(double))};
    LIST_ADD(&totals->rows,
             (TotalRow){.entries_before = totals->entries, .sums_before = totals->sums.items});
}

void totals_finish(Totals *totals, const TableHeader *header, CellReader *cells, Findings *findings)
{
    Faults *faults = cells->faults;
    Map proven = {0};
    add_ends(totals);
    for (const TotalRow *total = totals->rows.items + 1; total < LIST_LAST(&totals->rows);
         total++) {
        size_t misses = 0;
        const TotalRow *other = far_end_of(totals, total, &misses);
        other = other != NULL ? other : totals->rows.items;
        if (misses == 0)
            map_put(&proven, &total->line, sizeof total->line, 0);
        for (size_t i = 0; total->kind == TOTAL_LABELLED && i < totals->columns.count; i++)
            if (!agrees(total, other, i))
                findings_add_row(
                    findings,
                    (Finding){FINDING_TOTAL_DIFFERS, NO_MONTH, NO_SHIP, faults->file, total->line,
                              .figures = {total->figures[i], sum_between(total, other, i)},
                              .text = arena_text(cells->arena,
                                                 header->columns[totals->columns.items[i]].name)},
                    false);
    }
    if (!faults->fatal)
        LIST_KEEP(&faults->list, fault,
                  !text_is(fault->file, faults->file) ||
                      map_get(&proven, &fault->line, sizeof fault->line) == NOT_FOUND);
    map_free(&proven);
    LIST_FREE(&totals->columns);
    LIST_FREE(&totals->sums);
    LIST_FREE(&totals->rows);
    arena_free(&totals->arena);
}

bool is_total_word(const char *folded)
{
    return spelt_among(folded, SPELT("label", "total|totals|subtotal|sum"));
}

bool row_is_labelled_total(const Row *row)
{
    const char *label = NULL;
    for (const Cell *cell = row->cells; cell < row->cells + row->count; cell++) {
        if (cell_is_blank(*cell) || cell_is_number(*cell))
            continue;
        if (label != NULL)
            return false;
        label = cell->text;
    }
    Arena arena = {0};
    char *words = text_fold(&arena, label != NULL ? label : "");
    const char *space = strrchr(words, ' ');
    bool is_total = space != NULL && is_total_word(space + 1);
    words[strcspn(words, " :,.(")] = '\0';
    is_total |= is_total_word(words);
    arena_free(&arena);
    return is_total;
}
