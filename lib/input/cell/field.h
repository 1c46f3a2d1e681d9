/* A column of an input table, described once for its heading, its cells and its template. */
#pragma once

#include "base/memory.h"
#include "model/names.h"

typedef enum {
    FIELD_NUMBER, /* double; EMPTY if left out */
    FIELD_WHOLE,  /* int */
    FIELD_NAME,   /* const char *, tidied */
    FIELD_TEXT,   /* const char *, as typed */
    FIELD_WORD,   /* an enum; one past its words if left out */
    FIELD_SHIP,   /* size_t, an index into the registry; NOT_FOUND if left out */
    FIELD_TIME,   /* a log's, which its reader takes itself */
    FIELD_MONTH,  /* Month */
    FIELD_FROM,   /* Month: a month, or a year's first; ALWAYS if left out */
    FIELD_UNTIL,  /* Month: a month, or a year's last; FOR_EVER if left out */
    FIELD_PERIOD, /* Period */
    FIELD_OFFSET, /* Time, ahead of UTC */
    FIELD_ZONES,  /* Zones */
} FieldType;

/* The unit that a heading may name. Any other is a fault: kilograms must not pass for tonnes. */
typedef enum {
    UNIT_ANY,
    UNIT_TONNES,
    UNIT_MILES,
    UNIT_HOURS,
    UNIT_KW,
    UNIT_PERCENT,
    UNIT_KNOTS,
    UNIT_FACTOR
} Unit;

typedef enum { NOT_NEGATIVE, POSITIVE, ANY_SIGN } Sign;

typedef struct {
    const char *key;
    Spellings headings; /* the first of each language is the one that templates use */
    size_t offset;      /* in the table's record */
    FieldType type;
    Unit unit;
    bool optional;
    bool may_be_blank; /* the column must be there, but not its every cell */
    bool has_grades;   /* NAME_t may also come as NAME_GRADE_t, a column for each grade */
    Sign sign;
    double least; /* 0 for no limit but the sign's */
    double most;  /* 0 for no limit */
    const Word *words;
    const char *hint; /* for a number out of range, where the likely slip is its unit; or NULL */
} Field;

typedef struct {
    const char *name;
    const Field *fields;
    size_t field_count;
    size_t record_size;
} TableSpec;

#define TABLE_SPEC(name, fields, Record)                                                           \
    {                                                                                              \
        name, fields, COUNT(fields), sizeof(Record)                                                \
    }

/* A heading taken apart: "HFO, t" and "hfo (t)" are both hfo and t. Both are folded. */
typedef struct {
    const char *whole;
    const char *base;
    const char *unit; /* "" for none */
} Heading;

Heading heading_split(Arena *arena, const char *text);
bool unit_accepts(Unit unit, const char *written);
/* Whether it is any unit at all, ours or not. */
bool is_unit(const char *folded);
const char *unit_name(Unit unit, Language language);
/* Whether the heading names the field, whatever its unit. */
bool field_is_named(const Field *field, const Heading *heading);
/* The grade in fuel_hfo_t, if the field is fuel_t; else NULL. */
const char *field_grade_in_key(const Field *field, const char *key, Arena *arena);
/* As a template has it. */
const char *field_heading(const Field *field, Language language, Arena *arena);
