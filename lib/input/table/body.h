/* The rows under a header: data, totals and signatures told apart, and read a second time if
 * the first showed how the file writes its numbers or dates. */
#pragma once

#include "input/cell/cells.h"
#include "input/table/header.h"
#include "model/finding.h"

typedef struct {
    void *context;
    /* Forgets the rows of an earlier pass. */
    void (*restart)(void *context);
    /* Whether the row has anything of a record about it. Others are passed over, and noted. */
    bool (*is_data)(void *context, const Row *row);
    /* False stops the reading. */
    bool (*take)(void *context, const Row *row);
    /* A row labelled as a total; false if it is data after all. */
    bool (*take_total)(void *context, const Row *row);
    size_t needed_width; /* a line of text with fewer cells was cut short */
} BodyReader;

/* `cells` comes with its faults, registry, arena and date order set. */
void body_read(Source *source, const Header *header, const BodyReader *reader, CellReader *cells,
               Findings *findings);

/* A column's sum over all the rows so far, and over those since the last total. */
typedef struct {
    double all;
    double recent;
} RunningSum;

/* Adds a finding if a total is neither sum, give or take its own rounding. */
void body_check_total(CellReader *cells, Cell total, const char *column, RunningSum *sum,
                      Findings *findings);

/* Notes the header's columns that are not `used`, other sheets, and a guessed encoding. */
void body_note_unread(const Source *source, const Header *header, const bool *used,
                      const char *file, Arena *arena, Findings *findings);
