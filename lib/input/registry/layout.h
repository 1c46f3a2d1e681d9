/* A layout: how to read the logs that another system writes. See docs/layouts.md. */
#pragma once

#include "input/table/table.h"

typedef enum {
    USE_OPTIONAL, /* the file need not have the column */
    USE_ELSE,     /* nor this one, which counts only where the field's others are empty */
    USE_REQUIRED,
} ColumnUse;

/* The unit of hours that are written as 23.30 for 23 h 30 min. */
#define MINUTES_AFTER_POINT "h.mm"

typedef enum { CONVENTIONS_OURS, CONVENTIONS_OVD } Conventions;

/* A pattern, or else a range of numbers. */
typedef struct {
    const char *pattern;
    double low;
    double high;
    bool excludes_low;
    bool excludes_high;
} Condition;

typedef struct {
    Origin origin;
    const char *field_name;
    const char *column; /* "" for a constant */
    const char *when;   /* "" unless it is a rule */
    const char *value;
    ColumnUse use;
    const char *note;
    const char *unit;     /* "" to go by the heading */
    const char *examples; /* for people, as the note is */
    /* From the above. */
    size_t field;      /* of the log's spec */
    const char *grade; /* of fuel_GRADE_t, else NULL */
    const char *pattern;
    size_t nth; /* of Name#2; 0 for every match */
    Condition condition;
} LayoutRow;

typedef struct {
    const char *name; /* its file's, with no folder or ending */
    LIST(LayoutRow) rows;
    DateOrder dates;
    int header_rows;
    const char *sheet;
    Time utc_offset;
    bool has_offset;
    Conventions conventions;
} Layout;

typedef LIST(Layout) Layouts;

extern const TableSpec LAYOUT_SPEC;
extern const TableSpec LAYOUT_OPTIONS;

/* What a layout calls the field for one grade, as a deferred message: fuel_hfo_t. */
const char *layout_grade_field(const Field *field, const char *grade, Arena *arena);
/* `log` describes the fields that a layout may feed. */
void layout_read(const InputFile *file, const TableSpec *log, const TableContext *context,
                 Layouts *layouts);
/* By its name, or the path of its file. NULL if there is none. */
const Layout *layout_named(const Layouts *layouts, const char *name);
bool condition_holds(const Condition *condition, Cell cell, NumberStyle *numbers);
