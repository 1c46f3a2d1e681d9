#include "input/table/body.h"

#include "base/text.h"
#include "input/table/totals.h"
#include "input/table/xlsx_rows.h"

enum { MOST_NAMED = 150, LONGEST_LABEL = 400, MOST_HEADER_CHANGES = 200 };

typedef struct {
    const Source *source;
    const TableHeader *header;
    const BodyReader *reader;
    CellReader *cells;
    Findings *findings;
    int last_passed_over;
    bool saw_exact_width;
    int first_wider_line;
    NextHeader next;
    Buffer plain_text; /* the latest that was no label */
} Pass;

typedef enum { NO_LABEL, SUM_LABEL, OTHER_LABEL } Label;

static Label label_of(const char *text)
{
    if (is_digit(text[0]) || strnlen(text, LONGEST_LABEL) == LONGEST_LABEL)
        return NO_LABEL;
    Arena arena = {0};
    char *folded = text_fold(&arena, text);
    bool is_sum = text_starts(folded, "grand total") || text_starts(folded, "sub total");
    folded[strcspn(folded, " :,.(")] = '\0';
    Label label =
        is_sum || is_total_word(folded) ? SUM_LABEL
        : spelt_among(folded, SPELT("label", "average|averages|avg|mean|min|max|minimum|maximum"))
            ? OTHER_LABEL
            : NO_LABEL;
    arena_free(&arena);
    return label;
}

/* Most rows begin with the same ship's name. */
static Label label_of_row(Pass *pass, const char *text)
{
    if (!text_is(text, buffer_text(&pass->plain_text))) {
        Label label = label_of(text);
        if (label != NO_LABEL)
            return label;
        buffer_truncate(&pass->plain_text, 0);
        buffer_add_text(&pass->plain_text, text);
    }
    return NO_LABEL;
}

static const char *first_text(const Row *row)
{
    size_t at = 0;
    while (row->cells[at].text[0] == '\0')
        at++;
    return row->cells[at].text;
}

static bool repeats(const Row *row, const Row *other)
{
    size_t at = 0;
    while (at < row->count && text_is(row->cells[at].text, row_cell(other, at).text))
        at++;
    return at >= row->count && at > 1;
}

/* Long reports repeat their header on every page, with any words that stand under it. */
static bool repeats_header(const Pass *pass, const Row *row)
{
    const TableHeader *header = pass->header;
    for (size_t i = header->first_row; i < header->top->rows.count; i++) {
        const Row *heading = &header->top->rows.items[i];
        bool is_under = i >= header->first_row + header->row_count;
        if (is_under &&
            (heading->line >= row->line || row_has_figures(heading) || !pass->reader->is_log))
            break;
        if (repeats(row, heading))
            return true;
    }
    return false;
}

/* Straight under a header, a few known words are more likely a part of it. */
static bool is_another_header(const Pass *pass, const Row *row)
{
    if (row_has_figures(row))
        return false;
    size_t texts = 0;
    for (size_t i = 0; i < row->count; i++)
        texts += row->cells[i].text[0] != '\0';
    size_t least = pass->next.last_data_line > header_last_line(pass->header)
                       ? 3
                       : LARGER(4, pass->header->width * 3 / 4);
    size_t known = texts < least
                       ? 0
                       : header_count_headings(pass->header, row,
                                               pass->reader->is_log ? pass->cells->registry : NULL);
    return known >= least && (pass->reader->is_log || 3 * known >= 2 * texts);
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
        LIST_LAST(pass->findings)->text =
            pass->header->spec->is_personal ? "…"
                                            : text_shorten(pass->cells->arena, first_text(row), 40);
    pass->last_passed_over = row->line;
}

static const char WIDER_THAN_HEADER[] = DEFERRED(
    "a comma inside a number or a note shifts the cells after it: put that cell in quotes");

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
                faults, row->line, column_title(&faults->arena, at), row->cells[at].text,
                "is past the header's %zu columns; %s", width,
                pass->source->delimiter == ','
                    ? WIDER_THAN_HEADER
                    : DEFERRED("give its column a heading, or put the cell before it in quotes"));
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
    if (row_is_struck(row)) {
        pass_over(pass, row);
        return true;
    }
    Label label = label_of_row(pass, first_text(row));
    if ((label != NO_LABEL && reader->take_total(reader->context, row, label == SUM_LABEL)) ||
        repeats_header(pass, row))
        return true;
    if (is_another_header(pass, row)) {
        pass->next.heading_line = row->line;
        return false;
    }
    if (!reader->is_data(reader->context, row)) {
        pass_over(pass, row);
        return true;
    }
    pass->next.last_data_line = row->line;
    return !has_right_width(pass, row) || reader->take(reader->context, row);
}

NextHeader body_read(Source *source, const TableHeader *header, const BodyReader *reader,
                     CellReader *cells, Findings *findings)
{
    Pass pass = {source,
                 header,
                 reader,
                 cells,
                 findings,
                 .last_passed_over = -9,
                 .next = {.last_data_line = header_last_line(header)}};
    Faults *faults = cells->faults;
    cells->dates.epoch_days = xlsx_epoch_days(&source->workbook);
    faults->headings = arena_new(&faults->arena, header->width, sizeof *faults->headings);
    for (faults->heading_count = 0; faults->heading_count < header->width; faults->heading_count++)
        faults->headings[faults->heading_count] = header->columns[faults->heading_count].name;
    source_read(source, header->top->page, on_row, &pass, faults);
    faults->heading_count = 0;
    buffer_free(&pass.plain_text);
    /* With an empty last cell, a shifted row shows only in having one cell more than the others. */
    if (source->delimiter == ',' && pass.saw_exact_width && pass.first_wider_line > 0)
        fault_in_file(faults, pass.first_wider_line, "",
                      "found more cells than the header's %zu; %s", header->width,
                      WIDER_THAN_HEADER);
    return pass.next.heading_line == 0 ? (NextHeader){0} : pass.next;
}

const PageTop *body_next_top(Source *source, const TableHeader *header, NextHeader next,
                             Faults *faults)
{
    if (source->header_changes++ < MOST_HEADER_CHANGES)
        return source_top_after(source, header->top, next.last_data_line);
    fault_in_file(faults, next.heading_line, "",
                  "found more than %d changes of the header, which is the limit",
                  MOST_HEADER_CHANGES);
    return NULL;
}

bool body_check_next(const TableHeader *found, NextHeader next, Faults *faults)
{
    return (found != NULL && found->row_count > 0 && header_line(found) <= next.heading_line + 1 &&
            header_last_line(found) >= next.heading_line) ||
           fault_in_file(faults, next.heading_line, "",
                         "found another header, which is not a whole one of the same kind of "
                         "table: complete it, or save its table as a file of its own");
}

bool body_needs_second_pass(const Source *source, CellReader *cells)
{
    bool numbers_revised = number_style_revise(&cells->numbers, source->delimiter);
    return date_style_revise(&cells->dates) || numbers_revised;
}

static void note_names(Finding finding, const Texts *names, Arena *arena, Findings *findings)
{
    Buffer list = {0};
    for (size_t i = 0; i < names->count && i < MOST_NAMED; i++)
        buffer_add_item(&list, "; ", names->items[i]);
    finding.text = buffer_finish(&list, arena);
    finding.first_figure = (double)names->count;
    bool is_told = false;
    EACH (other, findings)
        is_told |= other->code == finding.code && text_is(other->text, finding.text);
    if (names->count > 0 && !is_told)
        LIST_ADD(findings, finding);
}

static bool has_cells_below(const TableHeader *header, size_t column)
{
    for (size_t i = header->first_row + header->row_count; i < header->top->rows.count; i++)
        if (row_cell(&header->top->rows.items[i], column).text[0] != '\0')
            return true;
    return false;
}

void body_note_columns(const TableHeader *header, const bool *used, const char *file, Arena *arena,
                       Findings *findings)
{
    Texts names = {0};
    for (size_t at = 0; at < header->width; at++) {
        const char *name = header->columns[at].name;
        if (!used[at] && (name[0] != '\0' || has_cells_below(header, at)))
            LIST_ADD(&names, name[0] != '\0' ? name : column_letters(at).text);
    }
    note_names(
        (Finding){FINDING_COLUMNS_IGNORED, NO_MONTH, NO_SHIP, file, .line = header_line(header)},
        &names, arena, findings);
    LIST_FREE(&names);
}

void body_note_source(const Source *source, const char *file, Arena *arena, Findings *findings)
{
    Texts names = {0};
    EACH (top, &source->pages)
        if (!top->is_read && !top->hidden)
            LIST_ADD(&names, top->name);
    note_names((Finding){FINDING_SHEETS_UNREAD, NO_MONTH, NO_SHIP, .file = file}, &names, arena,
               findings);
    LIST_FREE(&names);
    if (source->text.guessed != NULL)
        LIST_ADD(findings, (Finding){FINDING_ENCODING_GUESSED, NO_MONTH, NO_SHIP, file,
                                     .text = source->text.guessed});
}
