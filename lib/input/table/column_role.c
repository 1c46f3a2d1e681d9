#include "input/table/column_role.h"

#include "base/text.h"
#include "input/cell/sense.h"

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

/* `name` is what the heading has beside a field's own word, or NULL. */
static size_t grade_in(const Heading *heading, const char *name, bool is_burnt,
                       const Registry *registry)
{
    if (!is_burnt)
        return name != NULL ? grade_in_any_case(registry, name) : NOT_FOUND;
    return registry_find_grade(
        registry, name != NULL && text_starts(heading->base, "fuel") ? name : heading->base);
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
        size_t grade = whole != NOT_FOUND ? whole : grade_in(heading, name, is_burnt, registry);
        if (grade != NOT_FOUND &&
            (whole != NOT_FOUND || field_conversion(field, heading->unit).factor != 0))
            *column = (HeaderColumn){column->name, whole != NOT_FOUND ? "" : column->unit,
                                     COLUMN_GRADE, i,
                                     grade,        field->unit};
        else if (grade != NOT_FOUND && is_burnt)
            *column = (HeaderColumn){column->name, column->unit, COLUMN_WRONG_UNIT,
                                     NOT_FOUND,    grade,        field->unit};
        else if (is_burnt && text_starts(heading->base, "fuel_"))
            *column = (HeaderColumn){column->name, name, COLUMN_UNKNOWN_GRADE, .index = NOT_FOUND};
        is_burnt = false;
    }
}

static HeaderColumn recognise_as_written(const char *text, const TableSpec *spec,
                                         const Registry *registry, Arena *arena)
{
    HeaderColumn column = {.name = text, .unit = ""};
    if (text[0] == '\0' || (is_digit(text[0]) && text[strspn(text, "0123456789.,:- ")] == '\0'))
        return column;
    Heading heading = heading_split(arena, text);
    const char *last_word = strrchr(heading.base, '_');
    if (heading.unit[0] == '\0' && last_word != NULL && !text_is(last_word, "_t") &&
        text_starts(heading.base, "fuel_") && is_unit(last_word + 1) &&
        (registry == NULL || registry_find_grade(registry, heading.base + strlen("fuel_")) ==
                                 NOT_FOUND)) /* fuel_hfo_kg */
        heading = (Heading){heading.whole,
                            arena_slice(arena, heading.base, (size_t)(last_word - heading.base)),
                            last_word + 1};
    column.unit = heading.unit;
    for (size_t i = 0; i < spec->field_count && column.role != COLUMN_FIELD; i++) {
        const Field *field = &spec->fields[i];
        bool unit_fits = field_conversion(field, heading.unit).factor != 0;
        if (!field->is_for_layouts && field_is_named(field, &heading) &&
            (unit_fits || column.role == COLUMN_UNKNOWN)) {
            column.role = unit_fits ? COLUMN_FIELD : COLUMN_WRONG_UNIT;
            column.index = i;
            column.expected_unit = field->unit;
        }
    }
    if (column.role == COLUMN_UNKNOWN && registry != NULL)
        recognise_grade(&column, &heading, spec, registry, arena);
    return column;
}

static const char *without_stops(const char *text, Arena *arena)
{
    Buffer bare = {0};
    for (const char *at = text; *at != '\0'; at++)
        if (*at != '.' && !(*at == ' ' && at > text && at[-1] == '.'))
            buffer_add_char(&bare, *at);
    return buffer_finish(&bare, arena);
}

/* Tries "power hp" as "power, hp". A grade that was found among other words must not lose its
 * unit, even one that we do not take. */
HeaderColumn column_recognise(const char *text, const TableSpec *spec, const Registry *registry,
                              Arena *arena)
{
    HeaderColumn column = recognise_as_written(text, spec, registry, arena);
    bool is_known = column.role != COLUMN_UNKNOWN;
    if (is_digit(text[0]) || (is_known && (column.role != COLUMN_GRADE || column.unit[0] != '\0')))
        return column;
    HeaderColumn loose = {.role = COLUMN_UNKNOWN};
    for (const char *space = strchr(text, ' '); space != NULL && loose.role == COLUMN_UNKNOWN;
         space = strchr(space + 1, ' ')) {
        if (!is_unit(unit_as_written(arena, space + 1)))
            continue;
        loose =
            recognise_as_written(arena_format(arena, "%.*s,%s", (int)(space - text), text, space),
                                 spec, registry, arena);
        if (loose.expected_unit == UNIT_ANY ||
            (is_known ? loose.grade != column.grade : loose.role == COLUMN_WRONG_UNIT))
            loose.role = COLUMN_UNKNOWN;
    }
    if (!is_known && loose.role == COLUMN_UNKNOWN && strchr(text, '.') != NULL)
        loose = recognise_as_written(without_stops(text, arena), spec, registry, arena);
    for (size_t i = 0; i < spec->field_count && !is_known; i++)
        if (spec->fields[i].loose_headings != NULL &&
            spelt_among(text_fold(arena, text), spec->fields[i].loose_headings))
            loose = (HeaderColumn){.role = COLUMN_FIELD, .index = i, .unit = ""};
    loose.name = text;
    loose.is_loose = !is_known;
    return loose.role == COLUMN_UNKNOWN ? column : loose;
}

bool spec_names_column(const TableSpec *spec, const char *text)
{
    Arena arena = {0};
    bool names = column_recognise(text, spec, NULL, &arena).role != COLUMN_UNKNOWN;
    arena_free(&arena);
    return names;
}

bool spec_knows(const TableSpec *spec, const char *text)
{
    bool knows = spec_names_column(spec, text);
    for (size_t i = 0; i < spec->field_count; i++)
        knows =
            knows || (spec->fields[i].words != NULL && word_find(spec->fields[i].words, text) >= 0);
    return knows;
}
