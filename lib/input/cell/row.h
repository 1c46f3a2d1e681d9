/* A row of cells, the same from a text file and from a workbook. */
#pragma once

#include "base/memory.h"

typedef enum {
    CELL_TEXT,
    CELL_NUMBER, /* a workbook's own number, so its point is surely a decimal one */
    CELL_BROKEN, /* a formula that shows an error or has no saved value */
    CELL_STRUCK, /* all of it is struck through; its text is behind STRUCK_MARK */
} CellKind;

#define STRUCK_MARK "× "

/* Trimmed UTF-8. A workbook's dates, times and percentages come as ISO 8601, H:MM:SS and N%. */
typedef struct {
    const char *text;
    CellKind kind;
    /* An empty cell of a merged range has that range's text, if it is under the first cell or
     * beside it; else NULL. */
    bool is_under;
    const char *merged;
} Cell;

/* Never empty. Its cells last until the next row. */
typedef struct {
    int line;
    size_t count;
    const Cell *cells;
} Row;

/* Returns false to stop reading. */
typedef bool RowVisitor(void *context, const Row *row);

/* Empty past the row's end. */
static inline Cell row_cell(const Row *row, size_t column)
{
    return column < row->count ? row->cells[column] : (Cell){"", CELL_TEXT};
}

/* A label holds for every row that its cell is merged across; an amount counts once. */
static inline Cell row_label(const Row *row, size_t column)
{
    Cell cell = row_cell(row, column);
    return cell.merged != NULL && cell.is_under ? (Cell){cell.merged, cell.kind}
                                                : (Cell){cell.text, cell.kind};
}

/* Whether any cell begins with a digit. */
bool row_has_figures(const Row *row);
/* Whether most of it is struck through, and every figure with it. A remark may be left standing. */
bool row_is_struck(const Row *row);

/* Collects the cells of one row after another. A zeroed builder is ready. */
typedef struct {
    LIST(char) bytes;
    LIST(size_t) ends;
    LIST(Cell) cells;
} RowBuilder;

void row_builder_add(RowBuilder *builder, const char *text, size_t length, CellKind kind);
/* Gives the row to `visit` unless all its cells are empty, and begins the next. */
bool row_builder_finish(RowBuilder *builder, int line, RowVisitor *visit, void *context);
void row_builder_free(RowBuilder *builder);

/* "column A", as a spreadsheet names it. */
const char *column_title(Arena *arena, size_t column);
