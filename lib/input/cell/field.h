/* A column of an input table, described once for its heading, its cells and its template. */
#pragma once

#include "base/calendar.h"
#include "base/message.h"
#include "input/cell/units.h"
#include "model/names.h"

typedef enum {
    FIELD_NUMBER, /* double; EMPTY if left out */
    FIELD_WHOLE,  /* int */
    FIELD_NAME,   /* const char *, tidied */
    FIELD_TEXT,   /* const char *, as typed */
    FIELD_WORD,   /* an enum; one past its words if left out */
    FIELD_SHIP,   /* size_t, an index into the registry; NOT_FOUND if left out */
    FIELD_TIME,   /* WrittenTime; a log's reader takes its own */
    FIELD_DAY,    /* Time, the start of a day; the last there can be if left out */
    FIELD_MONTH,  /* Month */
    FIELD_FROM,   /* Month: a month, or a year's first; ALWAYS if left out */
    FIELD_UNTIL,  /* Month: a month, or a year's last; FOR_EVER if left out */
    FIELD_PERIOD, /* Period */
    FIELD_OFFSET, /* Time, ahead of UTC */
    FIELD_ZONES,  /* Zones */
} FieldType;

/* On the workspace's clock. Zeroed if it is left out. */
typedef struct {
    bool is_given;
    bool has_clock;
    Time time;
} WrittenTime;

typedef enum { NOT_NEGATIVE, POSITIVE, ANY_SIGN } Sign;

/* For the blank forms and the manual. */
typedef struct {
    Phrase text;
    Phrase example; /* if there is none, the first of its list */
} Hint;

typedef struct {
    const char *key;
    Spellings headings; /* the first of each language is the one that templates use */
    size_t offset;      /* in the table's record */
    FieldType type;
    Unit unit;
    bool optional;
    bool may_be_blank;   /* the column must be there, but not its every cell */
    bool has_grades;     /* NAME_t may also come as NAME_GRADE_t, a column for each grade */
    bool may_be_rate;    /* so much a day or an hour */
    bool is_money;       /* so the workspace's currency may stand beside it */
    bool is_for_layouts; /* no heading names it */
    Sign sign;
    double least;              /* 0 for no limit but the sign's */
    double most;               /* 0 for no limit */
    const char *stands_in_for; /* the key of a required field; or NULL */
    const Word *words;
    const char *unit_advice; /* for a number out of range, where the likely slip is its unit */
    Hint hint;
} Field;

/* What has to be worked out again when a table changes. Each takes in those before it. */
typedef enum {
    STALE_NOTHING,
    STALE_PAY,      /* which is never stored */
    STALE_ACCOUNTS, /* of the ships that it concerns, from their earliest month that it can affect
                     */
    STALE_READING,  /* of every kept file */
} Staleness;

typedef struct {
    const char *name;
    const Field *fields;
    size_t field_count;
    size_t record_size;
    Phrase purpose; /* as a sentence */
    Staleness makes_stale;
    bool adds_minutes;      /* from a column beside the hours */
    bool has_amounts;       /* its figures add up over its rows, so a merged one counts once */
    bool is_personal;       /* its cells name people, so no finding quotes them */
    bool needs_first_field; /* a row that leaves it empty asks for nothing, and is passed over */
} TableSpec;

#define TABLE_OF(name, fields, Record) name, fields, COUNT(fields), .record_size = sizeof(Record)
#define TABLE_SPEC(name, fields, Record)                                                           \
    {                                                                                              \
        TABLE_OF(name, fields, Record)                                                             \
    }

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
