/* A kind of input table, described once. Its reading, its blank, its storage and what it makes
 * stale all follow from this. */
#pragma once

#include "model/fault.h"
#include "model/finding.h"
#include "model/registry.h"
#include "model/row_header.h"

/* What a field is kept in. */
typedef enum {
    UNIT_ANY,
    UNIT_TONNES,
    UNIT_MILES,
    UNIT_HOURS,
    UNIT_KW,
    UNIT_PERCENT,
    UNIT_KNOTS,
    UNIT_KWH,
    UNIT_FACTOR
} Unit;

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
    Spellings loose_headings; /* taken if no column has one of `headings`; or NULL */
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
    bool is_for_office;     /* and so refused in the inbox, where ships can write */
    bool adds_minutes;      /* from a column beside the hours */
    bool has_amounts;       /* its figures add up over its rows, so a merged one counts once */
    bool is_personal;       /* its cells name people, so no finding quotes them */
    bool needs_first_field; /* a row that leaves it empty asks for nothing, and is passed over */

    /* The rest is for the tables of FILE_KINDS but the log. Their records begin with a RowHeader.
     */
    FileKind kind;
    /* The store's table, with a column for each field by its key, and `parsed`, `line`, `turn` and
     * `at`. A FIELD_TIME has KEY_has_clock too. */
    const char *stored_in;
    /* Sets the header's times, subject and content, and whatever else follows from the fields. A
     * later file's row supersedes those with its subject that it overlaps in time. If the table
     * makes accounts stale, the subject is the ship. */
    void (*complete)(void *record, const Registry *registry);
    /* Given a file's rows by subject and time, leaves out each faulty one, with a fault. */
    void (*check)(RowHeaders *rows, const Registry *registry, Arena *arena, Faults *faults);
    /* Whether a row goes on counting when its file's next version, which has `sent` for its ship,
     * has lost it. NULL if none does. */
    bool (*outlives)(const void *record, const RowHeaders *sent, const ParsedVersion *version);
} TableSpec;

#define TABLE_OF(name, fields, Record) name, fields, COUNT(fields), .record_size = sizeof(Record)
#define TABLE_SPEC(name, fields, Record)                                                           \
    {                                                                                              \
        TABLE_OF(name, fields, Record)                                                             \
    }

/* Of what the record's fields say. */
uint64_t record_hash(const TableSpec *spec, const void *record, const Registry *registry);
/* For a table in the inbox or in office/. NO_SHIP unless its rows are kept by ship. */
size_t record_ship(const TableSpec *spec, const RowHeader *header);
/* Makes `headers` point at each of so many records. */
void record_headers(const TableSpec *spec, void *records, size_t count, RowHeaders *headers);
