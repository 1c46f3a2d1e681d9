#include "input/table/xlsx_rows.h"

#include "base/calendar.h"
#include "base/map.h"
#include "base/text.h"
#include "input/cell/input_limits.h"
#include "input/table/xlsx_text.h"
#include "model/line.h"

#include <inttypes.h>
#include <math.h>

enum { DAYS_FROM_1900_TO_1904 = 1462, LAST_SERIAL = 2958465, MOST_MERGES = 500000 };

typedef enum { STORED_NUMBER, STORED_SHARED, STORED_TEXT, STORED_TRUTH, STORED_ERROR } Stored;

/* A merged range that the row in hand is in, with its first cell. */
typedef struct {
    const Merge *range;
    char *text;
    CellKind kind;
} OpenMerge;

typedef struct {
    XlsxBook *book;
    RowVisitor *visit;
    void *context;
    Faults *faults;
    bool enough;
    int line;
    int first_line; /* that the sheet's rows count from */
    const XlsxSheet *sheet;
    size_t next_merge;
    LIST(OpenMerge) merges;
    LIST(Cell) widened;
    RowBuilder row;
    size_t next_column;
    Map clock_cells; /* by column and row: those whose formulas go by the clock */
    /* The cell in hand. */
    size_t column;
    Stored stored;
    CellStyle style;
    bool has_formula;
    bool in_formula;
    Buffer formula; /* kept only in a converted workbook */
    bool has_value;
    bool in_value;
    bool is_inline;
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
        reader->style =
            style < reader->book->styles.count ? reader->book->styles.items[style] : (CellStyle){0};
        reader->has_formula = reader->has_value = reader->is_inline = false;
        buffer_truncate(&reader->formula, 0);
        buffer_truncate(&reader->text, 0);
    } else if (text_is(name, "v") || text_is(name, "t")) {
        reader->has_value = true;
        reader->in_value = !reader->in_phonetic && (name[0] == 't' || !reader->is_inline);
    } else if (text_is(name, "is")) { /* some programs write a <v> as well */
        reader->is_inline = true;
        buffer_truncate(&reader->text, 0);
    } else if (text_is(name, "row")) {
        long number = strtol(xml_attribute(attributes, "r"), NULL, 10);
        reader->line = number > reader->line && number < SHEET_ROWS
                           ? (int)number
                           : SMALLER(reader->line + 1, SHEET_ROWS - 1);
        reader->next_column = 0;
    } else {
        if (reader->is_inline)
            xlsx_text_mark(&reader->text, name, attributes);
        reader->has_formula |= text_is(name, "f");
        reader->in_formula = reader->book->is_converted && text_is(name, "f");
        reader->in_phonetic |= text_is(name, "rPh");
    }
}

static void on_text(void *context, const char *text, size_t length)
{
    Reader *reader = context;
    if (reader->in_value)
        xlsx_text_add(&reader->text, text, length);
    for (size_t i = 0; reader->in_formula && i < length && reader->formula.length < LONGEST_CELL;
         i++)
        if (text[i] != '$')
            buffer_add_char(&reader->formula, text[i]);
}

static void replace_text(Buffer *text, const char *replacement)
{
    buffer_truncate(text, 0);
    buffer_add_text(text, replacement);
}

/* Excel writes a control character, such as the CR of a line break, as _x000D_, and so must write
 * the first underscore of a text that looks like that as _x005F_. */
static void undo_escapes(Buffer *text)
{
    if (strstr(buffer_text(text), "_x00") == NULL)
        return;
    char *to = text->bytes;
    for (const char *at = to; *at != '\0';) {
        bool is_escape = text_starts(at, "_x00") && strspn(at + 4, "0123456789abcdefABCDEF") == 2 &&
                         at[6] == '_' && at[4] <= '7';
        long code = is_escape ? strtol(at + 4, NULL, 16) : 0;
        *to++ = (char)(is_escape ? LARGER(code, ' ') : *at);
        at += is_escape ? strlen("_x005F_") : 1;
    }
    buffer_truncate(text, (size_t)(to - text->bytes));
}

static CellKind show_number(Reader *reader)
{
    Buffer *text = &reader->text;
    double number = reader->style.shown == SHOWN_PLAIN ? -1 : strtod(text->bytes, NULL);
    if (reader->style.shown != SHOWN_AS_PERCENT && !(number >= 0 && number < LAST_SERIAL))
        return CELL_NUMBER;
    buffer_truncate(text, 0);
    if (reader->style.shown == SHOWN_AS_PERCENT) {
        buffer_format(text, "%.15g%%", 100 * number);
        return CELL_NUMBER;
    }
    bool is_clock = number < (reader->style.shown == SHOWN_AS_CLOCK ? LONGEST_ENTRY_DAYS : 1);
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

/* LibreOffice works these out anew as it converts, and with them the cells that refer to them. */
static bool goes_by_clock(Reader *reader)
{
    static const char capitals[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    const char *formula = buffer_text(&reader->formula);
    bool does = strstr(formula, "TODAY()") != NULL || strstr(formula, "NOW()") != NULL;
    for (const char *at = strpbrk(formula, capitals); !does && at != NULL;) {
        const char *digits = at + strspn(at, capitals);
        const size_t cell[] = {column_of(at, 0), strtoul(digits, NULL, 10)};
        does = map_get(&reader->clock_cells, cell, sizeof cell) != NOT_FOUND;
        at = strpbrk(digits, capitals);
    }
    const size_t own[] = {reader->column, (size_t)reader->line};
    if (does)
        map_put(&reader->clock_cells, own, sizeof own, 0);
    return does;
}

static CellKind show_cell(Reader *reader)
{
    Buffer *text = &reader->text;
    if (reader->formula.length > 0 && goes_by_clock(reader)) {
        replace_text(text, "=TODAY()");
        return CELL_BROKEN;
    }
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
    return reader->stored == STORED_ERROR ? CELL_BROKEN : CELL_TEXT;
}

/* A correction beside what it corrects is read alone. A cell with nothing else keeps its text
 * behind a cross, so that it is taken neither for a value nor for an empty cell. */
static CellKind finish_text(Reader *reader, CellKind kind)
{
    Buffer *text = &reader->text;
    StruckRule rule = reader->book->struck_rule;
    Struck struck =
        rule == STRUCK_IS_READ ? STRUCK_NOWHERE : xlsx_text_struck(text, reader->style.is_struck);
    xlsx_text_finish(text, reader->style.is_struck, struck == STRUCK_IN_PART);
    undo_escapes(text);
    if (struck != STRUCK_NOWHERE && rule == STRUCK_IS_REFUSED)
        fault_in_row(reader->faults, reader->first_line + reader->line,
                     column_title(&reader->faults->arena, reader->column),
                     "found text that is struck through, expected none in this table: delete it, "
                     "or take the line off it");
    if (struck != STRUCK_WHOLLY || rule == STRUCK_IS_REFUSED)
        return kind;
    Buffer crossed = {0};
    buffer_format(&crossed, STRUCK_MARK "%s", buffer_text(text));
    buffer_free(text);
    *text = crossed;
    return CELL_STRUCK;
}

static bool add_cell(Reader *reader)
{
    CellKind kind = show_cell(reader);
    if (reader->text.length > 0 && reader->text.length <= LONGEST_CELL &&
        (kind != CELL_NUMBER || reader->style.is_struck))
        kind = finish_text(reader, kind);
    if (reader->text.length == 0)
        return true;
    if (reader->column >= MOST_COLUMNS)
        return fault_in_file(reader->faults, reader->first_line + reader->line, "",
                             "found more than %d columns, which is the limit", MOST_COLUMNS);
    if (reader->text.length > LONGEST_CELL || reader->row.bytes.count > LONGEST_ROW)
        return fault_in_file(
            reader->faults, reader->first_line + reader->line, "",
            "found a cell longer than %zu KiB or a row longer than %zu MiB, which are the limits",
            LONGEST_CELL / KIB, LONGEST_ROW / MIB);
    if (reader->column < reader->row.cells.count)
        return fault_in_file(reader->faults, reader->first_line + reader->line, "",
                             "found cells out of order: the workbook is damaged");
    while (reader->row.cells.count < reader->column)
        row_builder_add(&reader->row, "", 0, CELL_TEXT);
    row_builder_add(&reader->row, reader->text.bytes, reader->text.length, kind);
    return true;
}

static void follow_merges(Reader *reader, const Row *row)
{
    EACH (merge, &reader->merges)
        if (merge->range->last_row < reader->line)
            free(merge->text);
    LIST_KEEP(&reader->merges, merge, merge->range->last_row >= reader->line);
    for (; reader->next_merge < reader->sheet->merges.count &&
           reader->sheet->merges.items[reader->next_merge].first_row <= reader->line;
         reader->next_merge++) {
        const Merge *range = &reader->sheet->merges.items[reader->next_merge];
        Cell first = row_cell(row, range->first_column);
        size_t size = strlen(first.text) + 1;
        if (range->first_row == reader->line && size > 1 && reader->merges.count < MOST_COLUMNS)
            LIST_ADD(&reader->merges,
                     (OpenMerge){range, memcpy(memory_new(size, 1), first.text, size), first.kind});
    }
}

static bool pass_on_row(void *context, const Row *row)
{
    Reader *reader = context;
    follow_merges(reader, row);
    if (reader->merges.count == 0)
        return reader->visit(reader->context, row);
    reader->widened.count = 0;
    for (size_t i = 0; i < row->count; i++)
        LIST_ADD(&reader->widened, row->cells[i]);
    EACH (merge, &reader->merges) {
        const Merge *range = merge->range;
        bool is_under = range->first_row < reader->line;
        for (size_t at = range->first_column + !is_under;
             at <= (is_under ? range->first_column : range->last_column); at++) {
            while (reader->widened.count <= at)
                LIST_ADD(&reader->widened, (Cell){"", CELL_TEXT});
            /* Some programs keep what a merged range hides. It must not count again. */
            reader->widened.items[at] = (Cell){"", merge->kind, is_under, merge->text};
        }
    }
    Row wide = {row->line, reader->widened.count, reader->widened.items};
    EACH (cell, &reader->widened)
        if (cell->text[0] != '\0')
            return reader->visit(reader->context, &wide);
    return true;
}

static void on_close(void *context, const char *name)
{
    Reader *reader = context;
    reader->in_value = reader->in_formula = false;
    if (reader->enough)
        return;
    if (text_is(name, "c"))
        reader->enough = !add_cell(reader);
    else if (text_is(name, "row"))
        reader->enough = !row_builder_finish(&reader->row, reader->first_line + reader->line,
                                             pass_on_row, reader) ||
                         reader->faults->unlisted > 0;
    else
        reader->in_phonetic &= !text_is(name, "rPh");
}

static void on_merge(void *context, const char *name, const char **attributes)
{
    XlsxSheet *sheet = context;
    const char *first = text_is(name, "mergeCell") ? xml_attribute(attributes, "ref") : "";
    const char *last = strchr(first, ':');
    if (last == NULL || sheet->merges.count == MOST_MERGES)
        return;
    long rows[] = {strtol(first + strcspn(first, "0123456789"), NULL, 10),
                   strtol(last + strcspn(last, "0123456789"), NULL, 10)};
    size_t columns[] = {column_of(first, MOST_COLUMNS), column_of(last + 1, 0)};
    if (rows[0] <= rows[1] && rows[1] < SHEET_ROWS && columns[0] <= columns[1] &&
        columns[0] < MOST_COLUMNS)
        LIST_ADD(&sheet->merges, (Merge){(int)rows[0], (int)rows[1], columns[0],
                                         SMALLER(columns[1], MOST_COLUMNS - 1)});
}

static int merge_order(const void *a, const void *b)
{
    return COMPARE(((const Merge *)a)->first_row, ((const Merge *)b)->first_row);
}

/* A sheet lists them after its rows. Its checksum is tested only at its end, so this is also where
 * damage shows in a sheet whose rows are not read. */
static bool read_merges(XlsxBook *book, XlsxSheet *sheet, Faults *faults)
{
    if (sheet->has_read_merges)
        return true;
    sheet->merges.count = 0;
    sheet->has_read_merges =
        zip_xml_search(book->archive, sheet->part, "mergeCell") == MENTION_NONE ||
        xlsx_book_visit(book, sheet->part, &(XmlVisitor){sheet, .open = on_merge}, faults);
    LIST_SORT(&sheet->merges, merge_order);
    return sheet->has_read_merges;
}

void xlsx_read_rows(XlsxBook *book, size_t sheet, int first_line, RowVisitor *visit, void *context,
                    Faults *faults)
{
    Reader reader = {.book = book,
                     .visit = visit,
                     .context = context,
                     .faults = faults,
                     .first_line = first_line,
                     .sheet = &book->sheets.items[sheet]};
    if (!read_merges(book, &book->sheets.items[sheet], faults))
        return;
    xlsx_book_visit(book, reader.sheet->part,
                    &(XmlVisitor){&reader, on_open, on_text, on_close, &reader.enough}, faults);
    EACH (merge, &reader.merges)
        free(merge->text);
    LIST_FREE(&reader.merges);
    LIST_FREE(&reader.widened);
    row_builder_free(&reader.row);
    buffer_free(&reader.text);
    buffer_free(&reader.formula);
    map_free(&reader.clock_cells);
}
