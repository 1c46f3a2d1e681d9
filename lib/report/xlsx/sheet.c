#include "report/xlsx/sheet.h"

#include "base/text.h"
#include "report/xlsx/formula.h"
#include "report/xlsx/rules.h"

enum { A4_PAPER = 9, LONGEST_CELL_BYTES = 8000, LONGEST_PAGE_HEADER = 110 };

typedef struct {
    Styles *styles;
    const Sheet *sheet;
    const SheetLayout *layout;
    lxw_worksheet *worksheet;
    lxw_error error; /* the first */
    size_t cells;
    size_t next_row;
    Buffer scratch;
} Writer;

static void check(Writer *writer, lxw_error error)
{
    writer->error = writer->error == LXW_NO_ERROR ? error : writer->error;
}

/* Invalid UTF-8 and non-characters would corrupt the file with no error, and the library copies
 * a text of the form <r>…</r> into the XML as it is. */
static const char *safe_text(Writer *writer, const char *text)
{
    Buffer *safe = &writer->scratch;
    buffer_truncate(safe, 0);
    text_add_printable(safe, text);
    if (safe->length > LONGEST_CELL_BYTES)
        buffer_truncate(safe, text_valid_length(safe->bytes, LONGEST_CELL_BYTES));
    if (safe->length == 0 || text_starts(safe->bytes, "<r>"))
        buffer_add_char(safe, ' ');
    return safe->bytes;
}

static void write_range(Writer *writer, Address at, size_t columns, const char *text,
                        lxw_format *format)
{
    lxw_row_t row = (lxw_row_t)at.row;
    lxw_col_t column = (lxw_col_t)at.column;
    if (columns > 1)
        check(writer, worksheet_merge_range(writer->worksheet, row, column, row,
                                            (lxw_col_t)(column + columns - 1),
                                            safe_text(writer, text), format));
    else
        check(writer, worksheet_write_string(writer->worksheet, row, column,
                                             safe_text(writer, text), format));
    writer->cells++;
}

/* Rows are written in order, and one that has no cell would be left out with its height. */
static void begin_row(Writer *writer, size_t row)
{
    for (; writer->next_row <= row; writer->next_row++) {
        lxw_row_t each = (lxw_row_t)writer->next_row;
        double height = writer->layout->heights.items[each];
        if (height != PLAIN_ROW)
            check(writer, worksheet_set_row(writer->worksheet, each, height, NULL));
        if (each < row)
            check(writer, worksheet_write_blank(writer->worksheet, each, 0,
                                                style_fixed(writer->styles, STYLE_NOTE)));
    }
}

static void write_line(Writer *writer, size_t row, const char *text, FixedStyle style)
{
    begin_row(writer, row);
    if (text[0] != '\0')
        write_range(writer, (Address){row, 0}, writer->layout->text_columns, text,
                    style_fixed(writer->styles, style));
}

static double cell_number(const GridCell *cell)
{
    if (cell->show == SHOW_MONTH)
        return time_to_serial(month_start((Month)cell->item.number));
    return cell->show == SHOW_DATE || cell->show == SHOW_TIME
               ? time_to_serial((Time)cell->item.number)
               : cell->item.number;
}

/* Every cell of a table goes through here. */
static lxw_error write_cell(Writer *writer, Address at, GridCell cell, const char *formula)
{
    lxw_worksheet *worksheet = writer->worksheet;
    lxw_row_t row = (lxw_row_t)at.row;
    lxw_col_t column = (lxw_col_t)at.column;
    if (cell.show == SHOW_FLAG)
        cell.item = (TableCell){EMPTY, .text = cell.item.number > 0
                                                   ? report_say(writer->sheet->report, N_("yes"))
                                                   : NULL};
    lxw_format *format = style_of_cell(writer->styles, &cell);
    if (formula == NULL && cell.item.text == NULL && !isfinite(cell.item.number))
        return worksheet_write_blank(worksheet, row, column, format);
    writer->cells++;
    if (cell.item.text != NULL)
        return worksheet_write_string(worksheet, row, column, safe_text(writer, cell.item.text),
                                      format);
    if (formula == NULL)
        return worksheet_write_number(worksheet, row, column, cell_number(&cell), format);
    if (isfinite(cell.item.number))
        return worksheet_write_formula_num(worksheet, row, column, formula, format,
                                           cell_number(&cell));
    return worksheet_write_formula_str(worksheet, row, column, formula, format, "");
}

static void write_spanning(Writer *writer, const Table *table)
{
    lxw_format *format = style_fixed(writer->styles, STYLE_HEADING);
    size_t row = table->top - 1;
    begin_row(writer, row);
    for (size_t column = 0; column < grid_width(table); column++)
        if (column == 1 && table_spanned(table) > 0)
            write_range(writer, (Address){row, column}, table_spanned(table), table->spanning,
                        format);
        else if (column == 0 || column > table_spanned(table))
            check(writer, worksheet_write_blank(writer->worksheet, (lxw_row_t)row,
                                                (lxw_col_t)column, format));
}

static void write_table(Writer *writer, const Table *table)
{
    if (table->caption != NULL)
        write_line(writer, table->top - 1 - (table->spanning != NULL), table->caption,
                   STYLE_CAPTION);
    if (table->spanning != NULL)
        write_spanning(writer, table);
    Formula *formulas = memory_new(table->columns.count, sizeof *formulas);
    Buffer text = {0};
    size_t width = grid_width(table);
    for (size_t row = 0; row < grid_height(table) && writer->error == LXW_NO_ERROR; row++) {
        begin_row(writer, table->top + row);
        if (!table->is_sideways && row > 0 && table->rows.items[row - 1] == ROW_HEADING) {
            write_range(
                writer, (Address){table->top + row, 0}, width, grid_heading_row(table, row - 1),
                style_of_cell(writer->styles, &(GridCell){.show = SHOW_TEXT, .kind = ROW_HEADING}));
            continue;
        }
        for (size_t column = 0; column < width; column++) {
            GridCell cell = grid_cell(table, row, column);
            buffer_truncate(&text, 0);
            if (cell.item.formula != NULL)
                formula_write(&formulas[table->is_sideways ? row : column], cell.item.formula,
                              table, (table->is_sideways ? column : row) - 1, &text);
            check(writer, write_cell(writer, (Address){table->top + row, column}, cell,
                                     text.length > 0 ? text.bytes : NULL));
        }
    }
    for (size_t i = 0; i < table->columns.count; i++)
        LIST_FREE(&formulas[i].parts);
    free(formulas);
    buffer_free(&text);
}

/* An ampersand is doubled. The library would take "&&G" or "&&[Picture]" for a picture, so the
 * font's size is set again in between. */
static void add_header_text(Buffer *header, const char *code, const char *text, size_t most)
{
    Arena arena = {0};
    for (const char *at = strchr(text, '&'); at != NULL && most > strlen("&&&10");
         at = strchr(at + 1, '&'))
        most -= strlen("&&10");
    buffer_format(header, "%s&10 ", code);
    for (const char *at = text_printable(&arena, text_shorten(&arena, text, most)); *at != '\0';
         at++) {
        buffer_add_char(header, *at);
        if (*at == '&')
            buffer_add_text(header, at[1] == 'G' || at[1] == '[' ? "&&10" : "&");
    }
    arena_free(&arena);
}

static void set_up_list(Writer *writer, const Table *list)
{
    lxw_worksheet *worksheet = writer->worksheet;
    lxw_row_t top = (lxw_row_t)list->top;
    lxw_row_t bottom = (lxw_row_t)(list->top + list->rows.count);
    lxw_col_t last_column = (lxw_col_t)(grid_width(list) - 1);
    worksheet_freeze_panes(worksheet, top + 1, (lxw_col_t)list->frozen_columns);
    if (list->is_sortable)
        check(writer, worksheet_autofilter(worksheet, top, 0, bottom, last_column));
    if (!writer->layout->is_wide || writer->sheet->is_blank)
        return;
    /* Titles would be cut at the page's edge, so each page has them in its header instead. */
    Buffer text = {0};
    add_header_text(&text, "&L&B", writer->sheet->title, LONGEST_PAGE_HEADER);
    add_header_text(&text, "&R", writer->sheet->report->brief_state, LONGEST_PAGE_HEADER);
    check(writer, worksheet_set_header(worksheet, text.bytes));
    check(writer, worksheet_print_area(worksheet, top - 1, 0,
                                       (lxw_row_t)writer->layout->heights.count - 1, last_column));
    buffer_free(&text);
}

static void set_up_pages(Writer *writer)
{
    lxw_worksheet *worksheet = writer->worksheet;
    const SheetLayout *layout = writer->layout;
    const Table *repeated = layout->repeated;
    worksheet_set_paper(worksheet, A4_PAPER);
    (layout->is_landscape ? worksheet_set_landscape : worksheet_set_portrait)(worksheet);
    worksheet_set_margins(worksheet, 0.5, 0.4, 0.65, 0.65);
    worksheet_center_horizontally(worksheet);
    worksheet_gridlines(worksheet,
                        writer->sheet->is_blank ? LXW_SHOW_ALL_GRIDLINES : LXW_HIDE_ALL_GRIDLINES);
    Buffer text = {0};
    add_header_text(&text, "&L", report_subtitle(writer->sheet->report), LONGEST_PAGE_HEADER);
    buffer_add_text(&text, "&R&10 &A, &P / &N");
    check(writer, worksheet_set_footer(worksheet, text.bytes));
    buffer_free(&text);
    if (layout->row_breaks.count > 0)
        check(writer, worksheet_set_h_pagebreaks(worksheet, layout->row_breaks.items));
    if (repeated != NULL && !layout->is_one_page)
        check(writer,
              worksheet_repeat_rows(worksheet, (lxw_row_t)repeated->top,
                                    (lxw_row_t)(repeated->top + table_header_rows(repeated) - 1)));
    if (layout->is_fitted) {
        worksheet_fit_to_pages(worksheet, 1, layout->is_one_page);
        return;
    }
    worksheet_set_print_scale(worksheet, (uint16_t)(100 * layout->scale + 0.01));
    check(writer, worksheet_repeat_columns(worksheet, 0, (lxw_col_t)(layout->label_columns - 1)));
}

static void write_blocks(Writer *writer)
{
    for (size_t i = 0; i < writer->sheet->blocks.count; i++) {
        const Block *block = &writer->sheet->blocks.items[i];
        if (block->table != NULL)
            write_table(writer, block->table);
        else if (block->note != NULL)
            write_line(writer, writer->layout->tops.items[i], block->note,
                       block->is_approval          ? STYLE_APPROVAL
                       : block->tone == TONE_FAULT ? STYLE_FAULT
                                                   : STYLE_NOTE);
        else
            check(writer, xlsx_draw_chart(writer->styles->workbook, writer->worksheet,
                                          writer->sheet, writer->layout, i));
    }
}

lxw_error xlsx_write_sheet(Styles *styles, const Sheet *sheet, const SheetLayout *layout,
                           size_t *cells)
{
    Writer writer = {.styles = styles,
                     .sheet = sheet,
                     .layout = layout,
                     .worksheet = workbook_add_worksheet(styles->workbook, sheet->name)};
    if (writer.worksheet == NULL)
        return LXW_ERROR_CREATING_TMPFILE;
    Report *report = sheet->report;
    for (size_t column = 0; column < layout->widths.count; column++)
        check(&writer, worksheet_set_column(
                           writer.worksheet, (lxw_col_t)column, (lxw_col_t)column,
                           layout->widths.items[column],
                           sheet->is_blank
                               ? style_to_fill_in(styles, layout->list->columns.items[column].show)
                               : NULL));
    set_up_pages(&writer);
    if (layout->list != NULL)
        set_up_list(&writer, layout->list);
    if (sheet->is_hidden)
        worksheet_hide(writer.worksheet);
    if (sheet->is_blank) {
        check(&writer, xlsx_add_rules(writer.worksheet, layout->list));
    } else {
        write_line(&writer, 0, sheet->title, STYLE_TITLE);
        write_line(&writer, 1, report_subtitle(report), STYLE_SUBTITLE);
        write_line(&writer, 2, sheet->state != NULL ? sheet->state : report->state, STYLE_STATE);
    }
    write_blocks(&writer);
    buffer_free(&writer.scratch);
    *cells = writer.cells;
    return writer.error;
}
