#include "input/table/source.h"

#include "base/text.h"
#include "input/cell/input_limits.h"
#include "input/table/csv_rows.h"
#include "input/table/xlsx_rows.h"
#include "model/names.h"

#include <strings.h>

enum { LONGEST_HEADING = 400, MOST_PAGES = 64 };

typedef struct {
    Arena *arena;
    PageTop *top;
    int after_line;
} TopCollector;

static const char *keep_text(Arena *arena, const char *text)
{
    return strlen(text) > LONGEST_HEADING ? text_shorten(arena, text, LONGEST_NAME)
                                          : arena_text(arena, text);
}

static bool keep_row(void *context, const Row *row)
{
    const TopCollector *collector = context;
    if (row->line <= collector->after_line)
        return true;
    Cell *cells = arena_new(collector->arena, row->count, sizeof *cells);
    for (size_t i = 0; i < row->count; i++) {
        cells[i] = row->cells[i];
        cells[i].text = keep_text(collector->arena, cells[i].text);
        if (cells[i].merged != NULL)
            cells[i].merged = keep_text(collector->arena, cells[i].merged);
    }
    LIST_ADD(&collector->top->rows, (Row){row->line, row->count, cells});
    return collector->top->rows.count < MOST_ROWS_ABOVE_DATA;
}

static bool read_top(Source *source, PageTop top, Faults *faults)
{
    size_t known = faults->list.count;
    source_read(source, top.page, keep_row, &(TopCollector){&source->arena, &top, 0}, faults);
    if (top.rows.count > 0)
        LIST_ADD(&source->pages, top);
    if (faults->fatal)
        return false;
    if (top.rows.count > 0) /* the rows' faults will be met again */
        faults_rewind(faults, known);
    return true;
}

/* As the examples in our blank forms are. */
static bool is_marked_unread(const char *name)
{
    return text_ends(name, phrase_in(NOT_READ_MARK, ENGLISH)) ||
           text_ends(name, phrase_in(NOT_READ_MARK, RUSSIAN));
}

static bool open_workbook(Source *source, Spill *bytes, Faults *faults)
{
    source->is_workbook = true;
    if (!xlsx_book_open(&source->workbook, bytes, faults))
        return false;
    if (source->workbook.sheets.count > MOST_PAGES)
        return fault_in_file(faults, 0, "", "found more than %d sheets, which is the limit",
                             MOST_PAGES);
    for (size_t page = 0; page < source->workbook.sheets.count; page++) {
        const XlsxSheet *sheet = &source->workbook.sheets.items[page];
        if (!is_marked_unread(sheet->name) &&
            !read_top(source, (PageTop){.page = page, .name = sheet->name, .hidden = sheet->hidden},
                      faults))
            return false;
    }
    return true;
}

static bool is_markup(const Decoded *text)
{
    char head[64] = "";
    spill_read(text->utf8, text->start, head, sizeof head - 1);
    const char *start = head + strspn(head, " \t\r\n");
    static const char *const marks[] = {"<?xml",  "<!doctype", "<html",        "<table",
                                        "<meta",  "<head",     "<body",        "<div",
                                        "<style", "<workbook", "mime-version:"};
    for (size_t i = 0; i < COUNT(marks); i++)
        if (strncasecmp(start, marks[i], strlen(marks[i])) == 0)
            return true;
    return false;
}

static bool open_text(Source *source, Spill *bytes, const Vocabulary *vocabulary, Faults *faults)
{
    if (!encoding_decode(bytes, vocabulary, &source->text, faults))
        return false;
    if (is_markup(&source->text))
        return fault_in_file(faults, 0, "",
                             "found HTML or XML, as some systems save under the name .xls: open "
                             "it, and use Save As with the type \"Excel Workbook (.xlsx)\"");
    source->delimiter = csv_find_delimiter(source->text.utf8, source->text.start);
    return read_top(source, (PageTop){.name = ""}, faults);
}

const char *source_foreign_ending(Spill *bytes)
{
    static const char ods[] = "application/vnd.oasis.opendocument.spreadsheet";
    char head[128] = "";
    size_t length = spill_read(bytes, 0, head, sizeof head - 1);
    if (text_starts(head, "\xD0\xCF\x11\xE0"))
        return "xls";
    /* An ODS file's first part is its type, uncompressed. */
    return text_starts(head, "PK\3\4") && memmem(head, length, ods, strlen(ods)) != NULL ? "ods"
                                                                                         : NULL;
}

bool source_open(Source *source, Spill *bytes, const Vocabulary *vocabulary, Faults *faults)
{
    char magic[5] = "";
    spill_read(bytes, 0, magic, 4);
    if (text_is(magic, "\xD0\xCF\x11\xE0"))
        return fault_in_file(faults, 0, "",
                             "found an old .xls workbook, or one with a password: open it, and use "
                             "Save As with the type \"Excel Workbook (.xlsx)\" or \"CSV UTF-8\"");
    if (text_is(magic, "%PDF") || text_starts(magic, "\x1F\x8B") || text_is(magic, "Rar!"))
        return fault_in_file(faults, 0, "",
                             "found a PDF file or an archive, expected a table as CSV or XLSX");
    bool opened = text_is(magic, "PK\3\4") ? open_workbook(source, bytes, faults)
                                           : open_text(source, bytes, vocabulary, faults);
    return opened &&
           (source->pages.count > 0 ||
            fault_in_file(faults, 1, "", "the file is empty, expected a header and rows"));
}

void source_read(Source *source, size_t page, RowVisitor *visit, void *context, Faults *faults)
{
    if (source->is_workbook)
        xlsx_read_rows(&source->workbook, page,
                       source->numbers_sheets ? sheet_first_line((int)page + 1) : 0, visit, context,
                       faults);
    else
        csv_read_rows(source->text.utf8, source->text.start, source->delimiter, visit, context,
                      faults);
}

void source_number_sheets(Source *source)
{
    source->numbers_sheets = true;
    EACH (top, &source->pages)
        EACH (row, &top->rows)
            row->line += sheet_first_line((int)top->page + 1);
}

const PageTop *source_top_after(Source *source, const PageTop *page, int line)
{
    PageTop *top = arena_new(&source->arena, 1, sizeof *top);
    *top = (PageTop){page->page, page->name, .hidden = page->hidden};
    LIST_ADD(&source->later_tops, top);
    Faults met_before = {.file = ""};
    source_read(source, top->page, keep_row, &(TopCollector){&source->arena, top, line},
                &met_before);
    faults_free(&met_before);
    return top;
}

bool source_check(const Source *source, Error *error)
{
    return error_adopt(error, &source->text.converted.error) &&
           error_adopt(error, &source->workbook.strings.error) &&
           error_adopt(error, &source->workbook.string_ends.error);
}

void source_free(Source *source)
{
    EACH (top, &source->pages)
        LIST_FREE(&top->rows);
    EACH (top, &source->later_tops)
        LIST_FREE(&(*top)->rows);
    LIST_FREE(&source->later_tops);
    LIST_FREE(&source->pages);
    xlsx_book_free(&source->workbook);
    spill_free(&source->text.converted);
    arena_free(&source->arena);
}
