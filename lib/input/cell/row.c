#include "input/cell/row.h"

#include "base/message.h"
#include "base/text.h"
#include "model/line.h"

void row_builder_add(RowBuilder *builder, const char *text, size_t length, CellKind kind)
{
    /* ="007" is how exports keep a spreadsheet from changing a value. */
    if (length >= 3 && text[0] == '=' && text[1] == '"' &&
        memchr(text + 2, '"', length - 2) == text + length - 1) {
        text += 2;
        length -= 3;
    }
    while (builder->bytes.count + length >= builder->bytes.capacity)
        builder->bytes.items = list_grow(builder->bytes.items, &builder->bytes.capacity, 1);
    if (length > 0)
        memcpy(builder->bytes.items + builder->bytes.count, text, length);
    LIST_ADD(&builder->ends, builder->bytes.count + length);
    LIST_ADD(&builder->cells, (Cell){NULL, kind});
    builder->bytes.count += length + 1;
}

bool row_builder_finish(RowBuilder *builder, int line, RowVisitor *visit, void *context)
{
    Row row = {line, builder->cells.count, builder->cells.items};
    bool has_text = false;
    for (size_t i = 0, start = 0; i < row.count; start = builder->ends.items[i++] + 1) {
        builder->cells.items[i].text =
            text_trim(builder->bytes.items + start, builder->ends.items[i] - start);
        has_text |= row.cells[i].text[0] != '\0';
    }
    builder->bytes.count = builder->ends.count = builder->cells.count = 0;
    return !has_text || visit(context, &row);
}

void row_builder_free(RowBuilder *builder)
{
    LIST_FREE(&builder->bytes);
    LIST_FREE(&builder->ends);
    LIST_FREE(&builder->cells);
}

const char *column_title(Arena *arena, size_t column)
{
    return message_deferred(arena, "column %s", column_letters(column).text);
}

bool row_has_figures(const Row *row)
{
    for (size_t i = 0; i < row->count; i++)
        if (is_digit(row->cells[i].text[0]))
            return true;
    return false;
}

bool row_is_struck(const Row *row)
{
    size_t struck = 0;
    size_t standing = 0;
    for (size_t i = 0; i < row->count; i++) {
        struck += row->cells[i].kind == CELL_STRUCK;
        standing += row->cells[i].kind != CELL_STRUCK && row->cells[i].text[0] != '\0';
    }
    return struck > standing && !row_has_figures(row);
}
