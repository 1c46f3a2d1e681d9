/* A report as CSV or JSON. */
#include "report/write.h"

#include "base/text.h"

static void add_value(const TableCell *item, Show show, Buffer *out)
{
    if (show == SHOW_MONTH)
        buffer_add_text(out, month_text((Month)item->number).text);
    else if (show == SHOW_DATE || show == SHOW_TIME)
        buffer_add_text(out, (show == SHOW_DATE ? date_text : time_text)((Time)item->number).text);
    else
        wording_number(out, item->number, show == SHOW_COUNT ? 0 : 6, false, ENGLISH);
}

static void add_quoted(const char *text, const char *escaped, char escape, Buffer *out)
{
    buffer_add_char(out, '"');
    for (; *text != '\0'; text++) {
        if (strchr(escaped, *text) != NULL)
            buffer_add_char(out, escape);
        buffer_add_char(out, *text);
    }
    buffer_add_char(out, '"');
}

/* An apostrophe keeps a spreadsheet from taking text for a formula. That includes the text after
 * a semicolon, where a Russian Excel starts a new cell whatever the quotes say. */
static void add_csv_text(const char *text, Buffer *out)
{
    Buffer printable = {0};
    Buffer safe = {0};
    text_add_printable(&printable, text);
    for (const char *at = buffer_text(&printable); *at != '\0'; at++) {
        char first = at[strspn(at, " \"")];
        if ((at == printable.bytes || at[-1] == ';') && first != '\0' &&
            strchr("=+-@", first) != NULL)
            buffer_add_char(&safe, '\'');
        buffer_add_char(&safe, *at);
    }
    if (strpbrk(buffer_text(&safe), ",;\"") != NULL)
        add_quoted(buffer_text(&safe), "\"", '"', out);
    else
        buffer_add(out, safe.bytes, safe.length);
    buffer_free(&printable);
    buffer_free(&safe);
}

static void write_csv(const Table *table, Buffer *out)
{
    EACH (column, &table->columns)
        buffer_format(out, "%s%c", column->key, column == LIST_LAST(&table->columns) ? '\n' : ',');
    for (size_t i = 0; i < table->items.count; i++) {
        const TableCell *item = &table->items.items[i];
        const Column *column = &table->columns.items[i % table->columns.count];
        if (item->text != NULL)
            add_csv_text(item->text, out);
        else if (column->show == SHOW_FLAG)
            buffer_add_text(out, item->number > 0 ? "yes" : "");
        else if (!is_empty(item->number))
            add_value(item, column->show, out);
        buffer_add_char(out, column == LIST_LAST(&table->columns) ? '\n' : ',');
    }
}

static void add_json_value(const TableCell *item, Show show, Buffer *out)
{
    Buffer text = {0};
    if (item->text != NULL)
        text_add_printable(&text, item->text);
    else if (show == SHOW_FLAG)
        buffer_add_text(out, item->number > 0 ? "true" : "false");
    else if (is_empty(item->number))
        buffer_add_text(out, "null");
    else
        add_value(item, show, shows_number(show) ? out : &text);
    if (item->text != NULL || text.length > 0)
        add_quoted(buffer_text(&text), "\"\\", '\\', out);
    buffer_free(&text);
}

static void write_json(const Table *table, Buffer *out)
{
    buffer_add_char(out, '[');
    for (size_t row = 0; row < table->rows.count; row++) {
        buffer_add_text(out, row == 0 ? "\n  {" : ",\n  {");
        for (size_t i = 0; i < table->columns.count; i++) {
            buffer_format(out, "%s\"%s\": ", i == 0 ? "" : ", ", table->columns.items[i].key);
            add_json_value(table_item(table, row, i), table->columns.items[i].show, out);
        }
        buffer_add_char(out, '}');
    }
    buffer_add_text(out, table->rows.count == 0 ? "]\n" : "\n]\n");
}

void report_write_data(const Report *report, Buffer *out)
{
    EACH (block, &report->sheets.items[0]->blocks) {
        if (block->table != NULL) {
            (report->format == FORMAT_CSV ? write_csv : write_json)(block->table, out);
            return;
        }
    }
}
