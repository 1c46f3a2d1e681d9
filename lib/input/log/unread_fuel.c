#include "input/log/unread_fuel.h"

/* Every choice among a row's figures is tried, so there may not be many. */
enum { MOST_FIGURES = 10 };
#define ROUNDING_T 0.051

typedef struct {
    double tonnes[MOST_FIGURES];
    size_t columns[MOST_FIGURES];
    size_t count;
    double sum;
} Figures;

/* False if there is no room for it. */
static bool add_figure(Figures *figures, const Row *row, size_t column, NumberStyle *numbers)
{
    double tonnes = 0;
    if (cell_parse_number(row_cell(row, column), numbers, &tonnes) == NOT_PARSED || tonnes == 0 ||
        is_empty(tonnes))
        return true;
    if (figures->count == MOST_FIGURES)
        return false;
    figures->columns[figures->count] = column;
    figures->tonnes[figures->count++] = tonnes;
    figures->sum += tonnes;
    return true;
}

/* A bit for each figure that is in some choice of them that adds up to `total`. */
static unsigned parts_of(const Figures *figures, double total)
{
    unsigned parts = 0;
    for (unsigned choice = 1; choice < 1U << figures->count; choice++) {
        double sum = 0;
        for (size_t i = 0; i < figures->count; i++)
            sum += ((choice >> i) & 1U) * figures->tonnes[i];
        parts |=
            fabs(sum - total) <= ROUNDING_T * (1 + __builtin_popcount(choice)) / 2 ? choice : 0;
    }
    return parts;
}

const char *unread_fuel_in(const LogMap *map, const Row *row, NumberStyle numbers)
{
    Figures unread = {0};
    EACH (suspect, &map->suspects) {
        /* A grade that is not read can be no part of one that is. */
        Figures foreign = {0};
        if (!add_figure(suspect->is_of_unread_grade ? &foreign : &unread, row, suspect->column,
                        &numbers) ||
            foreign.count > 0)
            return map->header.columns[suspect->column].name;
    }
    if (unread.count == 0)
        return "";
    Figures read = {0};
    EACH (column, &map->fuel_columns)
        add_figure(&read, row, *column, &numbers);
    if (map->reads_totals && unread.sum <= read.sum + ROUNDING_T)
        return "";
    unsigned explained = parts_of(&unread, read.sum);
    for (size_t i = 0; i < read.count; i++)
        explained |= parts_of(&unread, read.tonnes[i]);
    for (size_t i = 0; i < unread.count; i++)
        if ((explained & (1U << i)) == 0 && parts_of(&read, unread.tonnes[i]) == 0)
            return map->header.columns[unread.columns[i]].name;
    return "";
}
