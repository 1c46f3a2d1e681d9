/* What the sheets of an XLSX workbook share: their names, number formats and strings. */
#pragma once

#include "base/zip_xml.h"
#include "model/fault.h"

typedef enum { SHOWN_PLAIN, SHOWN_AS_DATE, SHOWN_AS_CLOCK, SHOWN_AS_PERCENT } CellFormat;

typedef struct {
    CellFormat shown;
    bool is_struck;
} CellStyle;

/* What becomes of text that is struck through. */
typedef enum { STRUCK_IS_LEFT_OUT, STRUCK_IS_REFUSED, STRUCK_IS_READ } StruckRule;

/* Rows count from 1, and columns from 0. */
typedef struct {
    int first_row;
    int last_row;
    size_t first_column;
    size_t last_column;
} Merge;

typedef struct {
    const char *name;
    const char *part;
    bool hidden;
    bool has_read_merges;
    LIST(Merge) merges; /* by their first rows */
} XlsxSheet;

typedef struct {
    Arena arena;
    ZipXml *archive;
    bool epoch_1904;
    bool is_converted;    /* from another format, by us */
    bool is_uncalculated; /* it asks to have its formulas worked out when it is opened */
    LIST(XlsxSheet) sheets;
    StruckRule struck_rule;
    LIST(CellStyle) styles;
    Spill strings;     /* the shared strings, end to end */
    Spill string_ends; /* a size_t for each */
} XlsxBook;

/* `book` must be zeroed, and freed even after a failure. */
bool xlsx_book_open(XlsxBook *book, Spill *bytes, Faults *faults);
void xlsx_book_free(XlsxBook *book);
/* Adds a shared string to `out`; false if there is no such string. */
bool xlsx_book_string(XlsxBook *book, size_t index, Buffer *out);

/* Visits one part, turning its failure into a fault. */
bool xlsx_book_visit(XlsxBook *book, const char *part, const XmlVisitor *visitor, Faults *faults);
