#include "report/xlsx/formula.h"

#include "model/line.h"

#include <assert.h>
#include <string.h>

Address item_address(const Table *table, size_t row, size_t column)
{
    return table->is_sideways ? (Address){table->top + column, 1 + row}
                              : (Address){table->top + 1 + row, column};
}

/* `at` is just inside the bracket. */
static void read_reference(const char *at, const Table *own, FormulaPart *part)
{
    size_t length = strcspn(at, ".@]");
    part->table = own;
    if (at[length] == '.') {
        part->table = report_table(own->sheet->report, at, length);
        at += length + 1;
        length = strcspn(at, "@]");
    }
    assert(part->table != NULL);
    part->column = table_column(part->table, at, length);
    assert(part->column != NOT_FOUND);
    part->first_row = part->last_row = NOT_FOUND;
    if (at[length] == '@') {
        char *end = NULL;
        part->first_row = strtoul(at + length + 1, &end, 10);
        part->last_row = *end == ':' ? strtoul(end + 1, NULL, 10) : NOT_FOUND;
    }
}

static void take_apart(Formula *formula, const char *source, const Table *table)
{
    formula->source = source;
    formula->parts.count = 0;
    for (const char *at = source; *at != '\0';) {
        FormulaPart part = {at, .length = strcspn(at, "[")};
        at += part.length;
        if (*at == '[') {
            read_reference(at + 1, table, &part);
            at += strcspn(at, "]") + 1;
        }
        LIST_ADD(&formula->parts, part);
    }
}

static void add_address(Address address, Buffer *out)
{
    buffer_add_text(out, column_letters(address.column).text);
    buffer_add_count(out, address.row + 1);
}

void formula_write(Formula *formula, const char *source, const Table *table, size_t row,
                   Buffer *out)
{
    if (formula->source != source &&
        (formula->source == NULL || strcmp(formula->source, source) != 0))
        take_apart(formula, source, table);
    EACH (part, &formula->parts) {
        buffer_add(out, part->literal, part->length);
        if (part->table == NULL)
            continue;
        if (part->table->sheet != table->sheet) { /* our sheets' names hold no apostrophe */
            buffer_add_char(out, '\'');
            buffer_add_text(out, part->table->sheet->name);
            buffer_add_text(out, "'!");
        }
        add_address(item_address(part->table, part->first_row == NOT_FOUND ? row : part->first_row,
                                 part->column),
                    out);
        if (part->last_row != NOT_FOUND) {
            buffer_add_char(out, ':');
            add_address(item_address(part->table, part->last_row, part->column), out);
        }
    }
}
