#include "input/cell/field.h"

#include "base/text.h"

static const struct {
    Phrase name;
    const char *suffix; /* that keys have */
    const char *spellings;
} UNITS[] = {
    [UNIT_ANY] = {{"", ""}, "", ""},
    [UNIT_TONNES] = {{"t", "т"},
                     "t",
                     "t|mt|tonnes|tons|ton|tonne|т|тн|тонн|тонны|т у.т|т.у.т|тут|т усл. топлива"},
    [UNIT_MILES] = {{"miles", "миль"}, "miles", "nm|nmi|n.m|miles|миль|мили|м.м|мор. миль"},
    [UNIT_HOURS] = {{"h", "ч"}, "h", "h|hr|hrs|hours|h:mm|hh:mm|ч|час|часы|часов|ч:мм|чч:мм"},
    [UNIT_KW] = {{"kW", "кВт"}, "kw", "kw|квт"},
    [UNIT_PERCENT] = {{"%", "%"}, "pct", "%|pct|percent|% mcr|проц"},
    [UNIT_KNOTS] = {{"kn", "уз"}, "kn", "kn|kt|kts|knots|уз|узлы|узлов"},
    [UNIT_FACTOR] = {{"", ""}, "", "доля|-"},
};

static const char FOREIGN_UNITS[] = "kg|кг|g|г|l|л|m3|м3|m³|м³|km|км|hp|bhp|л.с|лс|mw|мвт|min|мин|"
                                    "days|сут|utc|gmt|мск|lt|m|м|rpm|об/мин|kwh|kg/h|кг/ч|kg/kwh|g/"
                                    "kwh|кг/квт·ч|г/квт·ч|$|€|₽|usd|rub|руб";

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
    return unit == UNIT_ANY || written[0] == '\0' || text_among(written, UNITS[unit].spellings);
}

bool is_unit(const char *folded)
{
    for (Unit unit = UNIT_TONNES; unit < UNIT_FACTOR; unit++)
        if (text_among(folded, UNITS[unit].spellings))
            return true;
    return text_among(folded, FOREIGN_UNITS);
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
           (spells_key(field, heading) || text_among(heading->base, field->headings));
}

const char *field_heading(const Field *field, Language language, Arena *arena)
{
    if (language == ENGLISH || field->headings[0] == '\0')
        return field->key;
    const char *unit = unit_name(field->unit, language);
    bool shows_unit = unit[0] != '\0' && field->unit != UNIT_MILES;
    return arena_format(arena, "%.*s%s%s", (int)strcspn(field->headings, "|"), field->headings,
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
