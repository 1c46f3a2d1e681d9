#include "input/table/xlsx_rows.h"

#include "base/calendar.h"
#include "base/text.h"
#include "input/cell/input_limits.h"

#include <inttypes.h>
#include <math.h>

enum { DAYS_FROM_1900_TO_1904 = 1462, LAST_SERIAL = 2958465, MOST_SHEET_ROWS = 100000000 };

typedef enum { STORED_NUMBER, STORED_SHARED, STORED_TEXT, STORED_TRUTH, STORED_ERROR } Stored;

typedef struct {
    XlsxBook *book;
    RowVisitor *visit;
    void *context;
    Faults *faults;
    bool enough;
    int line;
    RowBuilder row;
    size_t next_column;
    /* The cell in hand. */
    size_t column;
    Stored stored;
    Shown shown;
    bool has_formula;
    bool has_value;
    bool in_value;
    bool in_phonetic;
    Buffer text;
} Reader;

int xlsx_epoch_days(const XlsxBook *book)
{
    return book->epoch_1904 ? DAYS_FROM_1900_TO_1904 : 0;
}

static size_t column_of(const char *reference, size_t otherwise)
{
    size_t number = 0;
    for (; *reference >= 'A' && *reference <= 'Z' && number <= MOST_COLUMNS; reference++)
        number = 26 * number + (size_t)(*reference - 'A' + 1);
    return number == 0 ? otherwise : number - 1;
}

static Stored stored_as(const char *type)
{
    if (type[0] == '\0' || text_is(type, "n"))
        return STORED_NUMBER;
    if (text_is(type, "s"))
        return STORED_SHARED;
    if (text_is(type, "b"))
        return STORED_TRUTH;
    return text_is(type, "e") ? STORED_ERROR : STORED_TEXT;
}

static void on_open(void *context, const char *name, const char **attributes)
{
    Reader *reader = context;
    if (text_is(name, "c")) {
        size_t style = strtoul(xml_attribute(attributes, "s"), NULL, 10);
        reader->column = column_of(xml_attribute(attributes, "r"), reader->next_column);
        reader->next_column = reader->column + 1;
        reader->stored = stored_as(xml_attribute(attributes, "t"));
        reader->shown =
            style < reader->book->styles.count ? reader->book->styles.items[style] : SHOWN_PLAIN;
        reader->has_formula = reader->has_value = false;
        buffer_truncate(&reader->text, 0);
    } else if (text_is(name, "v") || text_is(name, "t")) {
        reader->has_value = true;
        reader->in_value = !reader->in_phonetic;
    } else if (text_is(name, "row")) {
        long number = strtol(xml_attribute(attributes, "r"), NULL, 10);
        reader->line =
            number > reader->line && number < MOST_SHEET_ROWS ? (int)number : reader->line + 1;
        reader->next_column = 0;
    } else {
        reader->has_formula |= text_is(name, "f");
        reader->in_phonetic |= text_is(name, "rPh");
    }
}

static void on_text(void *context, const char *text, size_t length)
{
    Reader *reader = context;
    if (reader->in_value)
        xlsx_gather_text(&reader->text, text, length);
}

static void replace_text(Buffer *text, const char *replacement)
{
    buffer_truncate(text, 0);
    buffer_add_text(text, replacement);
}

/* Excel writes control characters, such as the CR of a line break, as _x000D_. */
static void blank_escaped_controls(Buffer *text)
{
    for (char *at = strstr(text->bytes, "_x00"); at != NULL; at = strstr(at + 1, "_x00"))
        if ((at[4] == '0' || at[4] == '1') && at[5] != '\0' && at[6] == '_')
            memset(at, ' ', 7);
}

static CellKind show_number(Reader *reader)
{
    Buffer *text = &reader->text;
    double number = reader->shown == SHOWN_PLAIN ? -1 : strtod(text->bytes, NULL);
    if (!(number >= 0 && number < LAST_SERIAL))
        return CELL_NUMBER;
    buffer_truncate(text, 0);
    if (reader->shown == SHOWN_AS_PERCENT) {
        buffer_format(text, "%.15g%%", 100 * number);
        return CELL_NUMBER;
    }
    bool is_clock = number < (reader->shown == SHOWN_AS_CLOCK ? LONGEST_ENTRY_DAYS : 1);
    Time clock = hours_to_time(24 * number);
    if (!is_clock) {
        Time time = time_from_serial(number + xlsx_epoch_days(reader->book));
        clock = time - day_start(time);
        buffer_format(text, "%s ", date_text(time).text);
    }
    if (is_clock || clock > 0)
        buffer_format(text, "%02" PRId64 ":%02" PRId64 ":%02" PRId64, clock / HOUR,
                      clock / MINUTE % 60, clock % 60);
    return CELL_TEXT;
}

static CellKind show_cell(Reader *reader)
{
    Buffer *text = &reader->text;
    /* Programs that cannot work a formula out store 0 for it. */
    bool is_placeholder = reader->book->is_uncalculated && text_is(buffer_text(text), "0");
    if (reader->has_formula && (!reader->has_value || is_placeholder ||
                                (text->length == 0 && reader->stored != STORED_TEXT))) {
        replace_text(text, "a formula");
        return CELL_BROKEN;
    }
    if (text->length == 0)
        return CELL_TEXT;
    if (reader->stored == STORED_NUMBER)
        return show_number(reader);
    if (reader->stored == STORED_TRUTH)
        replace_text(text, text->bytes[0] == '0' ? "FALSE" : "TRUE");
    if (reader->stored == STORED_SHARED) {
        size_t index = strtoul(text->bytes, NULL, 10);
        buffer_truncate(text, 0);
        if (!xlsx_book_string(reader->book, index, text)) {
            replace_text(text, "#REF!");
            return CELL_BROKEN;
        }
    }
    blank_escaped_controls(text);
    return reader->stored == STORED_ERROR ? CELL_BROKEN : CELL_TEXT;
}

static bool add_cell(Reader *reader)
{
    CellKind kind = show_cell(reader);
    if (reader->text.length == 0)
        return true;
    if (reader->column >= MOST_COLUMNS)
        return fault_in_file(reader->faults, reader->line, "",
                             "found more than %d columns, which is the limit", MOST_COLUMNS);
    if (reader->text.length > LONGEST_CELL || reader->row.bytes.count > LONGEST_ROW)
        return fault_in_file(
            reader->faults, reader->line, "",
            "found a cell longer than %zu KiB or a row longer than %zu MiB, which are the limits",
            LONGEST_CELL / KIB, LONGEST_ROW / MIB);
    if (reader->column < reader->row.cells.count)
        return fault_in_file(reader->faults, reader->line, "",
                             "found cells out of order: the workbook is damaged");
    while (reader->row.cells.count < reader->column)
        row_builder_add(&reader->row, "", 0, CELL_TEXT);
    row_builder_add(&reader->row, reader->text.bytes, reader->text.length, kind);
    return true;
}

static void on_close(void *context, const char *name)
{
    Reader *reader = context;
    reader->in_value = false;
    if (reader->enough)
        return;
    if (text_is(name, "c"))
        reader->enough = !add_cell(reader);
    else if (text_is(name, "row"))
        reader->enough =
            !row_builder_finish(&reader->row, reader->line, reader->visit, reader->context) ||
            reader->faults->unlisted > 0;
    else
        reader->in_phonetic &= !text_is(name, "rPh");
}

void xlsx_read_rows(XlsxBook *book, size_t sheet, RowVisitor *visit, void *context, Faults *faults)
{
    Reader reader = {.book = book, .visit = visit, .context = context, .faults = faults};
    xlsx_book_visit(book, book->sheets.items[sheet].part,
                    &(XmlVisitor){&reader, on_open, on_text, on_close, &reader.enough}, faults);
    row_builder_free(&reader.row);
    buffer_free(&reader.text);
}
