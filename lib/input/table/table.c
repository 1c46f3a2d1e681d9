#include "input/table/table.h"

#include "base/text.h"
#include "input/cell/input_limits.h"
#include "input/cell/suggest.h"
#include "input/table/totals.h"

typedef struct {
    const TableHeader *header;
    const TableContext *context;
    size_t *columns; /* by field */
    double *factors; /* by field */
    CellReader *cells;
    Records *records;
    Totals totals;
} TableReader;

static size_t count_names(const TableReader *reader, const Row *row)
{
    const TableSpec *spec = reader->header->spec;
    size_t names = 0;
    for (size_t i = 0; i < spec->field_count; i++) {
        const Field *field = &spec->fields[i];
        Cell cell = row_cell(row, reader->columns[i]);
        /* A total may have added up the voyages' numbers too. */
        names += field->type != FIELD_NUMBER && field->type != FIELD_WHOLE &&
                 cell.text[0] != '\0' && !(text_is(field->key, "voyage") && cell_is_number(cell));
    }
    return names;
}

/* A signature has no figure in a figure's column, and fills at most one required column of a
 * table of names. */
static bool is_data(void *context, const Row *row)
{
    const TableReader *reader = context;
    const TableSpec *spec = reader->header->spec;
    size_t required = 0;
    size_t filled = 0;
    bool is_signed = false;
    for (size_t i = 0; i < spec->field_count; i++) {
        const Field *field = &spec->fields[i];
        Cell cell = row_cell(row, reader->columns[i]);
        if ((field->type == FIELD_NUMBER || field->type == FIELD_WHOLE) && cell_is_number(cell))
            return true;
        if (field->type == FIELD_SHIP &&
            registry_find_ship(reader->context->registry, cell.text) != NOT_FOUND)
            return true;
        required += !field->optional && !field->may_be_blank;
        filled += !field->optional && cell.text[0] != '\0';
        is_signed |= strstr(cell.text, "___") != NULL && !text_starts(cell.text, "__.__.");
    }
    return !is_signed && ((filled > 0 && 2 * filled > required) ||
                          (spec->needs_first_field && count_names(reader, row) > 1));
}

static bool adds_up(const Field *field)
{
    return field->type == FIELD_NUMBER && field->unit != UNIT_FACTOR && field->unit != UNIT_PERCENT;
}

/* A row with one name at most, which has just been refused as a record. */
static void take_as_total(TableReader *reader, const Row *row, size_t faults_before)
{
    Faults *faults = reader->context->faults;
    if (row_is_labelled_total(row) && !faults->fatal) {
        faults_rewind(faults, faults_before);
        totals_add_total(&reader->totals, row, reader->cells->numbers, TOTAL_LABELLED);
    } else if (reader->header->spec->has_amounts) {
        totals_add_total(&reader->totals, row, reader->cells->numbers, TOTAL_PRESUMED);
    }
}

static bool take(void *context, const Row *row)
{
    TableReader *reader = context;
    Records *records = reader->records;
    const TableSpec *spec = reader->header->spec;
    if (spec->needs_first_field && row_label(row, reader->columns[0]).text[0] == '\0')
        return true;
    if (records->count == MOST_TABLE_ROWS)
        return fault_in_file(reader->context->faults, row->line, "",
                             "found more than %d rows, which is the limit", MOST_TABLE_ROWS);
    if (records->count == records->capacity)
        records->items = list_grow(records->items, &records->capacity, spec->record_size);
    char *record =
        memset((char *)records->items + records->count * spec->record_size, 0, spec->record_size);
    size_t faults_before = reader->context->faults->list.count;
    bool is_sound = true;
    for (size_t i = 0; i < spec->field_count; i++) {
        const Field *field = &spec->fields[i];
        size_t at = reader->columns[i];
        reader->cells->factor = reader->factors[i];
        is_sound &= cell_into_record(
            reader->cells,
            spec->has_amounts && adds_up(field) ? row_cell(row, at) : row_label(row, at),
            at == NOT_FOUND ? field->key : reader->header->columns[at].name, field, record);
    }
    if (is_sound) {
        records->count++;
        LIST_ADD(&records->lines, row->line);
    }
    if (is_sound || count_names(reader, row) > 1)
        totals_add_entry(&reader->totals, row, reader->cells->numbers);
    else
        take_as_total(reader, row, faults_before);
    return true;
}

/* A ship or a series may be called Total something, but then its row is filled in. */
static bool take_total(void *context, const Row *row, bool is_sum)
{
    TableReader *reader = context;
    if (count_names(reader, row) > 1)
        return false;
    if (is_sum)
        totals_add_total(&reader->totals, row, reader->cells->numbers, TOTAL_LABELLED);
    return true;
}

NextHeader table_read_body(Source *source, const TableHeader *header, const TableContext *context,
                           CellReader *cells, Records *records)
{
    const TableSpec *spec = header->spec;
    if (!header_check_columns(header, context->registry, context->faults))
        return (NextHeader){0};
    TableReader reader = {
        .header = header,
        .context = context,
        .records = records,
        .columns = arena_new(&source->arena, spec->field_count, sizeof(size_t)),
        .factors = arena_new(&source->arena, spec->field_count, sizeof(double)),
        .cells = cells,
    };
    bool *used = arena_new(&source->arena, header->width, sizeof *used);
    for (size_t i = 0; i < spec->field_count; i++) {
        size_t at = reader.columns[i] = header_column_of(header, i);
        reader.factors[i] = 1;
        if (at == NOT_FOUND)
            continue;
        used[at] = true;
        if (adds_up(&spec->fields[i]))
            totals_add_column(&reader.totals, at);
        Conversion conversion = field_conversion(&spec->fields[i], header->columns[at].unit);
        reader.factors[i] = conversion.factor;
        table_note_conversion(context, header, at, header->columns[at].unit, conversion);
    }
    body_note_columns(header, used, context->faults->file, context->arena, context->findings);
    NextHeader next = body_read(
        source, header, &(BodyReader){&reader, is_data, take, take_total, .needed_width = 0}, cells,
        context->findings);
    totals_finish(&reader.totals, header, cells, context->findings);
    return next;
}

void table_note_conversion(const TableContext *context, const TableHeader *header, size_t column,
                           const char *unit, Conversion conversion)
{
    const char *name = header->columns[column].wide_name;
    EACH (other, context->findings)
        if (other->text != NULL && text_is(other->text, name) &&
            other->unit_factor == conversion.factor && text_is(other->file, context->faults->file))
            return;
    if (!conversion_is_plain(conversion))
        LIST_ADD(context->findings,
                 (Finding){conversion.is_hourly ? FINDING_RATE_CONVERTED : FINDING_UNIT_CONVERTED,
                           NO_MONTH, NO_SHIP, context->faults->file, header_line(header),
                           .unit_factor = conversion.factor,
                           .text = arena_text(context->arena, name),
                           .other_text = arena_text(context->arena, unit)});
}

CellReader table_cell_reader(const TableContext *context)
{
    return (CellReader){context->faults, context->registry, context->arena,
                        .numbers = {.decimal = '.'},
                        .dates = {.order = context->registry->settings.dates}};
}

void table_report_missing(const TableHeader *header, Faults *faults)
{
    Texts unknown = {0};
    for (size_t at = 0; at < header->width; at++)
        if (header->columns[at].role == COLUMN_UNKNOWN)
            LIST_ADD(&unknown, header->columns[at].name);
    for (size_t i = 0; i < header->spec->field_count; i++) {
        const Field *field = &header->spec->fields[i];
        if (!field->optional && header_column_of(header, i) == NOT_FOUND)
            fault_in_file(
                faults, header_line(header), field_message(field, &faults->arena), "%s",
                suggest_heading(&faults->arena,
                                DEFERRED("the header has no such column, and it is required"),
                                &unknown, field->key));
    }
    LIST_FREE(&unknown);
}

bool registry_knows(const Registry *registry, const char *text)
{
    if (registry_find_ship(registry, text) != NOT_FOUND ||
        registry_find_grade(registry, text) != NOT_FOUND)
        return true;
    EACH (series, &registry->series)
        if (text_is(series->name, text))
            return true;
    return false;
}

typedef struct {
    const TableSpec *spec;
    const Registry *registry;
} KnownWords;

static bool knows(const void *context, const char *word)
{
    const KnownWords *known = context;
    return spec_knows(known->spec, word) || registry_knows(known->registry, word);
}

static TableHeader likeliest_header(Source *source, const TableSpec *spec)
{
    TableHeader best = {.spec = spec, .top = source->pages.items};
    EACH (top, &source->pages) {
        TableHeader header = header_find(top, spec, NULL, &source->arena);
        if (!top->hidden && !best.is_complete && header.recognised > best.recognised)
            best = header;
    }
    return best;
}

static void read_sections(Source *source, TableHeader header, const TableContext *context,
                          CellReader *cells, Records *records)
{
    for (NextHeader next;
         (next = table_read_body(source, &header, context, cells, records)).heading_line != 0;) {
        const PageTop *top = body_next_top(source, &header, next, context->faults);
        if (top == NULL)
            return;
        header = header_find(top, header.spec, NULL, &source->arena);
        if (!body_check_next(header.is_complete ? &header : NULL, next, context->faults))
            return;
    }
}

static void read_whole(Source *source, const TableHeader *header, const TableContext *context,
                       Records *records)
{
    EACH (top, &source->pages)
        top->is_read = top == header->top;
    body_note_source(source, context->faults->file, context->arena, context->findings);
    size_t known_faults = context->faults->list.count;
    size_t known_findings = context->findings->count;
    CellReader cells = table_cell_reader(context);
    read_sections(source, *header, context, &cells, records);
    if (body_needs_second_pass(source, &cells)) {
        faults_rewind(context->faults, known_faults);
        context->findings->count = known_findings;
        records->count = records->lines.count = source->header_changes = 0;
        read_sections(source, *header, context, &cells, records);
    }
    cell_reader_free(&cells);
}

bool table_report_sideways(const PageTop *top, const TableSpec *spec, Faults *faults)
{
    size_t headings = 0;
    EACH (row, &top->rows)
        headings += row->count > 1 &&
                    spec_names_column(spec, row->cells[row->cells[0].text[0] == '\0'].text);
    return headings >= 4 &&
           !fault_in_file(faults, top->rows.items[0].line, "",
                          "found a table on its side, with its headings down a column, expected "
                          "them in a row: copy it, and paste it with Transpose");
}

void *table_read(const InputFile *file, const TableSpec *spec, const TableContext *context,
                 size_t *count)
{
    Records records = {0};
    Source source = {.workbook.struck_rule = file->struck_rule};
    /* One file's fatal fault must not hide the next file's. */
    bool was_fatal = context->faults->fatal;
    context->faults->fatal = false;
    context->faults->file = arena_text(context->arena, file->path);
    if (source_open(&source, file->bytes,
                    &(Vocabulary){&(KnownWords){spec, context->registry}, knows},
                    context->faults)) {
        TableHeader header = likeliest_header(&source, spec);
        for (size_t i = 0; context->has_columns != NULL && i < spec->field_count; i++)
            context->has_columns[i] = header_column_of(&header, i) != NOT_FOUND;
        if (header.is_complete)
            read_whole(&source, &header, context, &records);
        else if (!table_report_sideways(header.top, spec, context->faults))
            table_report_missing(&header, context->faults);
    }
    context->faults->fatal |= was_fatal;
    for (size_t i = 0; i < records.count; i++)
        *(Origin *)(void *)((char *)records.items + i * spec->record_size) =
            (Origin){context->faults->file, records.lines.items[i]};
    source_check(&source, context->error);
    source_free(&source);
    LIST_FREE(&records.lines);
    *count = records.count;
    return records.items;
}
