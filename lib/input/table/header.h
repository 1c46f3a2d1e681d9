/* Finding a table's header among a page's first rows, and reading it across those rows. */
#pragma once

#include "input/table/column_role.h"
#include "input/table/source.h"

typedef struct {
    const TableSpec *spec;
    const PageTop *top;
    size_t first_row; /* of `top` */
    size_t row_count; /* 0 if no header was found */
    HeaderColumn *columns;
    size_t width;
    size_t recognised;
    bool is_complete; /* no required column is lacking */
} TableHeader;

/* The likeliest header for the table. With a `registry`, grades' names are headings too. */
TableHeader header_find(const PageTop *top, const TableSpec *spec, const Registry *registry,
                        Arena *arena);
/* Just these rows, with their names joined and nothing recognised. */
TableHeader header_from_rows(const PageTop *top, size_t first_row, size_t row_count, Arena *arena);
/* Gives roles to the columns of such a header. */
void header_recognise(TableHeader *header, const TableSpec *spec, const Registry *registry,
                      Arena *arena);

/* The unit of a column that a layout reads: from a row of units, or else a known one that ends its
 * heading; "" if there is none. */
const char *header_unit_of(const TableHeader *header, size_t column, const Field *field,
                           Arena *arena);
/* How many of the row's cells are headings of the table or of this header. */
size_t header_count_headings(const TableHeader *header, const Row *row, const Registry *registry);
/* NOT_FOUND if the header lacks the field. */
size_t header_column_of(const TableHeader *header, size_t field);
int header_line(const TableHeader *header);
int header_last_line(const TableHeader *header);
/* Adds a fault for each column in a wrong unit, of an unknown grade, or given twice. */
bool header_check_columns(const TableHeader *header, const Registry *registry, Faults *faults);
