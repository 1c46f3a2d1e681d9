#include "input/table/xlsx_book.h"

#include "base/files.h"
#include "base/map.h"
#include "base/text.h"
#include "input/cell/input_limits.h"
#include "input/table/xlsx_text.h"

enum { MOST_SHEETS = 1000, MOST_STYLES = 100000 };

typedef struct {
    XlsxBook *book;
    const char *folder; /* that relations are relative to */
    Map targets;        /* a relation's id, into `parts` */
    Texts parts;
    const char *workbook_part;
    const char *styles_part;
    const char *strings_part;
    Map formats; /* a format's id, to its Shown */
    LIST(bool) struck_fonts;
    bool in_fonts;
    bool in_cell_styles;
    bool in_text;
    bool in_phonetic;
    Buffer text;
} BookOpener;

bool xlsx_book_visit(XlsxBook *book, const char *part, const XmlVisitor *visitor, Faults *faults)
{
    Error error = {0};
    return zip_xml_visit(book->archive, part, visitor, &error) ||
           fault_in_file(faults, 0, "", "%s", error.message);
}

static void on_relation(void *context, const char *name, const char **attributes)
{
    BookOpener *opener = context;
    if (!text_is(name, "Relationship") || opener->parts.count > 4 * (size_t)MOST_SHEETS)
        return;
    const char *type = xml_attribute(attributes, "Type");
    const char *target = xml_attribute(attributes, "Target");
    char *name_there = text_shorten(&opener->book->arena, target, LONGEST_NAME);
    for (char *slash = strchr(name_there, '\\'); slash != NULL; slash = strchr(slash, '\\'))
        *slash = '/';
    const char *part = path_join(&opener->book->arena, opener->folder, name_there);
    part += part[0] == '/';
    map_put_text(&opener->targets, xml_attribute(attributes, "Id"), opener->parts.count);
    LIST_ADD(&opener->parts, part);
    if (text_ends(type, "/officeDocument"))
        opener->workbook_part = part;
    else if (text_ends(type, "/styles"))
        opener->styles_part = part;
    else if (text_ends(type, "/sharedStrings"))
        opener->strings_part = part;
}

static void on_workbook(void *context, const char *name, const char **attributes)
{
    BookOpener *opener = context;
    XlsxBook *book = opener->book;
    if (text_is(name, "workbookPr"))
        book->epoch_1904 |= text_among(xml_attribute(attributes, "date1904"), "1|true");
    if (text_is(name, "calcPr"))
        book->is_uncalculated |= text_among(xml_attribute(attributes, "fullCalcOnLoad"), "1|true");
    size_t target = map_get_text(&opener->targets, xml_attribute(attributes, "id"));
    if (text_is(name, "sheet") && target != NOT_FOUND && book->sheets.count < MOST_SHEETS)
        LIST_ADD(
            &book->sheets,
            (XlsxSheet){text_shorten(&book->arena, xml_attribute(attributes, "name"), LONGEST_NAME),
                        opener->parts.items[target],
                        text_among(xml_attribute(attributes, "state"), "hidden|veryHidden"),
                        .has_read_merges = false});
}

static CellFormat shown_by_code(const char *code)
{
    CellFormat shown = SHOWN_PLAIN;
    for (const char *at = code; *at != '\0' && *at != ';'; at++) {
        if (*at == '[' && strspn(at + 1, "hHmMsS") > 0 && at[1 + strspn(at + 1, "hHmMsS")] == ']')
            return SHOWN_AS_CLOCK;
        if (*at == '"' || *at == '[') { /* literal text, a colour or a locale */
            at = strchr(at + 1, *at == '"' ? '"' : ']');
            if (at == NULL)
                break;
        } else if (strchr("\\_*", *at) != NULL && at[1] != '\0') {
            at++;
        } else if (strchr("yY", *at) != NULL || text_starts(at, "mmm")) {
            return SHOWN_AS_DATE;
        } else if (strchr("dD", *at) != NULL) { /* with hours and no year, it may be a duration */
            shown = SHOWN_AS_DATE;
        } else if (strchr("hHsS%", *at) != NULL) {
            shown = *at == '%' ? SHOWN_AS_PERCENT : SHOWN_AS_CLOCK;
        }
    }
    return shown;
}

/* ECMA-376 part 1, §18.8.30, with its East Asian and Thai formats. */
static CellFormat shown_by_built_in(long id)
{
    static const struct {
        long first;
        long last;
        CellFormat shown;
    } ranges[] = {{9, 10, SHOWN_AS_PERCENT},  {14, 17, SHOWN_AS_DATE},  {18, 21, SHOWN_AS_CLOCK},
                  {22, 22, SHOWN_AS_DATE},    {27, 31, SHOWN_AS_DATE},  {32, 35, SHOWN_AS_CLOCK},
                  {36, 36, SHOWN_AS_DATE},    {45, 47, SHOWN_AS_CLOCK}, {50, 58, SHOWN_AS_DATE},
                  {67, 68, SHOWN_AS_PERCENT}, {71, 74, SHOWN_AS_DATE},  {75, 80, SHOWN_AS_CLOCK},
                  {81, 81, SHOWN_AS_DATE}};
    for (size_t i = 0; i < COUNT(ranges); i++)
        if (id >= ranges[i].first && id <= ranges[i].last)
            return ranges[i].shown;
    return SHOWN_PLAIN;
}

static void on_style(void *context, const char *name, const char **attributes)
{
    BookOpener *opener = context;
    const char *id = xml_attribute(attributes, "numFmtId");
    if (text_is(name, "cellXfs")) {
        opener->in_cell_styles = true;
    } else if (text_is(name, "fonts")) {
        opener->in_fonts = true;
    } else if (opener->in_fonts && text_is(name, "font") &&
               opener->struck_fonts.count < MOST_STYLES) {
        LIST_ADD(&opener->struck_fonts, false);
    } else if (opener->in_fonts && opener->struck_fonts.count > 0) {
        *LIST_LAST(&opener->struck_fonts) |= xlsx_is_strike(name, attributes);
    } else if (text_is(name, "numFmt") && opener->formats.count < MOST_STYLES && strlen(id) < 10) {
        map_put_text(&opener->formats, id, shown_by_code(xml_attribute(attributes, "formatCode")));
    } else if (text_is(name, "xf") && opener->in_cell_styles &&
               opener->book->styles.count < MOST_STYLES) {
        size_t own = map_get_text(&opener->formats, id);
        size_t font = strtoul(xml_attribute(attributes, "fontId"), NULL, 10);
        LIST_ADD(&opener->book->styles,
                 (CellStyle){
                     own != NOT_FOUND ? (CellFormat)own : shown_by_built_in(strtol(id, NULL, 10)),
                     font < opener->struck_fonts.count && opener->struck_fonts.items[font]});
    }
}

static void on_style_end(void *context, const char *name)
{
    BookOpener *opener = context;
    opener->in_cell_styles &= !text_is(name, "cellXfs");
    opener->in_fonts &= !text_is(name, "fonts");
}

static void on_string(void *context, const char *name, const char **attributes)
{
    BookOpener *opener = context;
    xlsx_text_mark(&opener->text, name, attributes);
    opener->in_phonetic |= text_is(name, "rPh");
    opener->in_text = text_is(name, "t") && !opener->in_phonetic;
}

static void on_string_text(void *context, const char *text, size_t length)
{
    BookOpener *opener = context;
    if (opener->in_text)
        xlsx_text_add(&opener->text, text, length);
}

static void on_string_end(void *context, const char *name)
{
    BookOpener *opener = context;
    XlsxBook *book = opener->book;
    opener->in_text = false;
    opener->in_phonetic &= !text_is(name, "rPh");
    if (text_is(name, "si")) {
        spill_add(&book->strings, opener->text.bytes, opener->text.length);
        spill_add(&book->string_ends, &book->strings.size, sizeof book->strings.size);
        buffer_truncate(&opener->text, 0);
    }
}

/* `part` is NULL if the workbook declares none. */
static bool visit_declared(BookOpener *opener, const char *part, XmlVisitor visitor, Faults *faults)
{
    visitor.context = opener;
    return part == NULL || xlsx_book_visit(opener->book, part, &visitor, faults);
}

static bool visit_if_there(BookOpener *opener, const char *part, XmlVisitor visitor, Faults *faults)
{
    return !zip_xml_has(opener->book->archive, part) ||
           visit_declared(opener, part, visitor, faults);
}

static bool read_parts(BookOpener *opener, Faults *faults)
{
    XlsxBook *book = opener->book;
    if (!visit_if_there(opener, "_rels/.rels", (XmlVisitor){.open = on_relation}, faults))
        return false;
    const char *workbook = opener->workbook_part;
    opener->folder = path_folder(&book->arena, workbook);
    const char *relations =
        path_join(&book->arena, opener->folder,
                  arena_format(&book->arena, "_rels/%s.rels", path_name(workbook)));
    if (text_ends(workbook, ".xml") &&
        (!visit_if_there(opener, relations, (XmlVisitor){.open = on_relation}, faults) ||
         !visit_if_there(opener, workbook, (XmlVisitor){.open = on_workbook}, faults)))
        return false;
    if (book->sheets.count == 0)
        return fault_in_file(faults, 0, "",
                             "found a zip archive or an ODS file, expected a table: unpack it, or "
                             "save it as \"Excel Workbook (.xlsx)\"");
    return visit_declared(opener, opener->styles_part,
                          (XmlVisitor){.open = on_style, .close = on_style_end}, faults) &&
           visit_declared(
               opener, opener->strings_part,
               (XmlVisitor){.open = on_string, .text = on_string_text, .close = on_string_end},
               faults);
}

bool xlsx_book_open(XlsxBook *book, Spill *bytes, Faults *faults)
{
    Error error = {0};
    book->archive = zip_xml_from_spill(bytes, LARGEST_FILE, &error);
    if (book->archive == NULL)
        return fault_in_file(faults, 0, "", "%s: ask for it again", error.message);
    book->is_converted = zip_xml_has_comment(book->archive, CONVERTED_MARK);
    BookOpener opener = {.book = book, .folder = ".", .workbook_part = "xl/workbook.xml"};
    bool opened = read_parts(&opener, faults);
    map_free(&opener.targets);
    map_free(&opener.formats);
    LIST_FREE(&opener.parts);
    LIST_FREE(&opener.struck_fonts);
    buffer_free(&opener.text);
    return opened;
}

void xlsx_book_free(XlsxBook *book)
{
    zip_xml_free(book->archive);
    EACH (sheet, &book->sheets)
        LIST_FREE(&sheet->merges);
    LIST_FREE(&book->sheets);
    LIST_FREE(&book->styles);
    spill_free(&book->strings);
    spill_free(&book->string_ends);
    arena_free(&book->arena);
}

bool xlsx_book_string(XlsxBook *book, size_t index, Buffer *out)
{
    size_t start = 0;
    size_t end = 0;
    if (index >= book->string_ends.size / sizeof end)
        return false;
    if (index > 0)
        spill_read(&book->string_ends, (index - 1) * sizeof start, &start, sizeof start);
    spill_read(&book->string_ends, index * sizeof end, &end, sizeof end);
    if (end > start)
        spill_read(&book->strings, start, buffer_extend(out, end - start), end - start);
    return true;
}
