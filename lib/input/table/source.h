/* A file of tables, whatever its format: one page of delimited text, or a workbook's sheets. */
#pragma once

#include "input/cell/row.h"
#include "input/table/encoding.h"
#include "input/table/xlsx_book.h"

/* The first rows of a page, among which its header is. */
typedef struct {
    size_t page;
    const char *name; /* "" in a text file */
    bool hidden;
    LIST(Row) rows;
} PageTop;

typedef struct {
    Arena arena;
    bool is_workbook;
    XlsxBook workbook;
    Decoded text;
    char delimiter;      /* 0 in a workbook */
    LIST(PageTop) pages; /* those that have any rows */
} Source;

/* `source` must be zeroed, must not move, and must be freed even after a failure. */
bool source_open(Source *source, Spill *bytes, const Vocabulary *vocabulary, Faults *faults);
void source_read(Source *source, size_t page, RowVisitor *visit, void *context, Faults *faults);
/* Passes on a failure of the temporary folder, after which nothing read can be trusted. */
bool source_check(const Source *source, Error *error);
void source_free(Source *source);
