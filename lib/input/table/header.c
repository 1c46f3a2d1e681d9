#include "input/table/header.h"

#include "base/text.h"
#include "input/cell/number.h"
#include "input/cell/sense.h"
#include "input/cell/suggest.h"

enum { TALLEST_HEADER = 5 };

/* What is left of "rob_hfo_t", "rob hfo" or, in Russian, either order of the two words, once the
 * field's own is taken away; NULL for another heading. */
static const char *grade_beside(const Field *field, const char *base, Arena *arena)
{
    size_t stem = strlen(field->key) - strlen("_t");
    if (strncmp(base, field->key, stem) == 0 && (base[stem] == '_' || base[stem] == ' ')) {
        const char *grade = base + stem + 1;
        return arena_slice(arena, grade,
                           strlen(grade) -
                               (text_ends(grade, "_t") || text_ends(grade, " t") ? 2 : 0));
    }
    for (const char *space = strchr(base, ' '); space != NULL; space = strchr(space + 1, ' ')) {
        const char *head = arena_slice(arena, base, (size_t)(space - base));
        if (spelt_among(head, field->headings))
            return space + 1;
        if (spelt_among(space + 1, field->headings))
            return head;
    }
    return NULL;
}

/* The first field that has grades is the fuel burnt, which a grade's name alone stands for. */
static void recognise_grade(HeaderColumn *column, const Heading *heading, const TableSpec *spec,
                            const Registry *registry, Arena *arena)
{
    bool is_burnt = true;
    for (size_t i = 0; i < spec->field_count && column->role == COLUMN_UNKNOWN; i++) {
        const Field *field = &spec->fields[i];
        if (!field->has_grades)
            continue;
        const char *name = grade_beside(field, heading->base, arena);
        size_t whole = is_burnt ? registry_find_grade(registry, heading->whole) : NOT_FOUND;
        size_t grade =
            whole != NOT_FOUND ? whole
            : is_burnt
                ? registry_find_grade(registry, name != NULL && text_starts(heading->base, "fuel")
                                                    ? name
                                                    : heading->base)
            : name != NULL ? grade_in_any_case(registry, name)
                           : NOT_FOUND;
        if (grade != NOT_FOUND && (whole != NOT_FOUND || unit_accepts(field->unit, heading->unit)))
            *column =
                (HeaderColumn){column->name, column->unit, COLUMN_GRADE, i, grade, field->unit};
        else if (grade != NOT_FOUND && is_burnt)
            *column = (HeaderColumn){column->name, column->unit, COLUMN_WRONG_UNIT,
                                     NOT_FOUND,    grade,        field->unit};
        else if (is_burnt && text_starts(heading->base, "fuel_"))
            *column = (HeaderColumn){column->name, name, COLUMN_UNKNOWN_GRADE, .index = NOT_FOUND};
        is_burnt = false;
    }
}

static HeaderColumn recognise(const char *text, const TableSpec *spec, const Registry *registry,
                              Arena *arena)
{
    HeaderColumn column = {.name = text, .unit = ""};
    if (text[0] == '\0' || (is_digit(text[0]) && text[strspn(text, "0123456789.,:- ")] == '\0'))
        return column;
    Heading heading = heading_split(arena, text);
    column.unit = heading.unit;
    for (size_t i = 0; i < spec->field_count && column.role != COLUMN_FIELD; i++) {
        const Field *field = &spec->fields[i];
        bool unit_fits = unit_accepts(field->unit, heading.unit);
        if (field_is_named(field, &heading) && (unit_fits || column.role == COLUMN_UNKNOWN)) {
            column.role = unit_fits ? COLUMN_FIELD : COLUMN_WRONG_UNIT;
            column.index = i;
            column.expected_unit = field->unit;
        }
    }
    if (column.role == COLUMN_UNKNOWN && registry != NULL)
        recognise_grade(&column, &heading, spec, registry, arena);
    return column;
}

/* A row of units has a dash under a heading that has none. */
static const char *heading_cell(const Row *row, size_t column)
{
    const char *text = row_cell(row, column).text;
    return is_dash(text) ? "" : text;
}

static const char *bare(Arena *arena, const char *text)
{
    char *folded = text_fold(arena, text + strspn(text, "(["));
    size_t length = strlen(folded);
    while (length > 0 && strchr(")].", folded[length - 1]) != NULL)
        folded[--length] = '\0';
    return folded;
}

/* A lower cell gives the unit of the heading above it, completes it, or names a part of it. */
static HeaderColumn recognise_tall(const Header *header, size_t at, const Registry *registry,
                                   Arena *arena)
{
    HeaderColumn column = {.unit = ""};
    const char *heading = "";
    for (size_t i = 0; i < header->row_count; i++) {
        const char *text = heading_cell(&header->top->rows.items[header->first_row + i], at);
        if (text[0] == '\0')
            continue;
        const char *tries[] = {text, text};
        if (heading[0] != '\0' && is_unit(bare(arena, text)) &&
            (column.role != COLUMN_UNKNOWN ||
             recognise(text, header->spec, registry, arena).role == COLUMN_UNKNOWN))
            tries[0] = arena_format(arena, "%s, %s", heading, bare(arena, text));
        else if (heading[0] != '\0')
            tries[0] = arena_format(arena, "%s %s", heading, text);
        heading = column.role == COLUMN_UNKNOWN ? text : heading;
        for (size_t j = 0; j < COUNT(tries); j++) {
            HeaderColumn read = recognise(tries[j], header->spec, registry, arena);
            bool is_only_joined_badly =
                j == 0 && read.role == COLUMN_WRONG_UNIT && tries[0] != text && !is_unit(read.unit);
            if (read.role != COLUMN_UNKNOWN && !is_only_joined_badly) {
                column = read;
                heading = tries[j];
                break;
            }
        }
    }
    column.name = header->columns[at].name;
    return column;
}

Header header_from_rows(const PageTop *top, size_t first_row, size_t row_count, Arena *arena)
{
    Header header = {.top = top, .first_row = first_row, .row_count = row_count};
    const Row *rows = &top->rows.items[first_row];
    for (size_t i = 0; i < row_count; i++)
        header.width = LARGER(header.width, rows[i].count);
    header.columns = arena_new(arena, header.width, sizeof *header.columns);
    for (size_t at = 0; at < header.width; at++) {
        Buffer name = {0};
        for (size_t i = 0; i < row_count; i++)
            buffer_add_item(&name, " ", row_cell(&rows[i], at).text);
        header.columns[at] =
            (HeaderColumn){.name = text_tidy(arena, buffer_text(&name)), .unit = ""};
        buffer_free(&name);
    }
    return header;
}

void header_recognise(Header *header, const TableSpec *spec, const Registry *registry, Arena *arena)
{
    header->spec = spec;
    header->recognised = 0;
    for (size_t at = 0; at < header->width; at++) {
        header->columns[at] = recognise_tall(header, at, registry, arena);
        header->recognised += header->columns[at].role != COLUMN_UNKNOWN;
    }
    header->is_complete = true;
    for (size_t i = 0; i < spec->field_count; i++)
        header->is_complete &= spec->fields[i].optional || header_column_of(header, i) != NOT_FOUND;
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

static bool has_figures(const Row *row)
{
    for (size_t i = 0; i < row->count; i++)
        if (is_digit(row->cells[i].text[0]))
            return true;
    return false;
}

static bool has_only_units(const Row *row, Arena *arena)
{
    for (size_t i = 0; i < row->count; i++)
        if (heading_cell(row, i)[0] != '\0' && !is_unit(bare(arena, row->cells[i].text)))
            return false;
    return true;
}

static Header header_at(const PageTop *top, size_t first_row, const TableSpec *spec,
                        const Registry *registry, Arena *arena)
{
    Header header = header_from_rows(top, first_row, 1, arena);
    header_recognise(&header, spec, registry, arena);
    while (header.recognised > 0 && header.row_count < TALLEST_HEADER &&
           first_row + header.row_count < top->rows.count) {
        const Row *next = &top->rows.items[first_row + header.row_count];
        if (numbers_columns(next)) {
            header.row_count++;
            break;
        }
        if (has_figures(next))
            break;
        Header taller = header_from_rows(top, first_row, header.row_count + 1, arena);
        header_recognise(&taller, spec, registry, arena);
        if (taller.recognised <= header.recognised && !has_only_units(next, arena))
            break;
        header = taller;
    }
    return header;
}

Header header_find(const PageTop *top, const TableSpec *spec, const Registry *registry,
                   Arena *arena)
{
    Header best = {.spec = spec, .top = top};
    for (size_t row = 0;
         row < top->rows.count && !(best.is_complete && row >= best.first_row + best.row_count);
         row++) {
        Header header = header_at(top, row, spec, registry, arena);
        /* A complete header under a title needs nothing from the title. */
        bool drops_title = header.is_complete && best.is_complete &&
                           header.recognised + 1 >= best.recognised && header.recognised > 2;
        if (drops_title || header.is_complete > best.is_complete ||
            (header.is_complete == best.is_complete && header.recognised > best.recognised))
            best = header;
    }
    return best;
}

size_t header_column_of(const Header *header, size_t field)
{
    for (size_t at = 0; at < header->width; at++)
        if ((header->columns[at].role == COLUMN_FIELD ||
             header->columns[at].role == COLUMN_WRONG_UNIT) &&
            header->columns[at].index == field)
            return at;
    return NOT_FOUND;
}

int header_line(const Header *header)
{
    return header->top->rows.items[header->first_row].line;
}

int header_last_line(const Header *header)
{
    return header->top->rows.items[header->first_row + header->row_count - 1].line;
}

static const HeaderColumn *earlier_twin(const Header *header, const HeaderColumn *column)
{
    /* Columns of one grade add up, if their names say that they are different things. */
    for (const HeaderColumn *other = header->columns; other < column; other++)
        if (other->role == column->role && other->index == column->index &&
            other->grade == column->grade &&
            (column->role == COLUMN_FIELD || text_is(other->name, column->name)))
            return other;
    return NULL;
}

bool header_check_columns(const Header *header, const Registry *registry, Faults *faults)
{
    size_t known = faults->list.count;
    int line = header_line(header);
    Arena *arena = &faults->arena;
    for (const HeaderColumn *column = header->columns; column < header->columns + header->width;
         column++) {
        const HeaderColumn *twin = column->role == COLUMN_FIELD || column->role == COLUMN_GRADE
                                       ? earlier_twin(header, column)
                                       : NULL;
        if (twin != NULL) {
            fault_in_file(faults, line, column->name,
                          "found in %s and again in %s, expected it once: remove or rename one",
                          column_letters(arena, (size_t)(twin - header->columns)),
                          column_letters(arena, (size_t)(column - header->columns)));
        } else if (column->role == COLUMN_WRONG_UNIT) {
            fault_in_file(faults, line, column->name,
                          "found the unit \"%s\", expected %s: convert the figures and the heading",
                          column->unit,
                          column->expected_unit == UNIT_FACTOR
                              ? "a plain factor"
                              : unit_name(column->expected_unit, ENGLISH));
        } else if (column->role == COLUMN_UNKNOWN_GRADE) {
            const char *grade = column->unit;
            fault_in_file(faults, line, column->name, "\"%s\" %s", grade,
                          suggest_grade(arena, registry, grade));
        }
    }
    return faults->list.count == known;
}

bool spec_knows(const TableSpec *spec, const char *text)
{
    Arena arena = {0};
    bool knows = recognise(text, spec, NULL, &arena).role != COLUMN_UNKNOWN;
    for (size_t i = 0; i < spec->field_count; i++)
        knows =
            knows || (spec->fields[i].words != NULL && word_find(spec->fields[i].words, text) >= 0);
    arena_free(&arena);
    return knows;
}
