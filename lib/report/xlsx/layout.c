#include "report/xlsx/layout.h"

#include "base/text.h"

/* In characters. A landscape page holds about 135 at full size, and stays legible at 70%. */
#define WIDEST_PRINTED 196.0
#define LANDSCAPE_WIDTH 130.0
#define PORTRAIT_WIDTH 88.0
#define WIDEST_TEXT 52.0
#define PROSE_WIDTH 46.0
#define NARROWEST 7.0
#define LINE_POINTS 13.5

enum { HEADING_LINES = 5 };

/* Widths are counted in digits of 11 points. Our letters have 10, but may be bold or Cyrillic. */
#define LETTER_WIDTH 0.97
#define CELL_PADDING 1.5

static double letters_width(size_t letters)
{
    return LETTER_WIDTH * (double)letters + CELL_PADDING;
}

double wrapped_height(const char *text, double width)
{
    size_t lines = text_wrap(text, (size_t)((width - CELL_PADDING) / LETTER_WIDTH), NULL, NULL);
    return LINE_POINTS * (double)LARGER(lines, 1) + 2;
}

static double number_width(double largest, Show show)
{
    double digits = 1 + floor(log10(fmax(largest, 1)) + 0.01);
    return digits + floor((digits - 1) / 3) * 0.6 + shown_decimals(show) + 2.5;
}

static double heading_width(const char *heading, double width)
{
    size_t longest = 0;
    size_t word = 0;
    for (const char *at = heading; *at != '\0'; longest = LARGER(longest, word))
        word = text_next(&at) == ' ' ? 0 : word + 1;
    width = fmax(width, letters_width(longest));
    while (wrapped_height(heading, width) > LINE_POINTS * (HEADING_LINES + 1) &&
           width < WIDEST_TEXT)
        width++;
    return width;
}

static double column_width(const Table *table, size_t column)
{
    double width = NARROWEST;
    double largest[SHOW_5 + 1] = {0};
    const char *measured = NULL;
    for (size_t row = !table->has_no_header; row < grid_height(table); row++) {
        GridCell cell = grid_cell(table, row, column);
        if (cell.item.text != NULL && cell.item.text != measured && cell.kind != ROW_HEADING) {
            measured = cell.item.text;
            width = fmax(width, fmin(letters_width(text_width(measured)) + TEXT_INDENT,
                                     cell.show == SHOW_PROSE ? PROSE_WIDTH : WIDEST_TEXT));
        } else if (!is_empty(cell.item.number)) {
            largest[cell.show] = LARGER(largest[cell.show], fabs(cell.item.number) + 1e-9);
        }
    }
    for (Show show = SHOW_MONTH; show <= SHOW_5; show++)
        if (largest[show] > 0)
            width = fmax(width, shows_number(show)  ? number_width(largest[show], show)
                                : show == SHOW_TIME ? 16
                                : show == SHOW_DATE ? 11
                                                    : 9);
    const char *heading = grid_cell(table, 0, column).item.text;
    return ceil(heading == NULL ? width : heading_width(heading, width));
}

static void measure_columns(const Sheet *sheet, SheetLayout *layout)
{
    LIST_ADD(&layout->widths, NARROWEST);
    EACH (block, &sheet->blocks) {
        for (size_t column = 0; block->table != NULL && column < grid_width(block->table);
             column++) {
            if (column == layout->widths.count)
                LIST_ADD(&layout->widths, NARROWEST);
            layout->widths.items[column] =
                fmax(layout->widths.items[column], column_width(block->table, column));
        }
    }
}

/* A narrow form is spread over its page, so that its title and charts have room. */
static void fit_page(const Sheet *sheet, SheetLayout *layout)
{
    double page = sheet->is_landscape ? LANDSCAPE_WIDTH : PORTRAIT_WIDTH;
    double total = 0;
    EACH (width, &layout->widths)
        total += *width;
    EACH (width, &layout->widths)
        *width = total < page ? floor(*width * page / total) : *width;

    size_t frozen_columns = layout->list == NULL ? 0 : layout->list->frozen_columns;
    double frozen = 0;
    double used = 0;
    layout->pages_across = 1;
    for (size_t column = 0; column < layout->widths.count; column++) {
        double width = layout->widths.items[column];
        frozen += column < frozen_columns ? width : 0;
        if (used + width > WIDEST_PRINTED) {
            layout->pages_across++;
            used = frozen;
        }
        used += width;
        if (layout->text_width < LANDSCAPE_WIDTH && layout->pages_across == 1) {
            layout->text_width += width;
            layout->text_columns++;
        }
    }
    if (total < 1.15 * WIDEST_PRINTED) /* better a little smaller than a page for two columns */
        layout->pages_across = 1;
}

SheetLayout sheet_lay_out(const Sheet *sheet)
{
    SheetLayout layout = {.height = FIRST_BLOCK_ROW};
    EACH (block, &sheet->blocks) {
        bool is_beside =
            block->chart != NULL && block > sheet->blocks.items && block[-1].chart != NULL;
        size_t top = is_beside ? *LIST_LAST(&layout.tops) : layout.height;
        LIST_ADD(&layout.tops, top);
        if (block->table != NULL) {
            block->table->top = top + (block->table->caption != NULL);
            layout.height = block->table->top + grid_height(block->table) + 1;
            layout.list = layout.list == NULL && block->table->is_list ? block->table : layout.list;
        } else {
            layout.height = top + (block->chart != NULL ? CHART_ROWS : 1) + 1;
        }
    }
    measure_columns(sheet, &layout);
    fit_page(sheet, &layout);
    return layout;
}

void sheet_layout_free(SheetLayout *layout)
{
    LIST_FREE(&layout->widths);
    LIST_FREE(&layout->tops);
}
