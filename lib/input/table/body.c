#include "input/table/body.h"

#include "base/text.h"
#include "input/table/xlsx_rows.h"

enum { MOST_NAMED = 150 };

typedef struct {
    const Source *source;
    const Header *header;
    const BodyReader *reader;
    CellReader *cells;
    Findings *findings;
    int last_passed_over;
    bool saw_exact_width;
    int first_wider_line;
} Pass;

static bool is_total_label(const char *text)
{
    if (strchr("TtSsGg\xD0\xD1", text[0]) == NULL || text[0] == '\0')
        return false;
    Arena arena = {0};
    char *folded = text_fold(&arena, text);
    bool is_label = text_starts(folded, "grand total") || text_starts(folded, "sub total");
    folded[strcspn(folded, " :,.(")] = '\0';
    is_label |= spelt_among(folded, SPELT("label", "total|totals|subtotal|sum"));
    arena_free(&arena);
    return is_label;
}

static const char *first_text(const Row *row)
{
    size_t at = 0;
    while (row->cells[at].text[0] == '\0')
        at++;
    return row->cells[at].text;
}

/* Long reports repeat their header on every page. */
static bool repeats_header(const Pass *pass, const Row *row)
{
    for (size_t i = 0; i < pass->header->row_count; i++) {
        const Row *heading = &pass->header->top->rows.items[pass->header->first_row + i];
        size_t at = 0;
        while (at < row->count && text_is(row->cells[at].text, row_cell(heading, at).text))
            at++;
        if (at >= row->count && at > 1)
            return true;
    }
    return false;
}

/* A row written with another delimiter lands in one cell, and must not pass for a signature. */
static bool hides_row(const Row *row)
{
    for (size_t i = 0; i < row->count; i++) {
        size_t marks = 0;
        size_t digits = 0;
        for (const char *at = row->cells[i].text; *at != '\0'; at++) {
            marks += *at == ',' || *at == ';' || *at == '\t';
            digits += is_digit(*at);
        }
        if (marks >= 2 &&
            (digits >= 8 || (row->count == 1 && strstr(row->cells[i].text, ", ") == NULL)))
            return true;
    }
    return false;
}

static void pass_over(Pass *pass, const Row *row)
{
    Faults *faults = pass->cells->faults;
    if (hides_row(row)) {
        fault_in_cell(faults, row->line, "", first_text(row),
                      "is a whole row in one cell, expected cells parted as in the header");
        return;
    }
    Finding finding = {FINDING_TEXT_PASSED_OVER, NO_MONTH, NO_SHIP, faults->file,
                       .line = row->line};
    size_t count = pass->findings->count;
    findings_add_row(pass->findings, finding, row->line <= pass->last_passed_over + 3);
    if (pass->findings->count > count)
        LIST_LAST(pass->findings)->text = text_shorten(pass->cells->arena, first_text(row), 40);
    pass->last_passed_over = row->line;
}

static const char WIDER_THAN_HEADER[] =
    "a comma inside a number or a note shifts the cells after it: put that cell in quotes";

static bool has_right_width(Pass *pass, const Row *row)
{
    size_t width = pass->header->width;
    Faults *faults = pass->cells->faults;
    if (pass->source->is_workbook)
        return true;
    if (row->count < pass->reader->needed_width)
        return fault_in_row(faults, row->line, pass->header->columns[row->count].name,
                            "the line ends after %zu cells, expected %zu: was the file cut short?",
                            row->count, width);
    for (size_t at = width; at < row->count; at++)
        if (row->cells[at].text[0] != '\0')
            return fault_in_cell(
                faults, row->line, column_letters(&faults->arena, at), row->cells[at].text,
                "is past the header's %zu columns; %s", width,
                pass->source->delimiter == ','
                    ? WIDER_THAN_HEADER
                    : "give its column a heading, or put the cell before it in quotes");
    pass->saw_exact_width |= row->count == width;
    if (row->count > width && pass->first_wider_line == 0)
        pass->first_wider_line = row->line;
    return true;
}

static bool on_row(void *context, const Row *row)
{
    Pass *pass = context;
    const BodyReader *reader = pass->reader;
    if (row->line <= header_last_line(pass->header))
        return true;
    pass->cells->line = row->line;
    if (is_total_label(first_text(row)) && reader->take_total(reader->context, row))
        return true;
    if (repeats_header(pass, row))
        return true;
    if (!reader->is_data(reader->context, row)) {
        pass_over(pass, row);
        return true;
    }
    return !has_right_width(pass, row) || reader->take(reader->context, row);
}

static void read_once(Source *source, Pass pass)
{
    Faults *faults = pass.cells->faults;
    source_read(source, pass.header->top->page, on_row, &pass, faults);
    /* With an empty last cell, a shifted row shows only in having one cell more than the others. */
    if (source->delimiter == ',' && pass.saw_exact_width && pass.first_wider_line > 0)
        fault_in_file(faults, pass.first_wider_line, "",
                      "found more cells than the header's %zu; %s", pass.header->width,
                      WIDER_THAN_HEADER);
}

void body_read(Source *source, const Header *header, const BodyReader *reader, CellReader *cells,
               Findings *findings)
{
    Pass pass = {.source = source,
                 .header = header,
                 .reader = reader,
                 .cells = cells,
                 .findings = findings,
                 .last_passed_over = -9};
    size_t known_faults = cells->faults->list.count;
    size_t known_findings = findings->count;
    cells->numbers = (NumberStyle){.decimal = '.'};
    cells->dates.epoch_days = xlsx_epoch_days(&source->workbook);
    read_once(source, pass);

    bool numbers_revised = number_style_revise(&cells->numbers, source->delimiter);
    if (date_style_revise(&cells->dates) || numbers_revised) {
        faults_rewind(cells->faults, known_faults);
        findings->count = known_findings;
        reader->restart(reader->context);
        read_once(source, pass);
    }
}

static bool rounds_to(double sum, double total)
{
    double last_place = total == round(total) ? 1 : 0.1;
    return fabs(sum - total) <= last_place / 2 + 1e-6;
}

void body_check_total(CellReader *cells, Cell total, const char *column, RunningSum *sum,
                      Findings *findings)
{
    double stated = 0;
    Parse parse = cell_parse_number(total, &cells->numbers, &stated);
    if (parse == PARSED && !rounds_to(sum->all, stated) && !rounds_to(sum->recent, stated)) {
        bool is_grand = fabs(sum->all - stated) < fabs(sum->recent - stated);
        findings_add_row(findings,
                         (Finding){FINDING_TOTAL_DIFFERS, NO_MONTH, NO_SHIP, cells->faults->file,
                                   cells->line,
                                   .figures = {stated, is_grand ? sum->all : sum->recent},
                                   .text = arena_text(cells->arena, column)},
                         false);
    }
    sum->recent = 0;
}

static void note_names(Finding finding, const Texts *names, Arena *arena, Findings *findings)
{
    Buffer list = {0};
    for (size_t i = 0; i < names->count && i < MOST_NAMED; i++)
        buffer_add_item(&list, "; ", names->items[i]);
    finding.text = buffer_finish(&list, arena);
    finding.figures[0] = (double)names->count;
    if (names->count > 0)
        LIST_ADD(findings, finding);
}

static bool has_cells_below(const Header *header, size_t column)
{
    for (size_t i = header->first_row + header->row_count; i < header->top->rows.count; i++)
        if (row_cell(&header->top->rows.items[i], column).text[0] != '\0')
            return true;
    return false;
}

void body_note_unread(const Source *source, const Header *header, const bool *used,
                      const char *file, Arena *arena, Findings *findings)
{
    Texts names = {0};
    for (size_t at = 0; at < header->width; at++) {
        const char *name = header->columns[at].name;
        if (!used[at] && (name[0] != '\0' || has_cells_below(header, at)))
            LIST_ADD(&names,
                     name[0] != '\0' ? name : column_letters(arena, at) + strlen("column "));
    }
    note_names(
        (Finding){FINDING_COLUMNS_IGNORED, NO_MONTH, NO_SHIP, file, .line = header_line(header)},
        &names, arena, findings);
    names.count = 0;
    EACH (top, &source->pages)
        if (top != header->top && !top->hidden)
            LIST_ADD(&names, top->name);
    note_names((Finding){FINDING_SHEETS_UNREAD, NO_MONTH, NO_SHIP, .file = file}, &names, arena,
               findings);
    LIST_FREE(&names);
    if (source->text.guessed != NULL)
        LIST_ADD(findings, (Finding){FINDING_ENCODING_GUESSED, NO_MONTH, NO_SHIP, file,
                                     .text = source->text.guessed});
}
