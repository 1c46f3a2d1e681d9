#include "input/document/document_parts.h"

#include "base/text.h"
#include "input/forms/file_specs.h"
#include "input/forms/row_checks.h"

#include <assert.h>

static void note_skipped_rows(Document *document)
{
    int last_line = -1;
    EACH (fault, &document->faults.list) {
        Fault shown = *fault;
        if (file_spec(document->kind)->is_personal && shown.found[0] != '\0')
            shown.found = "…"; /* it may be a name, and findings reach reports/ */
        if (fault->line != last_line)
            findings_add_row(&document->findings,
                             (Finding){.code = FINDING_ROW_SKIPPED,
                                       .month = NO_MONTH,
                                       .ship = NO_SHIP,
                                       .file = fault->file,
                                       .line = fault->line,
                                       .text = fault_reason(&shown, &document->arena),
                                       .other_text = fault->column},
                             fault->line == last_line + 1);
        last_line = fault->line;
    }
}

typedef struct {
    Document *document;
    Source *source;
    const Rulebook *rulebook;
    const Layout *only_layout;
    TableContext context;
    CellReader cells;
    Recognitions sheets;
    Records records; /* unless it is a log */
} Reader;

/* A second header takes over from the first. */
static void read_sheet(Reader *reader, Recognition table)
{
    Faults *faults = reader->context.faults;
    for (;;) {
        NextHeader next = table.kind == KIND_LOG
                              ? document_read_log(reader->document, reader->source, &table,
                                                  &reader->context, &reader->cells)
                              : table_read_body(reader->source, &table.header, &reader->context,
                                                &reader->cells, &reader->records);
        const PageTop *top = next.heading_line == 0
                                 ? NULL
                                 : body_next_top(reader->source, &table.header, next, faults);
        if (top == NULL)
            return;
        bool fits = recognise_page(reader->source, top, reader->rulebook, reader->only_layout,
                                   &table, faults) &&
                    table.kind == reader->document->kind;
        if (!body_check_next(fits ? &table.header : NULL, next, faults))
            return;
    }
}

static void read_sheets(Reader *reader)
{
    Document *document = reader->document;
    faults_rewind(&document->faults, 0);
    document->findings.count = reader->records.count = reader->records.lines.count = 0;
    reader->source->header_changes = 0;
    spool_free(&document->entries);
    EACH (sheet, &reader->sheets)
        read_sheet(reader, *sheet);
}

static void finish_records(Document *document, const Records *records, const Registry *registry)
{
    const TableSpec *spec = file_spec(document->kind);
    RowHeaders rows = {0};
    record_headers(spec, records->items, records->count, &rows);
    EACH (row, &rows) {
        (*row)->line = records->lines.items[row - rows.items];
        spec->complete(*row, registry);
    }
    rows_sort(&rows);
    spec->check(&rows, registry, &document->arena, &document->faults);
    document->records = arena_new(&document->arena, rows.count, spec->record_size);
    EACH (row, &rows) {
        memcpy((char *)document->records + document->rows * spec->record_size, *row,
               spec->record_size);
        document->digest = hash_bytes(
            document->digest, &(uint64_t){record_hash(spec, *row, registry)}, sizeof(uint64_t));
        document_count_in(document, *row, "", "");
    }
    LIST_FREE(&rows);
}

static void read_recognised(Reader *reader)
{
    Document *document = reader->document;
    Source *source = reader->source;
    const Recognition *first = reader->sheets.items;
    assert(first != NULL);
    document->kind = first->kind;
    document->layout =
        first->layout == NULL ? "" : arena_text(&document->arena, first->layout->name);
    if (reader->sheets.count > 1)
        source_number_sheets(source);
    read_sheets(reader);
    if (body_needs_second_pass(source, &reader->cells))
        read_sheets(reader);
    for (int summary; (summary = document_find_summary(document)) != 0;) {
        LIST_KEEP(&reader->sheets, sheet, (int)sheet->header.top->page + 1 != summary);
        read_sheets(reader);
    }
    EACH (top, &source->pages)
        EACH (sheet, &reader->sheets)
            top->is_read |= sheet->header.top == top;
    body_note_source(source, document->faults.file, &document->arena, &document->findings);
    if (document->kind == KIND_LOG)
        document_finish_log(document, reader->context.registry);
    else
        finish_records(document, &reader->records, reader->context.registry);
}

static void read_table(Document *document, Source *source, const ReadOptions *options)
{
    const Rulebook *rulebook = options->rulebook;
    Faults *faults = &document->faults;
    Reader reader = {.document = document,
                     .source = source,
                     .rulebook = rulebook,
                     .only_layout = options->layout[0] == '\0'
                                        ? NULL
                                        : layout_named(&rulebook->layouts, options->layout),
                     .context = {rulebook->registry, &document->arena, faults, &document->findings,
                                 &document->error}};
    reader.cells = table_cell_reader(&reader.context);
    if (options->layout[0] != '\0' && reader.only_layout == NULL)
        fault_in_file(faults, 0, "", "there is no layout %s in layouts/", options->layout);
    else
        document->recognised =
            recognise_tables(source, rulebook, reader.only_layout, &reader.sheets, faults);
    if (document->recognised)
        read_recognised(&reader);
    cell_reader_free(&reader.cells);
    LIST_FREE(&reader.sheets);
    LIST_FREE(&reader.records.lines);
    free(reader.records.items);
}

/* A file that a layout has read gets no draft, which would only compete with that layout. */
static void advise_on_layout(Document *document, const ReadOptions *options)
{
    Faults *faults = &document->faults;
    bool needs_layout = false;
    EACH (fault, &faults->list)
        needs_layout |= fault->needs_layout;
    if (!needs_layout || document->kind != KIND_LOG || options->layout[0] != '\0')
        return;
    int line = LIST_LAST(&faults->list)->line;
    document->needs_draft = document->layout[0] == '\0' && text_starts(faults->file, "inbox/");
    if (document->needs_draft)
        fault_in_row(faults, line, "",
                     "if this is a log on the ship's own form, or with its own words, it needs a "
                     "layout: check the draft that the run leaves as %s, and save it in layouts/",
                     layout_draft_path(&faults->arena, faults->file));
    else if (document->layout[0] == '\0')
        fault_in_row(faults, line, "",
                     "no layout fits it; if another system wrote it, draft one with: slowsteam "
                     "layout \"%s\"",
                     faults->file);
    else
        fault_in_row(faults, line, "",
                     "if the ship has words of its own, give each a row in the layout %s, with the "
                     "word under \"when\" and its meaning under \"value\"",
                     document->layout);
}

void document_read(Document *document, const InputFile *file, const ReadOptions *options)
{
    Faults *faults = &document->faults;
    faults->file = arena_text(&document->arena, file->path);
    document->layout = document->columns = "";
    document->named_ship = NOT_FOUND;
    document_forget_rows(document);
    Source source = {0};
    if (source_open(&source, file->bytes, &(Vocabulary){options->rulebook, rulebook_knows}, faults))
        read_table(document, &source, options);
    faults_sort(faults);
    bool can_skip = options->skip_bad_rows && !faults->fatal && document->rows > 0;
    if (can_skip)
        note_skipped_rows(document);
    else
        advise_on_layout(document, options);
    document->is_sound = error_adopt(&document->error, &file->bytes->error) &&
                         source_check(&source, &document->error) &&
                         error_adopt(&document->error, &document->entries.overflow.error) &&
                         (faults_none(faults) || can_skip);
    source_free(&source);
}

void document_free(Document *document)
{
    spool_free(&document->entries);
    LIST_FREE(&document->findings);
    faults_free(&document->faults);
    arena_free(&document->arena);
    *document = (Document){0};
}

/* The ending stays in the name, so that no draft is called ovd and replaces the built-in layout. */
const char *layout_draft_path(Arena *arena, const char *inbox_path)
{
    return arena_format(arena, "templates/layouts/%s.xlsx",
                        text_for_file_name(arena, inbox_path + strlen("inbox/")));
}
