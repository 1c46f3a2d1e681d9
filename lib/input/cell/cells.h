/* From a cell's text to a typed value, or to a fault that says what was expected. */
#pragma once

#include "input/cell/field.h"
#include "input/cell/moment.h"
#include "input/cell/row.h"
#include "model/fault.h"
#include "model/registry.h"

typedef struct {
    Faults *faults;
    const Registry *registry;
    Arena *arena; /* for the texts that are read */
    NumberStyle numbers;
    DateStyle dates;
    int line;
    double factor;  /* from the unit of the cell in hand to ours; 0 is 1 */
    Map complaints; /* an unknown name, into `advice`: each is looked into once */
    Texts advice;
} CellReader;

/* `column` is the heading, for the fault. Each returns false after adding one. */

/* EMPTY for an empty cell or a dash. */
bool cell_number(CellReader *reader, Cell cell, const char *column, const Field *field,
                 double *number);
bool cell_moment(CellReader *reader, Cell cell, const char *column, Moment *moment);
bool cell_ship(CellReader *reader, Cell cell, const char *column, size_t *ship);
bool cell_grade(CellReader *reader, Cell cell, const char *column, size_t *grade);
bool cell_word(CellReader *reader, Cell cell, const char *column, const Word *words, int *word);
/* Any type, into the field's place in `record`. */
bool cell_into_record(CellReader *reader, Cell cell, const char *column, const Field *field,
                      void *record);
bool cell_missing(CellReader *reader, const char *column, const char *expected);

/* These add no fault, and leave no trace in the reader. */
Parse cell_parse_number(Cell cell, NumberStyle *style, double *number);
bool cell_is_number(Cell cell);
bool cell_is_blank(Cell cell);

/* 11.6-12.2, or several between bars. */
bool zones_parse(const char *text, Arena *arena, Zones *zones);
void cell_reader_free(CellReader *reader);
