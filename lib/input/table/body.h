/* The rows under a header: data, totals and signatures told apart, as far as the next header. */
#pragma once

#include "input/cell/cells.h"
#include "input/table/header.h"
#include "model/finding.h"

typedef struct {
    void *context;
    /* Whether the row has anything of a record about it. Others are passed over, and noted. */
    bool (*is_data)(void *context, const Row *row);
    /* False stops the reading. */
    bool (*take)(void *context, const Row *row);
    /* A row labelled as a total, or else as an average; false if it is data after all. */
    bool (*take_total)(void *context, const Row *row, bool is_sum);
    size_t needed_width; /* a line of text with fewer cells was cut short */
    bool is_log;         /* so its rows have figures, and grades head its columns */
} BodyReader;

/* Where another table begins, as when two files are pasted together. Both are 0 if none does. */
typedef struct {
    int last_data_line;
    int heading_line;
} NextHeader;

/* `cells` comes with its faults, registry, arena and styles set. */
NextHeader body_read(Source *source, const TableHeader *header, const BodyReader *reader,
                     CellReader *cells, Findings *findings);
/* The rows to look for that header in; NULL, with a fault, if there have been too many. */
const PageTop *body_next_top(Source *source, const TableHeader *header, NextHeader next,
                             Faults *faults);
/* Whether `found` is that header; else it adds a fault. */
bool body_check_next(const TableHeader *found, NextHeader next, Faults *faults);
/* After a whole file: whether it must be read again, now that it has shown how it writes its
 * numbers or dates. */
bool body_needs_second_pass(const Source *source, CellReader *cells);

/* Each adds findings: the header's columns that are not `used`; other sheets, and a guessed
 * encoding. */
void body_note_columns(const TableHeader *header, const bool *used, const char *file, Arena *arena,
                       Findings *findings);
void body_note_source(const Source *source, const char *file, Arena *arena, Findings *findings);
