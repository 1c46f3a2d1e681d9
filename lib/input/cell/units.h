/* The units that headings name, and how each becomes ours. Written units come folded. */
#pragma once

#include "base/memory.h"
#include "base/phrase.h"
#include "model/table_spec.h"

typedef struct {
    double factor;  /* 0 if there is no such conversion */
    bool is_volume; /* the factor gives m³, and the density the rest */
    bool is_hourly; /* the factor gives so much an hour */
} Conversion;

/* Folded, and with no brackets or full stop. */
const char *unit_as_written(Arena *arena, const char *text);
/* Whether it is that very unit, or none. */
bool unit_accepts(Unit unit, const char *written);
Conversion unit_conversion(Unit unit, const char *written);
/* Whether it is any unit at all, ours or not. */
bool is_unit(const char *written);
bool is_minutes(const char *written);
const char *unit_name(Unit unit, Language language);
const char *unit_message(Arena *arena, Unit unit);
/* What the keys of such fields end in. */
const char *unit_suffix(Unit unit);

static inline bool conversion_is_plain(Conversion conversion)
{
    return conversion.factor == 1 && !conversion.is_volume && !conversion.is_hourly;
}
