#include "report/grid.h"

#include "base/text.h"

size_t grid_height(const Table *table)
{
    return table->is_sideways ? table->columns.count : 1 + table->rows.count;
}

size_t grid_width(const Table *table)
{
    return table->is_sideways ? 1 + table->rows.count : table->columns.count;
}

GridCell grid_cell(const Table *table, size_t row, size_t column)
{
    size_t record = table->is_sideways ? column : row;
    const Column *spec = &table->columns.items[table->is_sideways ? row : column];
    bool is_heading = row < table_header_rows(table) && !table->has_no_header;
    if (record == 0)
        return (GridCell){{EMPTY, .text = spec->heading}, SHOW_TEXT, ROW_PLAIN, is_heading};
    return (GridCell){*table_item(table, record - 1, (size_t)(spec - table->columns.items)),
                      spec->show, table->rows.items[record - 1], is_heading};
}

const char *grid_text(const Table *table, size_t row, size_t column)
{
    size_t record = table->is_sideways ? column : row;
    size_t field = table->is_sideways ? row : column;
    return record == 0 ? table->columns.items[field].heading
                       : table_item(table, record - 1, field)->text;
}

const char *grid_heading_row(const Table *table, size_t row)
{
    for (size_t column = 0; column < table->columns.count; column++)
        if (table_item(table, row, column)->text != NULL)
            return table_item(table, row, column)->text;
    return "";
}

void grid_cell_text(const GridCell *cell, Language language, Buffer *out)
{
    double number = cell->item.number;
    if (cell->item.text != NULL)
        text_add_printable(out, cell->item.text);
    else if (is_empty(number))
        return;
    else if (cell->show == SHOW_FLAG)
        buffer_add_text(out, number != 0 ? phrase_in(N_("yes"), language) : "");
    else if (cell->show == SHOW_MONTH)
        buffer_add_text(out, month_text((Month)number).text);
    else if (cell->show == SHOW_DATE || cell->show == SHOW_TIME)
        buffer_add_text(
            out,
            (cell->show == SHOW_DATE ? wording_date : wording_time)((Time)number, language).text);
    else
        wording_number(out, number, shown_decimals(cell->show), cell->show != SHOW_COUNT, language);
}

size_t text_wrap(const char *text, size_t width,
                 void (*take)(void *context, const char *line, size_t length), void *context)
{
    size_t lines = 0;
    while (*text != '\0') {
        const char *end = text;
        size_t used = 0;
        for (const char *at = text; *end != '\0' && (used <= width || end == text); used++) {
            if (*at == ' ' || *at == '\0')
                end = at;
            if (*at != '\0')
                text_next(&at);
        }
        if (take != NULL)
            take(context, text, (size_t)(end - text));
        lines++;
        text = end + (*end == ' ');
        text += strspn(text, " ");
    }
    return lines;
}
