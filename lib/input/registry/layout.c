#include "input/registry/layout.h"

#include "base/files.h"
#include "base/text.h"
#include "input/cell/suggest.h"

static const Word USE_WORDS[] = {{NC_("use", "optional"), ""}, {NC_("use", "else"), ""}, {0}};

static const Word CONVENTIONS_WORDS[] = {{"ours", ""}, {"ovd", ""}, {0}};

static const Field LAYOUT_COLUMNS[] = {
    {"field", SPELT("layout column", "field"), offsetof(LayoutRow, field_name), FIELD_NAME,
     .may_be_blank = true},
    {"column", SPELT("layout column", "column"), offsetof(LayoutRow, column), FIELD_TEXT,
     .may_be_blank = true},
    {"when", SPELT("layout column", "when"), offsetof(LayoutRow, when), FIELD_TEXT,
     .optional = true},
    {"value", SPELT("layout column", "value"), offsetof(LayoutRow, value), FIELD_TEXT,
     .optional = true},
    {"use", SPELT("layout column", "use"), offsetof(LayoutRow, use), FIELD_WORD, .optional = true,
     .words = USE_WORDS},
    {"note", SPELT("layout column", "note"), offsetof(LayoutRow, note), FIELD_TEXT,
     .optional = true},
    {"unit", SPELT("layout column", "unit"), offsetof(LayoutRow, unit), FIELD_TEXT,
     .optional = true},
    {"examples", SPELT("layout column", "examples"), offsetof(LayoutRow, examples), FIELD_TEXT,
     .optional = true},
};

const TableSpec LAYOUT_SPEC = TABLE_SPEC("layout", LAYOUT_COLUMNS, LayoutRow);

static const Field OPTIONS[] = {
    {"dates", SPELT("layout option", "dates"), offsetof(Layout, dates), FIELD_WORD,
     .words = DATE_ORDER_WORDS},
    {"header_rows", SPELT("layout option", "header_rows"), offsetof(Layout, header_rows),
     FIELD_WHOLE, .least = 1, .most = 20},
    {"sheet", SPELT("layout option", "sheet"), offsetof(Layout, sheet), .type = FIELD_NAME},
    {"utc_offset", SPELT("layout option", "utc_offset"), offsetof(Layout, utc_offset),
     .type = FIELD_OFFSET},
    {"conventions", "", offsetof(Layout, conventions), FIELD_WORD, .words = CONVENTIONS_WORDS},
};

const TableSpec LAYOUT_OPTIONS = TABLE_SPEC("options", OPTIONS, Layout);

static bool parse_bound(const char *text, double *bound)
{
    return lone_number_parse(text + strspn(text, " "), bound) == PARSED;
}

static bool parse_condition(const char *when, Arena *arena, Condition *condition)
{
    *condition = (Condition){.low = -INFINITY, .high = INFINITY};
    if (when[0] == '<' || when[0] == '>') {
        bool is_strict = when[1] != '=';
        condition->excludes_low = condition->excludes_high = is_strict;
        return parse_bound(when + (is_strict ? 1 : 2),
                           when[0] == '<' ? &condition->high : &condition->low);
    }
    const char *dots = strstr(when, "..");
    if (dots != NULL && (is_digit(when[0]) || when[0] == '-')) {
        size_t length = (size_t)(dots - when);
        return parse_bound(text_trim(arena_slice(arena, when, length), length), &condition->low) &&
               parse_bound(dots + 2, &condition->high) && condition->low <= condition->high;
    }
    condition->pattern = text_fold(arena, when);
    return true;
}

bool condition_holds(const Condition *condition, Cell cell, NumberStyle *numbers)
{
    if (condition->pattern != NULL) {
        Arena arena = {0};
        bool matches = text_matches(condition->pattern, text_fold(&arena, cell.text));
        arena_free(&arena);
        return matches;
    }
    double number = 0;
    if (cell_parse_number(cell, numbers, &number) != PARSED)
        return false;
    return (condition->excludes_low ? number > condition->low : number >= condition->low) &&
           (condition->excludes_high ? number < condition->high : number <= condition->high);
}

/* The grade in fuel_hfo_t, or in "fuel_t: hfo", which may be in Russian; else NULL. */
static const char *grade_in_name(const Field *field, const char *name, Arena *arena)
{
    const char *colon = strchr(name, ':');
    if (colon == NULL || !field->has_grades)
        return field_grade_in_key(field, name, arena);
    Heading head = heading_split(arena, arena_slice(arena, name, (size_t)(colon - name)));
    return field_is_named(field, &head) && head.unit[0] == '\0' ? text_tidy(arena, colon + 1)
                                                                : NULL;
}

const char *layout_grade_field(const Field *field, const char *grade, Arena *arena)
{
    const char *russian = phrase_in(field->headings, RUSSIAN);
    return message_either(
        arena, arena_format(arena, "%.*s%s_t", (int)strlen(field->key) - 1, field->key, grade),
        arena_format(arena, "%.*s: %s", (int)strcspn(russian, "|"), russian, grade));
}

static bool name_field(LayoutRow *row, const TableSpec *log, const TableContext *context)
{
    Heading heading = heading_split(context->arena, row->field_name);
    Texts keys = {0};
    for (row->field = 0; row->field < log->field_count; row->field++) {
        const Field *field = &log->fields[row->field];
        row->grade = grade_in_name(field, heading.whole, context->arena);
        if (row->grade != NULL ||
            (field_is_named(field, &heading) && unit_accepts(field->unit, heading.unit)))
            break;
        LIST_ADD(&keys, field->key);
    }
    if (row->field == log->field_count)
        fault_in_cell(context->faults, row->origin.line, "field", row->field_name, "%s",
                      suggest_among(context->arena,
                                    DEFERRED("is not a column of a log or an option of a layout"),
                                    &keys, row->field_name));
    LIST_FREE(&keys);
    return row->field != log->field_count;
}

static void split_column(LayoutRow *row, Arena *arena)
{
    char *pattern = text_fold(arena, row->column);
    char *hash = strrchr(pattern, '#');
    if (hash != NULL && hash > pattern && hash[-1] != ' ' && hash[1] >= '1' &&
        hash[1 + strspn(hash + 1, "0123456789")] == '\0') {
        row->nth = strtoul(hash + 1, NULL, 10);
        *hash = '\0';
    }
    row->pattern = pattern;
}

static void check_value(const LayoutRow *row, const Field *field, CellReader *cells)
{
    Cell cell = {row->value, CELL_TEXT};
    double number = 0;
    int word = 0;
    if (row->value[0] == '\0' && (row->when[0] != '\0' || row->column[0] == '\0'))
        cell_missing(cells, row->when[0] != '\0' ? "value" : "column",
                     row->when[0] != '\0'
                         ? DEFERRED("what the field gets when the rule holds")
                         : DEFERRED("a heading here, or a constant under \"value\""));
    else if (row->value[0] != '\0' && row->when[0] == '\0' && row->column[0] != '\0')
        cell_missing(cells, "when",
                     DEFERRED("a condition, since the row has both a column and a value"));
    else if (row->value[0] != '\0' && field->type == FIELD_WORD)
        cell_word(cells, cell, "value", field->words, &word);
    else if (row->value[0] != '\0' && field->type == FIELD_NUMBER)
        cell_number(cells, cell, "value", field, &number);
}

static bool take_option(Layout *layout, const LayoutRow *row, CellReader *cells)
{
    Heading heading = heading_split(cells->arena, row->field_name);
    for (const Field *option = OPTIONS; option < OPTIONS + COUNT(OPTIONS); option++) {
        /* With a column and no value of its own, utc_offset is the field of that name. */
        if (field_is_named(option, &heading) &&
            !(option->type == FIELD_OFFSET && row->column[0] != '\0' && row->value[0] == '\0')) {
            cell_into_record(cells, (Cell){row->value, CELL_TEXT}, "value", option, layout);
            layout->has_offset |= option->type == FIELD_OFFSET;
            return true;
        }
    }
    return false;
}

/* Whether the rule's column is also read as it stands, where no rule holds. */
static bool has_plain_column(const Layout *layout, const LayoutRow *rule)
{
    EACH (row, &layout->rows)
        if (row->when[0] == '\0' && text_is(row->field_name, rule->field_name) &&
            text_is(row->column, rule->column))
            return true;
    return false;
}

/* False for a row that feeds no field. */
static bool take_row(Layout *layout, LayoutRow *row, const TableSpec *log,
                     const TableContext *context, CellReader *cells)
{
    if (row->field_name[0] == '\0') /* as a draft lists the columns that it could not place */
        return false;
    cells->line = row->origin.line;
    if (take_option(layout, row, cells) || !name_field(row, log, context))
        return false;
    /* A draft leaves the meaning of a ship's word to be filled in. Till then its rows are refused.
     */
    if (row->when[0] != '\0' && row->value[0] == '\0' && log->fields[row->field].words != NULL &&
        has_plain_column(layout, row))
        return false;
    split_column(row, context->arena);
    check_value(row, &log->fields[row->field], cells);
    if (row->when[0] != '\0' && row->column[0] == '\0')
        cell_missing(cells, "column", DEFERRED("the column that the rule looks at"));
    if (row->when[0] != '\0' && !parse_condition(row->when, context->arena, &row->condition))
        fault_in_cell(context->faults, cells->line, "when", row->when,
                      "is not a condition, expected a pattern, or one like <60, >=12 or 1..60");
    return true;
}

static const char *name_in_path(Arena *arena, const char *path)
{
    const char *name = path_name(path);
    const char *dot = strrchr(name, '.');
    return arena_slice(arena, name, dot == NULL ? strlen(name) : (size_t)(dot - name));
}

void layout_read(const InputFile *file, const TableSpec *log, const TableContext *context,
                 Layouts *layouts)
{
    Layout layout = {.name = name_in_path(context->arena, file->path),
                     .dates = DATES_UNSTATED,
                     .header_rows = 1,
                     .sheet = ""};
    TABLE_READ(file, &LAYOUT_SPEC, context, &layout.rows);
    CellReader cells = {.faults = context->faults,
                        .registry = context->registry,
                        .arena = context->arena,
                        .numbers = {.decimal = '.'}};
    LIST_KEEP(&layout.rows, row, take_row(&layout, row, log, context, &cells));
    cell_reader_free(&cells);
    LIST_ADD(layouts, layout);
}

const Layout *layout_named(const Layouts *layouts, const char *name)
{
    Arena arena = {0};
    const char *stem = name_in_path(&arena, name);
    const Layout *found = NULL;
    EACH (layout, layouts)
        if (text_is(layout->name, name) || (found == NULL && text_is(layout->name, stem)))
            found = layout;
    arena_free(&arena);
    return found;
}
