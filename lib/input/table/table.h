/* Any table but a log: a row is a record, filled in as its TableSpec describes. */
#pragma once

#include "input/table/body.h"

/* A file's bytes, with the name to give in faults. */
typedef struct {
    const char *path;
    Spill *bytes;
    StruckRule struck_rule;
} InputFile;

typedef struct {
    const Registry *registry; /* for ships' names and the order of dates */
    Arena *arena;             /* for the records' texts, and the findings' */
    Faults *faults;
    Findings *findings;
    Error *error;
    bool *has_columns; /* if given, table_read says which of the fields the header has */
} TableContext;

/* `items` are the spec's records, and belong to the caller. */
typedef struct {
    void *items;
    size_t count;
    size_t capacity;
    LIST(int) lines;
} Records;

/* For all the tables of one file; it must be freed. */
CellReader table_cell_reader(const TableContext *context);
/* Adds the rows under a header that is already found. */
NextHeader table_read_body(Source *source, const TableHeader *header, const TableContext *context,
                           CellReader *cells, Records *records);
/* A finding, unless the column is in our own unit. */
void table_note_conversion(const TableContext *context, const TableHeader *header, size_t column,
                           const char *unit, Conversion conversion);
/* A file that should hold just this table, whose records each begin with an Origin. Moves them
 * into `list`, an empty LIST of such records. */
#define TABLE_READ(file, spec, context, list)                                                      \
    ((list)->items = table_read(file, spec, context, &(list)->count),                              \
     (list)->capacity = (list)->count)
void *table_read(const InputFile *file, const TableSpec *spec, const TableContext *context,
                 size_t *count);

/* Adds a fault, and returns true, if the page has the headings down its first column. */
bool table_report_sideways(const PageTop *top, const TableSpec *spec, Faults *faults);
/* Names each required column that the header lacks. */
void table_report_missing(const TableHeader *header, Faults *faults);
/* Whether the text is a ship, a grade or a series. */
bool registry_knows(const Registry *registry, const char *text);
