/* Telling a column by its heading. */
#pragma once

#include "base/message.h"
#include "input/cell/units.h"
#include "model/table_spec.h"

/* A heading taken apart: "HFO, t" and "hfo (t)" are both hfo and t. Both are folded. */
typedef struct {
    const char *whole;
    const char *base;
    const char *unit; /* "" for none */
} Heading;

Heading heading_split(Arena *arena, const char *text);
/* Its factor is 0 if the field cannot be had from that unit. */
Conversion field_conversion(const Field *field, const char *written);
/* Whether the heading names the field, whatever its unit. */
bool field_is_named(const Field *field, const Heading *heading);
/* The grade in fuel_hfo_t, if the field is fuel_t; else NULL. */
const char *field_grade_in_key(const Field *field, const char *key, Arena *arena);
/* As a template has it. */
const char *field_heading(const Field *field, Language language, Arena *arena);
/* The same, for a fault. */
const char *field_message(const Field *field, Arena *arena);
