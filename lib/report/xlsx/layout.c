#include "report/xlsx/layout.h"

#include "base/text.h"
#include "report/xlsx/pages.h"

/* In characters. */
#define LANDSCAPE_WIDTH 124.0
#define PORTRAIT_WIDTH 84.0
#define TEXT_INDENT 1.5 /* keeps a text clear of the number on its left */
#define WIDEST_TEXT 52.0
#define PROSE_WIDTH 46.0
#define NARROWEST 7.0
#define LINE_POINTS 13.5

#define TALLEST_ROW 409.0

enum { HEADING_LINES = 5, NARROWEST_TEXT = 18, NARROWEST_IN_FORM = 14, USUAL_LABELS = 3 };

/* Widths are counted in digits of 11 points. Our letters have 10, but may be bold or Cyrillic. */
#define LETTER_WIDTH 0.97
#define CELL_PADDING 1.5

static double letters_width(size_t letters)
{
    return LETTER_WIDTH * (double)letters + CELL_PADDING;
}

/* In points, for text wrapped to `width` characters. */
static double wrapped_height(const char *text, double width)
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

static bool is_written(const Table *table, size_t column)
{
    TableCell first = grid_cell(table, 1, column).item;
    return !is_empty(first.number) || (first.text != NULL && first.text[0] != '\0');
}

/* A blank form needs room for what is yet to be written. */
static double least_width(const Table *table, size_t column)
{
    if (!table->sheet->is_blank ||
        (table->rows.count > 0 && !table->is_sideways && is_written(table, column)))
        return NARROWEST;
    return shows_number(table->columns.items[column].show) ? 11 : NARROWEST_TEXT;
}

static double column_width(const Table *table, size_t column)
{
    double width = least_width(table, column);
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

static double room_within(const SheetLayout *layout, double widest_column)
{
    double room = 0;
    EACH (width, &layout->widths)
        room += pages_room(fmin(*width, widest_column));
    return room;
}

/* Texts are wrapped if that saves a page across. A narrow form is spread over its page, so that its
 * title and charts have room. */
static void fit_width(const Sheet *sheet, SheetLayout *layout)
{
    layout->is_landscape =
        sheet->is_landscape || room_within(layout, WIDEST_TEXT) > pages_widest(false, true);
    int narrowest = layout->list == NULL && !sheet->is_blank ? NARROWEST_IN_FORM : NARROWEST_TEXT;
    bool is_kept_whole = layout->list == NULL || sheet->is_one_page_wide;
    int limit = (int)WIDEST_TEXT;
    while (limit > narrowest &&
           room_within(layout, limit) > pages_widest(layout->is_landscape, is_kept_whole))
        limit--;
    if (room_within(layout, limit) > pages_widest(layout->is_landscape, false))
        limit = 2 * NARROWEST_TEXT;
    double total = 0;
    EACH (width, &layout->widths) {
        *width = fmin(*width, limit);
        total += *width;
    }
    double page = layout->is_landscape ? LANDSCAPE_WIDTH : PORTRAIT_WIDTH;
    EACH (width, &layout->widths)
        *width =
            total < page
                ? fmax(*width, floor(*width * (page - (double)layout->widths.count / 2) / total))
                : *width;
}

static void add_line(SheetLayout *layout, const char *text, double size)
{
    LIST_ADD(&layout->heights, text[0] == '\0'
                                   ? PLAIN_ROW
                                   : size * wrapped_height(text, 1.1 * layout->text_width / size));
}

/* LibreOffice does not always fit a row to its wrapped text by itself. */
static double row_height(const SheetLayout *layout, const Table *table, size_t row)
{
    double height = PLAIN_ROW;
    bool is_across = !table->is_sideways && row > 0 && table->rows.items[row - 1] == ROW_HEADING;
    for (size_t column = 0; column < grid_width(table) && !is_across; column++) {
        const char *text = grid_text(table, row, column);
        double width = layout->widths.items[column] - (row > 0 ? TEXT_INDENT : 0);
        if (text != NULL && (double)strlen(text) + CELL_PADDING > width &&
            letters_width(text_width(text)) > width)
            height = fmax(height, wrapped_height(text, width));
    }
    /* A filter's button takes the last line. */
    return fmin(height + (row == 0 && table->is_sortable ? 12 : 0), TALLEST_ROW);
}

static void add_table(SheetLayout *layout, Table *table)
{
    if (table->caption != NULL)
        add_line(layout, table->caption, 1.1);
    if (table->spanning != NULL)
        LIST_ADD(&layout->heights,
                 wrapped_height(table->spanning,
                                (double)LARGER(table_spanned(table), 1) * layout->widths.items[1]));
    table->top = layout->heights.count;
    for (size_t row = 0; row < grid_height(table); row++)
        LIST_ADD(&layout->heights, row_height(layout, table, row));
}

static void add_block(SheetLayout *layout, const Block *block, bool has_gap)
{
    if (has_gap)
        LIST_ADD(&layout->heights, block->is_signature ? PLAIN_ROW : PLAIN_ROW / 2);
    LIST_ADD(&layout->tops, layout->heights.count);
    if (block->table != NULL)
        add_table(layout, block->table);
    else if (block->note != NULL)
        add_line(layout, block->note, block->is_approval ? 1.1 : 1);
    for (size_t row = 0; block->chart != NULL && row < CHART_ROWS; row++)
        LIST_ADD(&layout->heights, PLAIN_ROW);
}

SheetLayout sheet_lay_out(const Sheet *sheet)
{
    SheetLayout layout = {0};
    EACH (block, &sheet->blocks) {
        const Table *table = block->table;
        layout.list = layout.list == NULL && table != NULL && table->is_list ? table : layout.list;
        layout.repeated = table == NULL ? layout.repeated : table->is_sideways ? NULL : table;
    }
    layout.label_columns = layout.list == NULL               ? 1
                           : layout.list->frozen_columns > 0 ? layout.list->frozen_columns
                                                             : USUAL_LABELS;
    measure_columns(sheet, &layout);
    fit_width(sheet, &layout);
    pages_across(sheet, &layout);
    if (!sheet->is_blank) {
        add_line(&layout, sheet->title, 1.3);
        add_line(&layout, report_subtitle(sheet->report), 1.1);
        add_line(&layout, sheet->state != NULL ? sheet->state : sheet->report->state, 1);
    }
    /* One line may stand in the gap above the first table, whose header then keeps its row. */
    bool has_preface = sheet->blocks.count > 1 && sheet->blocks.items[0].note != NULL &&
                       sheet->blocks.items[1].table != NULL;
    EACH (block, &sheet->blocks) {
        bool is_beside =
            block->chart != NULL && block > sheet->blocks.items && block[-1].chart != NULL;
        size_t top = is_beside ? *LIST_LAST(&layout.tops) : 0;
        if (is_beside)
            LIST_ADD(&layout.tops, top);
        else
            add_block(&layout, block,
                      !sheet->is_blank && (!has_preface || block > sheet->blocks.items + 1));
    }
    pages_down(sheet, &layout);
    return layout;
}

void sheet_layout_free(SheetLayout *layout)
{
    LIST_FREE(&layout->widths);
    LIST_FREE(&layout->tops);
    LIST_FREE(&layout->heights);

    LIST_FREE(&layout->row_breaks);
}
