/* Any table but a log: a row is a record, filled in as its TableSpec describes. */
#pragma once

#include "input/table/body.h"

/* A file's bytes, with the name to give in faults. */
typedef struct {
    const char *path;
    Spill *bytes;
} InputFile;

typedef struct {
    const Registry *registry; /* for ships' names and the order of dates */
    Arena *arena;             /* for the records' texts, and the findings' */
    Faults *faults;
    Findings *findings;
    Error *error;
} TableContext;

/* `items` are the spec's records, and belong to the caller. */
typedef struct {
    void *items;
    size_t count;
    size_t capacity;
    LIST(int) lines;
} Records;

/* The rows under a header that is already found. */
void table_read_body(Source *source, const Header *header, const TableContext *context,
                     Records *records);
/* A file that should hold just this table, whose records each begin with an Origin. Moves them
 * into `list`, an empty LIST of such records. */
#define TABLE_READ(file, spec, context, list)                                                      \
    ((list)->items = table_read(file, spec, context, &(list)->count),                              \
     (list)->capacity = (list)->count)
void *table_read(const InputFile *file, const TableSpec *spec, const TableContext *context,
                 size_t *count);

/* Names each required column that the header lacks. */
void table_report_missing(const Header *header, Faults *faults);
/* Whether the text is a ship, a grade or a series. */
bool registry_knows(const Registry *registry, const char *text);
