/* What the text of one heading says that its column is. */
#pragma once

#include "input/cell/field.h"
#include "model/registry.h"

typedef enum {
    COLUMN_UNKNOWN,
    COLUMN_FIELD,
    COLUMN_GRADE,         /* a field that has grades, for one of them */
    COLUMN_WRONG_UNIT,    /* a field or a grade in a unit that we do not take */
    COLUMN_UNKNOWN_GRADE, /* fuel_…, of no grade of ours */
} ColumnRole;

typedef struct {
    const char *name; /* as written; the rows of a tall header are joined with spaces */
    const char *unit; /* folded; for an unknown grade, its name */
    ColumnRole role;
    size_t index; /* of the field */
    size_t grade; /* of a COLUMN_GRADE */
    Unit expected_unit;
    const char *wide_name; /* the same with the headings that are merged across it */
    bool is_loose; /* by a loose heading, without its stops, or with its end taken for a unit */
} HeaderColumn;

/* With a `registry`, grades' names are headings too. */
HeaderColumn column_recognise(const char *text, const TableSpec *spec, const Registry *registry,
                              Arena *arena);
bool spec_names_column(const TableSpec *spec, const char *text);
/* Whether the text is a heading or a word of the table. */
bool spec_knows(const TableSpec *spec, const char *text);
