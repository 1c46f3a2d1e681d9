#include "input/cell/units.h"

#include "base/message.h"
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
    [UNIT_KWH] = {"kWh", "kwh", SPELT("unit also", "kwh|kw·h|kw h")},
    [UNIT_FACTOR] = {"", "", SPELT("unit also", "-")},
};

static const struct {
    Unit unit;
    Spellings spellings;
    Conversion conversion;
} CONVERSIONS[] = {
    {UNIT_TONNES, SPELT("unit also", "kg|kgs"), {.factor = 1e-3}},
    {UNIT_TONNES, SPELT("unit also", "m3|m³|cbm|cub.m"), {.factor = 1, .is_volume = true}},
    {UNIT_TONNES,
     SPELT("unit also", "l|ltr|ltrs|lit|litre|litres|liter|liters"),
     {.factor = 1e-3, .is_volume = true}},
    {UNIT_MILES, SPELT("unit also", "km"), {.factor = 1 / 1.852}},
    {UNIT_HOURS, SPELT("unit also", "min|mins|minute|minutes"), {.factor = 1.0 / 60}},
    {UNIT_HOURS, SPELT("unit also", "days|day"), {.factor = 24}},
    {UNIT_KW, SPELT("unit also", "hp|bhp|ps"), {.factor = 0.73549875}}, /* metric */
    {UNIT_KW, SPELT("unit also", "mw"), {.factor = 1000}},
    {UNIT_KNOTS, SPELT("unit also", "km/h|kmh|kph"), {.factor = 1 / 1.852}},
    {UNIT_PERCENT, SPELT("unit also", "fraction|share"), {.factor = 100}},
};

/* Known, so that they are refused wherever they stand. */
#define FOREIGN_UNITS                                                                              \
    SPELT("unit also",                                                                             \
          "g|utc|gmt|lt|m|rpm|kg/kwh|g/"                                                           \
          "kwh|gal|gals|gallons|usg|bbl|barrels|lb|lbs|ft3|st|sm|sec|m/s|mph|$|€|usd|rub")

bool unit_accepts(Unit unit, const char *written)
{
    return unit == UNIT_ANY || written[0] == '\0' || spelt_among(written, UNITS[unit].spellings);
}

static Conversion of_amount(Unit unit, const char *written)
{
    if (unit_accepts(unit, written))
        return (Conversion){.factor = 1};
    for (size_t i = 0; i < COUNT(CONVERSIONS); i++)
        if (CONVERSIONS[i].unit == unit && spelt_among(written, CONVERSIONS[i].spellings))
            return CONVERSIONS[i].conversion;
    return (Conversion){0};
}

/* t/day, or "kg per hour". */
static Conversion of_rate(const char *written)
{
    const char *word = spellings_for(SPELT("for a slash", " per "), written);
    const char *slash = strchr(written, '/') != NULL ? strchr(written, '/') : strstr(written, word);
    if (slash == NULL || slash == written)
        return text_among(written, "mtpd|tpd") ? (Conversion){1.0 / 24, .is_hourly = true}
                                               : (Conversion){0};
    Arena arena = {0};
    size_t length = (size_t)(slash - written);
    Conversion conversion =
        of_amount(UNIT_TONNES, text_trim(arena_slice(&arena, written, length), length));
    arena_free(&arena);
    const char *time = slash + (*slash == '/' ? 1 : strlen(word));
    time += strspn(time, " ");
    conversion.factor *= spelt_among(time, SPELT("after a slash", "day|d|24h|24 h|24hrs"))
                             ? 1.0 / 24
                             : spelt_among(time, SPELT("after a slash", "h|hr|hour"));
    conversion.is_hourly = true;
    return conversion;
}

Conversion unit_conversion(Unit unit, const char *written)
{
    Conversion conversion = of_amount(unit, written);
    return conversion.factor == 0 && unit == UNIT_TONNES ? of_rate(written) : conversion;
}

bool is_unit(const char *written)
{
    for (Unit unit = UNIT_TONNES; unit < UNIT_FACTOR && written[0] != '\0'; unit++)
        if (unit_conversion(unit, written).factor != 0)
            return true;
    return spelt_among(written, FOREIGN_UNITS);
}

bool is_minutes(const char *written)
{
    return of_amount(UNIT_HOURS, written).factor == 1.0 / 60;
}

const char *unit_name(Unit unit, Language language)
{
    return phrase_in(UNITS[unit].name, language);
}

const char *unit_message(Arena *arena, Unit unit)
{
    return message_either(arena, unit_name(unit, ENGLISH), unit_name(unit, RUSSIAN));
}

const char *unit_suffix(Unit unit)
{
    return UNITS[unit].suffix;
}

const char *unit_as_written(Arena *arena, const char *text)
{
    char *folded = text_fold(arena, text + strspn(text, "(["));
    size_t length = strlen(folded);
    while (length > 0 && strchr(")].", folded[length - 1]) != NULL)
        folded[--length] = '\0';
    return folded;
}
