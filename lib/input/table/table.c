#include "input/table/table.h"

#include "base/text.h"
#include "input/cell/input_limits.h"
#include "input/cell/suggest.h"

typedef struct {
    const Header *header;
    const TableContext *context;
    size_t *columns; /* by field */
    double *sums;    /* by field, of the rows so far */
    CellReader cells;
    Records *records;
} TableReader;

static void restart(void *context)
{
    TableReader *reader = context;
    reader->records->count = reader->records->lines.count = 0;
    memset(reader->sums, 0, reader->header->spec->field_count * sizeof *reader->sums);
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
        is_signed |= strstr(cell.text, "___") != NULL;
    }
    return !is_signed && filled > 0 && 2 * filled > required;
}

static bool take(void *context, const Row *row)
{
    TableReader *reader = context;
    Records *records = reader->records;
    const TableSpec *spec = reader->header->spec;
    if (records->count == MOST_TABLE_ROWS)
        return fault_in_file(reader->context->faults, row->line, "",
                             "found more than %d rows, which is the limit", MOST_TABLE_ROWS);
    if (records->count == records->capacity)
        records->items = list_grow(records->items, &records->capacity, spec->record_size);
    char *record =
        memset((char *)records->items + records->count * spec->record_size, 0, spec->record_size);
    bool is_sound = true;
    for (size_t i = 0; i < spec->field_count; i++) {
        const Field *field = &spec->fields[i];
        size_t at = reader->columns[i];
        is_sound &= cell_into_record(
            &reader->cells, row_cell(row, at),
            at == NOT_FOUND ? field->key : reader->header->columns[at].name, field, record);
        if (is_sound && field->type == FIELD_NUMBER)
            reader->sums[i] += figure_or(*(double *)(void *)(record + field->offset), 0);
    }
    if (is_sound) {
        records->count++;
        LIST_ADD(&records->lines, row->line);
    }
    return true;
}

/* A ship or a series may be called Total something, but then its row is filled in. */
static bool take_total(void *context, const Row *row)
{
    TableReader *reader = context;
    const TableSpec *spec = reader->header->spec;
    size_t names = 0;
    for (size_t i = 0; i < spec->field_count; i++)
        names += spec->fields[i].type != FIELD_NUMBER && spec->fields[i].type != FIELD_WHOLE &&
                 row_cell(row, reader->columns[i]).text[0] != '\0';
    if (names > 1)
        return false;
    for (size_t i = 0; i < spec->field_count; i++) {
        const Field *field = &spec->fields[i];
        bool adds_up = field->type == FIELD_NUMBER && field->unit != UNIT_FACTOR &&
                       field->unit != UNIT_PERCENT;
        if (adds_up && reader->columns[i] != NOT_FOUND)
            body_check_total(&reader->cells, row_cell(row, reader->columns[i]),
                             reader->header->columns[reader->columns[i]].name,
                             &(RunningSum){reader->sums[i], reader->sums[i]},
                             reader->context->findings);
    }
    return true;
}

void table_read_body(Source *source, const Header *header, const TableContext *context,
                     Records *records)
{
    const TableSpec *spec = header->spec;
    if (!header_check_columns(header, context->registry, context->faults))
        return;
    TableReader reader = {
        .header = header,
        .context = context,
        .records = records,
        .columns = arena_new(&source->arena, spec->field_count, sizeof(size_t)),
        .sums = arena_new(&source->arena, spec->field_count, sizeof(double)),
        .cells = {.faults = context->faults,
                  .registry = context->registry,
                  .arena = context->arena,
                  .dates = {.order = context->registry->settings.dates}},
    };
    bool *used = arena_new(&source->arena, header->width, sizeof *used);
    for (size_t i = 0; i < spec->field_count; i++) {
        reader.columns[i] = header_column_of(header, i);
        if (reader.columns[i] != NOT_FOUND)
            used[reader.columns[i]] = true;
    }
    body_note_unread(source, header, used, context->faults->file, context->arena,
                     context->findings);
    body_read(source, header,
              &(BodyReader){&reader, restart, is_data, take, take_total, .needed_width = 0},
              &reader.cells, context->findings);
    cell_reader_free(&reader.cells);
}

void table_report_missing(const Header *header, Faults *faults)
{
    Texts unknown = {0};
    for (size_t at = 0; at < header->width; at++)
        if (header->columns[at].role == COLUMN_UNKNOWN)
            LIST_ADD(&unknown, header->columns[at].name);
    for (size_t i = 0; i < header->spec->field_count; i++) {
        const Field *field = &header->spec->fields[i];
        if (!field->optional && header_column_of(header, i) == NOT_FOUND)
            fault_in_file(faults, header_line(header), field->key, "%s",
                          suggest_heading(&faults->arena,
                                          "the header has no such column, and it is required",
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
} Knowledge;

static bool knows(const void *context, const char *word)
{
    const Knowledge *knowledge = context;
    return spec_knows(knowledge->spec, word) || registry_knows(knowledge->registry, word);
}

static Header likeliest_header(Source *source, const TableSpec *spec)
{
    Header best = {.spec = spec, .top = source->pages.items};
    EACH (top, &source->pages) {
        Header header = header_find(top, spec, NULL, &source->arena);
        if (!top->hidden && !best.is_complete && header.recognised > best.recognised)
            best = header;
    }
    return best;
}

void *table_read(const InputFile *file, const TableSpec *spec, const TableContext *context,
                 size_t *count)
{
    Records records = {0};
    Source source = {0};
    /* One file's fatal fault must not hide the next file's. */
    bool was_fatal = context->faults->fatal;
    context->faults->fatal = false;
    context->faults->file = arena_text(context->arena, file->path);
    if (source_open(&source, file->bytes,
                    &(Vocabulary){&(Knowledge){spec, context->registry}, knows}, context->faults)) {
        Header header = likeliest_header(&source, spec);
        if (header.is_complete)
            table_read_body(&source, &header, context, &records);
        else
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
