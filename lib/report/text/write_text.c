/* A report as text for a terminal. */
#include "report/write.h"

#include "base/text.h"
#include "report/grid.h"

enum { PAGE_WIDTH = 100, HEADING_LINES = 3, GUTTER = 2 };

/* A column on the page. Prose goes under its row instead, and an empty column is left out. */
typedef struct {
    size_t width; /* 0 if it has no place */
    bool is_right_aligned;
    Arena *arena;
    Texts heading; /* its lines */
} TextColumn;

typedef struct {
    Buffer *out;
    const char *indent;
} Paragraph;

static void add_paragraph_line(void *context, const char *line, size_t length)
{
    const Paragraph *paragraph = context;
    buffer_format(paragraph->out, "%s%.*s\n", paragraph->indent, (int)length, line);
}

static void add_paragraph(Buffer *out, const char *indent, const char *text)
{
    Buffer printable = {0};
    text_add_printable(&printable, text);
    text_wrap(buffer_text(&printable), PAGE_WIDTH - strlen(indent), add_paragraph_line,
              &(Paragraph){out, indent});
    buffer_free(&printable);
}

static void add_heading_line(void *context, const char *line, size_t length)
{
    TextColumn *text_column = context;
    LIST_ADD(&text_column->heading, arena_slice(text_column->arena, line, length));
    text_column->width = LARGER(text_column->width, text_width(*LIST_LAST(&text_column->heading)));
}

static TextColumn measure_lane(const Table *table, size_t column, Language language, Arena *arena)
{
    TextColumn text_column = {.arena = arena, .is_right_aligned = table->is_sideways && column > 0};
    Buffer text = {0};
    for (size_t row = !table->has_no_header; row < grid_height(table); row++) {
        GridCell cell = grid_cell(table, row, column);
        buffer_truncate(&text, 0);
        if (cell.show != SHOW_PROSE && cell.kind != ROW_HEADING)
            grid_cell_text(&cell, language, &text);
        text_column.width = LARGER(text_column.width, text_width(buffer_text(&text)));
        text_column.is_right_aligned |= shows_number(cell.show);
    }
    GridCell heading = grid_cell(table, 0, column);
    buffer_truncate(&text, 0);
    grid_cell_text(&heading, language, &text);
    if (text_column.width > 0 && !table->has_no_header) {
        while (text_wrap(buffer_text(&text), text_column.width, NULL, NULL) > HEADING_LINES)
            text_column.width++;
        text_wrap(buffer_text(&text), LARGER(text_column.width, 8), add_heading_line, &text_column);
    }
    buffer_free(&text);
    return text_column;
}

static void add_padded(Buffer *out, const TextColumn *text_column, const char *text)
{
    if (text_column->width == 0)
        return;
    size_t padding = text_column->width - SMALLER(text_column->width, text_width(text));
    size_t before = text_column->is_right_aligned ? padding : 0;
    buffer_format(out, "%*s%s%*s", (int)before, "", text, (int)(padding - before + GUTTER), "");
}

static void end_line(Buffer *out)
{
    while (out->length > 0 && out->bytes[out->length - 1] == ' ')
        buffer_truncate(out, out->length - 1);
    buffer_add_char(out, '\n');
}

static void add_header(Buffer *out, const TextColumn *text_columns, size_t count)
{
    size_t height = 0;
    for (size_t i = 0; i < count; i++)
        height = LARGER(height, text_columns[i].heading.count);
    for (size_t left = height; left > 0; left--) {
        for (const TextColumn *text_column = text_columns; text_column < text_columns + count;
             text_column++)
            add_padded(out, text_column,
                       text_column->heading.count >= left
                           ? text_column->heading.items[text_column->heading.count - left]
                           : "");
        end_line(out);
    }
    for (size_t i = 0; i < count; i++)
        if (text_columns[i].width > 0)
            memset(memset(buffer_extend(out, text_columns[i].width + GUTTER), ' ',
                          text_columns[i].width + GUTTER),
                   '-', text_columns[i].width);
    end_line(out);
}

static void add_row(Buffer *out, const Table *table, size_t row, const TextColumn *text_columns,
                    Language language)
{
    Buffer text = {0};
    Buffer line = {0};
    Buffer prose = {0};
    bool has_figures = !table->is_sideways;
    for (size_t column = 0; column < grid_width(table); column++) {
        GridCell cell = grid_cell(table, row, column);
        buffer_truncate(&text, 0);
        grid_cell_text(&cell, language, &text);
        if (cell.show == SHOW_PROSE)
            add_paragraph(&prose, "    ", buffer_text(&text));
        else if (cell.kind == ROW_HEADING)
            buffer_add(&line, text.bytes, text.length);
        if (cell.kind != ROW_HEADING)
            add_padded(&line, &text_columns[column],
                       cell.show == SHOW_PROSE ? "" : buffer_text(&text));
        has_figures |= column > 0 && text.length > 0;
    }
    if (has_figures) {
        buffer_add(out, line.bytes, line.length);
        end_line(out);
    }
    buffer_add(out, prose.bytes, prose.length);
    buffer_free(&text);
    buffer_free(&line);
    buffer_free(&prose);
}

static void add_table(Buffer *out, const Table *table, Language language)
{
    Arena arena = {0};
    size_t width = grid_width(table);
    TextColumn *text_columns = arena_new(&arena, width, sizeof *text_columns);
    for (size_t column = 0; column < width; column++)
        text_columns[column] = measure_lane(table, column, language, &arena);
    if (table->caption != NULL)
        add_paragraph(out, "", table->caption);
    if (!table->has_no_header)
        add_header(out, text_columns, width);
    for (size_t row = !table->has_no_header; row < grid_height(table); row++)
        add_row(out, table, row, text_columns, language);
    for (size_t column = 0; column < width; column++)
        LIST_FREE(&text_columns[column].heading);
    arena_free(&arena);
}

static void add_title(Buffer *out, const Report *report, const Sheet *sheet)
{
    Buffer title = {0};
    const char *const parts[] = {sheet->title, report->company, report->subject};
    for (size_t i = 0; i < COUNT(parts); i++)
        if (parts[i][0] != '\0')
            buffer_add_item(&title, i == 1 ? ": " : ", ", parts[i]);
    add_paragraph(out, "", buffer_text(&title));
    add_paragraph(out, "", report->state);
    buffer_free(&title);
}

void report_write_text(const Report *report, Buffer *out)
{
    size_t start = out->length;
    if (report->sheets.items[0]->title[0] != '\0')
        add_title(out, report, report->sheets.items[0]);
    EACH (sheet, &report->sheets) {
        EACH (block, &(*sheet)->blocks) {
            bool has_rows = block->table != NULL && block->table->rows.count > 0;
            if ((has_rows || block->note != NULL) && out->length > start)
                buffer_add_char(out, '\n');
            if (has_rows)
                add_table(out, block->table, report->language);
            else if (block->note != NULL)
                add_paragraph(out, "", block->note);
        }
    }
}
