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
    bool is_read;
    LIST(Row) rows;
} PageTop;

typedef struct {
    Arena arena;
    bool is_workbook;
    XlsxBook workbook;
    Decoded text;
    char delimiter;      /* 0 in a workbook */
    LIST(PageTop) pages; /* those that have any rows */
    LIST(PageTop *) later_tops;
    size_t header_changes; /* in this pass over the file */
    bool numbers_sheets;
} Source;

/* "xls" or "ods" for a workbook that must be converted before it is opened; else NULL. */
const char *source_foreign_ending(Spill *bytes);
/* `source` must be zeroed but for its struck rule, must not move, and must be freed even after a
 * failure. */
bool source_open(Source *source, Spill *bytes, const Vocabulary *vocabulary, Faults *faults);
void source_read(Source *source, size_t page, RowVisitor *visit, void *context, Faults *faults);
/* From now on each line tells its sheet too. */
void source_number_sheets(Source *source);
/* The rows of a page that come first after a line, for a second header. */
const PageTop *source_top_after(Source *source, const PageTop *page, int line);
/* Passes on a failure of the temporary folder, after which nothing read can be trusted. */
bool source_check(const Source *source, Error *error);
void source_free(Source *source);
