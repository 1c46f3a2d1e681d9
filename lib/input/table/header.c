#include "input/table/header.h"

#include "base/text.h"
#include "input/cell/number.h"
#include "input/cell/sense.h"
#include "input/cell/suggest.h"

enum { TALLEST_HEADER = 5 };
#define UNITS_IN_THEIR_ROW 0.7

/* A row of units has a dash under a heading that has none. */
static const char *heading_cell(const Row *row, size_t column)
{
    const char *text = row_cell(row, column).text;
    return is_dash(text) ? "" : text;
}

/* A heading that is merged across columns is also that of each one that has its own below it. */
static const char *wide_cell(const TableHeader *header, size_t row, size_t column)
{
    const Row *rows = &header->top->rows.items[header->first_row];
    Cell cell = row_cell(&rows[row], column);
    for (size_t below = row + 1; cell.merged != NULL && !cell.is_under && below < header->row_count;
         below++)
        if (heading_cell(&rows[below], column)[0] != '\0')
            return cell.merged;
    return heading_cell(&rows[row], column);
}

/* A lower cell gives the unit of the heading above it, completes it, or names a part of it. */
static HeaderColumn recognise_tall(const TableHeader *header, size_t at, const Registry *registry,
                                   Arena *arena)
{
    HeaderColumn column = {.unit = ""};
    const char *heading = "";
    bool is_borrowed =
        false; /* it is known only by a merged heading, which is its neighbour's too */
    for (size_t i = 0; i < header->row_count; i++) {
        const char *text = wide_cell(header, i, at);
        if (text[0] == '\0')
            continue;
        const char *tries[] = {text, text};
        if (heading[0] != '\0' && is_unit(unit_as_written(arena, text)) &&
            (column.role != COLUMN_UNKNOWN ||
             column_recognise(text, header->spec, registry, arena).role == COLUMN_UNKNOWN))
            tries[0] = arena_format(arena, "%s, %s", heading, unit_as_written(arena, text));
        else if (heading[0] != '\0')
            tries[0] = arena_format(arena, "%s %s", heading, text);
        heading = column.role == COLUMN_UNKNOWN ? text : heading;
        for (size_t j = 0; j < COUNT(tries); j++) {
            HeaderColumn read = column_recognise(tries[j], header->spec, registry, arena);
            bool is_only_joined_badly =
                j == 0 && read.role == COLUMN_WRONG_UNIT && tries[0] != text && !is_unit(read.unit);
            if (read.role != COLUMN_UNKNOWN && !is_only_joined_badly) {
                column = read;
                heading = tries[j];
                is_borrowed =
                    heading_cell(&header->top->rows.items[header->first_row + i], at)[0] == '\0';
                break;
            }
        }
    }
    column = is_borrowed ? (HeaderColumn){.unit = ""} : column;
    column.name = header->columns[at].name;
    column.wide_name = header->columns[at].wide_name;
    return column;
}

TableHeader header_from_rows(const PageTop *top, size_t first_row, size_t row_count, Arena *arena)
{
    TableHeader header = {.top = top, .first_row = first_row, .row_count = row_count};
    const Row *rows = &top->rows.items[first_row];
    for (size_t i = 0; i < row_count; i++)
        header.width = LARGER(header.width, rows[i].count);
    header.columns = arena_new(arena, header.width, sizeof *header.columns);
    for (size_t at = 0; at < header.width; at++) {
        Buffer name = {0};
        Buffer wide = {0};
        for (size_t i = 0; i < row_count; i++) {
            buffer_add_item(&name, " ", row_cell(&rows[i], at).text);
            buffer_add_item(&wide, " ",
                            row_cell(&rows[i], at).merged != NULL ? wide_cell(&header, i, at)
                                                                  : row_cell(&rows[i], at).text);
        }
        HeaderColumn *column = &header.columns[at];
        *column = (HeaderColumn){.name = text_tidy(arena, buffer_text(&name)), .unit = ""};
        column->wide_name =
            wide.length == name.length ? column->name : text_tidy(arena, buffer_text(&wide));
        buffer_free(&name);
        buffer_free(&wide);
    }
    return header;
}

/* Of its cells that have any text. */
static double share_of_units(const Row *row, Arena *arena)
{
    double units = 0;
    double texts = 0;
    for (size_t i = 0; i < row->count; i++) {
        texts += heading_cell(row, i)[0] != '\0';
        units +=
            heading_cell(row, i)[0] != '\0' && is_unit(unit_as_written(arena, row->cells[i].text));
    }
    return texts == 0 ? 1 : units / texts;
}

/* From the header's last row, or the one after it. In a row of units, any text is meant for one. */
static const char *unit_in_row(const TableHeader *header, size_t column, Arena *arena)
{
    size_t end = header->first_row + header->row_count;
    for (size_t i = SMALLER(end + 1, header->top->rows.count); i-- > header->first_row + 1;) {
        const Row *row = &header->top->rows.items[i];
        if (heading_cell(row, column)[0] == '\0' || row_has_figures(row))
            continue;
        const char *text = unit_as_written(arena, heading_cell(row, column));
        if (is_unit(text) || (i + 1 >= end && share_of_units(row, arena) >= UNITS_IN_THEIR_ROW))
            return text;
    }
    return "";
}

/* "Fuel for the day" is not in days. */
static bool follows_preposition(const char *name, const char *word, Arena *arena)
{
    const char *before = arena_slice(arena, name, (size_t)(word - name) - 1);
    const char *space = strrchr(before, ' ');
    return text_ends(before, " 24") || spelt_among(space != NULL ? space + 1 : before,
                                                   SPELT("before a span of time", "the|last|this"));
}

/* A word within a heading that is surely a unit of the field: "HFO kg total". */
static const char *unit_among_words(const char *name, const Field *field, Arena *arena)
{
    char *rest = arena_text(arena, name);
    while (rest != NULL && field->unit != UNIT_HOURS) {
        const char *word = unit_as_written(arena, strsep(&rest, " _,(["));
        Conversion conversion = field_conversion(field, word);
        if (strlen(word) > 1 && conversion.factor != 0 && !conversion_is_plain(conversion))
            return word;
    }
    return "";
}

const char *header_unit_of(const TableHeader *header, size_t column, const Field *field,
                           Arena *arena)
{
    const char *unit = unit_in_row(header, column, arena);
    if (unit[0] != '\0')
        return unit;
    const char *name = unit_as_written(arena, header->columns[column].wide_name);
    /* The longest ending that is a unit. A lone letter or word may be something else, unless it is
     * set apart. */
    for (const char *at = name; *at != '\0'; at++) {
        bool is_apart = at == name || strchr("([", at[-1]) != NULL ||
                        (at > name + 1 && at[-2] == ',') || at[-1] == ',';
        if ((is_apart || strchr(" _", at[-1]) != NULL) && is_unit(at) &&
            (is_apart || (text_width(at) > 1 && !follows_preposition(name, at, arena) &&
                          (field_conversion(field, at).factor != 0 || field->unit == UNIT_TONNES))))
            return at;
    }
    /* One in brackets may also stand inside it, and there it counts even if we do not take it. */
    const char *bracket = strpbrk(name, "([");
    unit =
        bracket == NULL
            ? ""
            : unit_as_written(arena, arena_slice(arena, bracket + 1, strcspn(bracket + 1, ")]")));
    return unit[0] != '\0' &&
                   (field_conversion(field, unit).factor != 0 ||
                    (field->unit == UNIT_TONNES && text_width(unit) > 2 && is_unit(unit)))
               ? unit
               : unit_among_words(name, field, arena);
}

/* A row of units that is not in the header, or has one that we do not know, still counts. */
static void take_unit_below(const TableHeader *header, size_t at, const Registry *registry,
                            Arena *arena)
{
    HeaderColumn *column = &header->columns[at];
    if ((column->role != COLUMN_FIELD && column->role != COLUMN_GRADE) || column->unit[0] != '\0' ||
        column->expected_unit == UNIT_ANY)
        return;
    const char *unit = unit_in_row(header, at, arena);
    if (unit[0] == '\0' ||
        (!is_unit(unit) &&
         column_recognise(unit, header->spec, registry, arena).role != COLUMN_UNKNOWN))
        return;
    column->unit = unit;
    if (field_conversion(&header->spec->fields[column->index], unit).factor == 0)
        column->role = COLUMN_WRONG_UNIT;
}

static bool is_supplied(const TableHeader *header, size_t field)
{
    const Field *fields = header->spec->fields;
    for (size_t i = 0; i < header->spec->field_count; i++)
        if ((i == field || (fields[i].stands_in_for != NULL &&
                            text_is(fields[i].stands_in_for, fields[field].key))) &&
            header_column_of(header, i) != NOT_FOUND)
            return true;
    return false;
}

/* A column that is known only loosely gives way to one that is headed as we head it. */
static bool gives_way(const TableHeader *header, const HeaderColumn *column)
{
    for (const HeaderColumn *other = header->columns;
         column->is_loose && other < header->columns + header->width; other++)
        if (!other->is_loose && other->role != COLUMN_UNKNOWN && other->index == column->index &&
            (column->role == COLUMN_FIELD || other->role == COLUMN_FIELD ||
             other->grade == column->grade))
            return true;
    return false;
}

void header_recognise(TableHeader *header, const TableSpec *spec, const Registry *registry,
                      Arena *arena)
{
    header->spec = spec;
    header->recognised = 0;
    for (size_t at = 0; at < header->width; at++) {
        header->columns[at] = recognise_tall(header, at, registry, arena);
        take_unit_below(header, at, registry, arena);
    }
    for (size_t at = 0; at < header->width; at++) {
        if (gives_way(header, &header->columns[at]))
            header->columns[at].role = COLUMN_UNKNOWN;
        header->recognised += header->columns[at].role != COLUMN_UNKNOWN;
    }
    header->is_complete = true;
    for (size_t i = 0; i < spec->field_count; i++)
        header->is_complete &= spec->fields[i].optional || is_supplied(header, i);
}

/* Printed forms number their columns 1, 2, 3… under the headings. */
static bool numbers_columns(const Row *row)
{
    long next = 1;
    for (size_t i = 0; i < row->count; i++) {
        char *end = NULL;
        if (row->cells[i].text[0] != '\0' &&
            (strtol(row->cells[i].text, &end, 10) != next++ || *end != '\0'))
            return false;
    }
    return next > 3;
}

static TableHeader header_at(const PageTop *top, size_t first_row, const TableSpec *spec,
                             const Registry *registry, Arena *arena)
{
    TableHeader header = header_from_rows(top, first_row, 1, arena);
    header_recognise(&header, spec, registry, arena);
    while (header.recognised > 0 && header.row_count < TALLEST_HEADER &&
           first_row + header.row_count < top->rows.count) {
        const Row *next = &top->rows.items[first_row + header.row_count];
        if (numbers_columns(next)) {
            header.row_count++;
            break;
        }
        if (row_has_figures(next))
            break;
        TableHeader taller = header_from_rows(top, first_row, header.row_count + 1, arena);
        header_recognise(&taller, spec, registry, arena);
        if (taller.recognised <= header.recognised && share_of_units(next, arena) < 1)
            break;
        header = taller;
    }
    return header;
}

TableHeader header_find(const PageTop *top, const TableSpec *spec, const Registry *registry,
                        Arena *arena)
{
    TableHeader best = {.spec = spec, .top = top};
    for (size_t row = 0;
         row < top->rows.count && !(best.is_complete && row >= best.first_row + best.row_count);
         row++) {
        TableHeader header = header_at(top, row, spec, registry, arena);
        /* A complete header under a title needs nothing from the title. */
        bool drops_title = header.is_complete && best.is_complete &&
                           header.recognised + 1 >= best.recognised && header.recognised > 2;
        if (drops_title || header.is_complete > best.is_complete ||
            (header.is_complete == best.is_complete && header.recognised > best.recognised))
            best = header;
    }
    return best;
}

size_t header_column_of(const TableHeader *header, size_t field)
{
    for (size_t at = 0; at < header->width; at++)
        if ((header->columns[at].role == COLUMN_FIELD ||
             header->columns[at].role == COLUMN_WRONG_UNIT) &&
            header->columns[at].index == field)
            return at;
    return NOT_FOUND;
}

int header_line(const TableHeader *header)
{
    return header->top->rows.items[header->first_row].line;
}

int header_last_line(const TableHeader *header)
{
    return header->top->rows.items[header->first_row + header->row_count - 1].line;
}

/* Columns of one grade add up, if their names say that they are different things; so do hours and
 * their minutes. */
static const HeaderColumn *earlier_duplicate(const TableHeader *header, const HeaderColumn *column)
{
    const Field *field = &header->spec->fields[column->index];
    Conversion own = field_conversion(field, column->unit);
    for (const HeaderColumn *other = header->columns; other < column; other++) {
        if (other->role != column->role || other->index != column->index ||
            other->grade != column->grade)
            continue;
        Conversion its = field_conversion(field, other->unit);
        if (column->role == COLUMN_FIELD
                ? !header->spec->adds_minutes || is_minutes(column->unit) == is_minutes(other->unit)
                : text_is(other->wide_name, column->wide_name) || own.factor != its.factor ||
                      own.is_volume != its.is_volume)
            return other;
    }
    return NULL;
}

bool header_check_columns(const TableHeader *header, const Registry *registry, Faults *faults)
{
    size_t known = faults->list.count;
    int line = header_line(header);
    Arena *arena = &faults->arena;
    for (const HeaderColumn *column = header->columns; column < header->columns + header->width;
         column++) {
        const HeaderColumn *duplicate = column->role == COLUMN_FIELD || column->role == COLUMN_GRADE
                                            ? earlier_duplicate(header, column)
                                            : NULL;
        if (duplicate != NULL) {
            fault_in_file(faults, line, column->name,
                          "found in %s and again in %s, expected it once: remove or rename one",
                          column_title(arena, (size_t)(duplicate - header->columns)),
                          column_title(arena, (size_t)(column - header->columns)));
        } else if (column->role == COLUMN_WRONG_UNIT) {
            fault_in_file(faults, line, column->name,
                          "found the unit \"%s\", which cannot be converted, expected %s: convert "
                          "the figures and the heading",
                          column->unit,
                          column->expected_unit == UNIT_FACTOR
                              ? DEFERRED("a plain factor")
                              : unit_message(&faults->arena, column->expected_unit));
        } else if (column->role == COLUMN_UNKNOWN_GRADE) {
            const char *grade = column->unit;
            fault_in_file(faults, line, column->name, "\"%s\" %s", grade,
                          suggest_grade(arena, registry, grade));
        }
    }
    return faults->list.count == known;
}

size_t header_count_headings(const TableHeader *header, const Row *row, const Registry *registry)
{
    Arena arena = {0};
    size_t count = 0;
    for (size_t i = 0; i < row->count; i++) {
        const char *text = row->cells[i].text;
        bool is_known =
            column_recognise(text, header->spec, registry, &arena).role != COLUMN_UNKNOWN;
        for (size_t j = 0; !is_known && text[0] != '\0' && j < header->row_count * header->width;
             j++)
            is_known = text_is(
                text, row_cell(&header->top->rows.items[header->first_row + j / header->width],
                               j % header->width)
                          .text);
        count += is_known;
    }
    arena_free(&arena);
    return count;
}
