#include "input/cell/field.h"

#include "base/text.h"

Heading heading_split(Arena *arena, const char *text)
{
    char *base = text_fold(arena, text);
    size_t length = strlen(base);
    while (length > 0 && strchr(":* ", base[length - 1]) != NULL)
        base[--length] = '\0';
    Heading heading = {arena_text(arena, base), base, ""};
    size_t split = strcspn(base, ",([");
    if (split == 0 || split == length)
        return heading;
    while (strchr(")]. ", base[length - 1]) != NULL && length > split + 1)
        length--;
    heading.unit = text_trim(base + split + 1, length - split - 1);
    heading.base = text_trim(base, split);
    return heading;
}

/* "power kw" is power_kw, and so is "power" with a unit. */
static bool spells_key(const Field *field, const Heading *heading)
{
    const char *key = field->key;
    for (const char *at = heading->base; *at != '\0'; at++, key++)
        if (*key != (*at == ' ' || *at == '-' ? '_' : *at))
            return false;
    return *key == '\0' ||
           (heading->unit[0] != '\0' && *key == '_' && text_is(key + 1, unit_suffix(field->unit)));
}

bool field_is_named(const Field *field, const Heading *heading)
{
    return heading->base[0] != '\0' &&
           (spells_key(field, heading) || spelt_among(heading->base, field->headings));
}

const char *field_heading(const Field *field, Language language, Arena *arena)
{
    const char *headings = phrase_in(field->headings, language);
    if (language == ENGLISH || headings[0] == '\0')
        return field->key;
    const char *unit = unit_name(field->unit, language);
    bool shows_unit = unit[0] != '\0' && field->unit != UNIT_MILES;
    return arena_format(arena, "%.*s%s%s", (int)strcspn(headings, "|"), headings,
                        shows_unit ? ", " : "", shows_unit ? unit : "");
}

const char *field_grade_in_key(const Field *field, const char *key, Arena *arena)
{
    size_t stem = strlen(field->key) - 1;
    size_t length = strlen(key);
    return field->has_grades && length > stem + 2 && strncmp(key, field->key, stem) == 0 &&
                   text_ends(key, "_t")
               ? arena_slice(arena, key + stem, length - stem - 2)
               : NULL;
}

Conversion field_conversion(const Field *field, const char *written)
{
    Conversion conversion = unit_conversion(field->unit, written);
    bool is_possible = (!conversion.is_volume || field->has_grades) &&
                       (!conversion.is_hourly || field->may_be_rate);
    return is_possible ? conversion : (Conversion){0};
}

const char *field_message(const Field *field, Arena *arena)
{
    return message_either(arena, field->key, field_heading(field, RUSSIAN, arena));
}
