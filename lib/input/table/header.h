/* Finding a table's header among a page's first rows, and what each of its columns is. */
#pragma once

#include "input/cell/field.h"
#include "input/table/source.h"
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
} HeaderColumn;

typedef struct {
    const TableSpec *spec;
    const PageTop *top;
    size_t first_row; /* of `top` */
    size_t row_count; /* 0 if no header was found */
    HeaderColumn *columns;
    size_t width;
    size_t recognised;
    bool is_complete; /* no required column is lacking */
} Header;

/* The likeliest header for the table. With a `registry`, grades' names are headings too. */
Header header_find(const PageTop *top, const TableSpec *spec, const Registry *registry,
                   Arena *arena);
/* Just these rows, with their names joined and nothing recognised. */
Header header_from_rows(const PageTop *top, size_t first_row, size_t row_count, Arena *arena);
/* Gives roles to the columns of such a header. */
void header_recognise(Header *header, const TableSpec *spec, const Registry *registry,
                      Arena *arena);

/* NOT_FOUND if the header lacks the field. */
size_t header_column_of(const Header *header, size_t field);
int header_line(const Header *header);
int header_last_line(const Header *header);
/* Adds a fault for each column in a wrong unit, of an unknown grade, or given twice. */
bool header_check_columns(const Header *header, const Registry *registry, Faults *faults);
/* Whether the text is a heading or a word of the table. */
bool spec_knows(const TableSpec *spec, const char *text);
