#include "input/cell/field.h"

#include "base/text.h"

static const struct {
    Phrase name;
    const char *suffix; /* that keys have */
    const char *spellings;
} UNITS[] = {
    [UNIT_ANY] = {"", "", ""},
    [UNIT_TONNES] = {NC_("unit", "t"), "t", SPELT("unit also", "t|mt|tonnes|tons|ton|tonne")},
    [UNIT_MILES] = {NC_("unit", "miles"), "miles", SPELT("unit also", "nm|nmi|n.m|miles")},
    [UNIT_HOURS] = {NC_("unit", "h"), "h", SPELT("unit also", "h|hr|hrs|hours|h:mm|hh:mm")},
    [UNIT_KW] = {NC_("unit", "kW"), "kw", SPELT("unit also", "kw")},
    [UNIT_PERCENT] = {"%", "pct", SPELT("unit also", "%|pct|percent|% mcr")},
    [UNIT_KNOTS] = {NC_("unit", "kn"), "kn", SPELT("unit also", "kn|kt|kts|knots")},
    [UNIT_FACTOR] = {"", "", SPELT("unit also", "-")},
};

static const char FOREIGN_UNITS[] = SPELT(
    "unit also",
    "kg|g|l|m3|m³|km|hp|bhp|mw|min|days|utc|gmt|lt|m|rpm|kwh|kg/h|kg/kwh|g/kwh|$|€|₽|usd|rub");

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

bool unit_accepts(Unit unit, const char *written)
{
    return unit == UNIT_ANY || written[0] == '\0' || spelt_among(written, UNITS[unit].spellings);
}

bool is_unit(const char *folded)
{
    for (Unit unit = UNIT_TONNES; unit < UNIT_FACTOR; unit++)
        if (spelt_among(folded, UNITS[unit].spellings))
            return true;
    return spelt_among(folded, FOREIGN_UNITS);
}

const char *unit_name(Unit unit, Language language)
{
    return phrase_in(UNITS[unit].name, language);
}

/* "power kw" is power_kw, and so is "power" with a unit. */
static bool spells_key(const Field *field, const Heading *heading)
{
    const char *key = field->key;
    for (const char *at = heading->base; *at != '\0'; at++, key++)
        if (*key != (*at == ' ' || *at == '-' ? '_' : *at))
            return false;
    return *key == '\0' ||
           (heading->unit[0] != '\0' && *key == '_' && text_is(key + 1, UNITS[field->unit].suffix));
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
