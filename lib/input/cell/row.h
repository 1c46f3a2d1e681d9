/* A row of cells, the same from a text file and from a workbook. */
#pragma once

#include "base/memory.h"

typedef enum {
    CELL_TEXT,
    CELL_NUMBER, /* a workbook's own number, so its point is surely a decimal one */
    CELL_BROKEN, /* a formula that shows an error or has no saved value */
} CellKind;

/* Trimmed UTF-8. A workbook's dates, times and percentages come as ISO 8601, H:MM:SS and N%. */
typedef struct {
    const char *text;
    CellKind kind;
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
const char *column_letters(Arena *arena, size_t column);
