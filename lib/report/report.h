/* A report as sheets of tables, notes and charts, before it takes any format.
 *
 * A formula names cells by their columns' keys:
 *   [miles]  in the same row          [app7.miles]  in the same row of another table
 *   [miles@3]  in row 3, from 0       [app5.miles@3:9]  a range of rows
 * It never holds a user's text. */
#pragma once

#include "model/output_file.h"
#include "model/registry.h"
#include "report/columns.h"
#include "report/wording.h"

/* A workbook of no period is dated the first day of this year, so that it is repeatable. */
enum { UNDATED_YEAR = 2000 };

typedef enum { FORMAT_TEXT, FORMAT_CSV, FORMAT_JSON, FORMAT_XLSX, FORMAT_HTML } Format;

typedef enum { ROW_PLAIN, ROW_HEADING, ROW_SUBTOTAL, ROW_TOTAL, ROW_INPUT } RowKind;

/* A ship-month's state, something wrong, or a band of the carbon intensity rating. */
typedef enum {
    TONE_NONE,
    TONE_MISSING,
    TONE_INCOMPLETE,
    TONE_HELD,
    TONE_READY,
    TONE_CLOSED,
    TONE_FAULT,
    TONE_A,
    TONE_E = TONE_A + 4
} Tone;

/* How a page shows a table: its one row as large figures; opened by a click; with a key to its
 * tones; or only in charts. */
typedef enum { LOOK_PLAIN, LOOK_TILES, LOOK_FOLDED, LOOK_GRID, LOOK_HIDDEN } Look;

/* Empty if it has neither a text nor a number. */
typedef struct {
    double number;
    const char *text;
    union {
        const char *formula; /* in a workbook */
        const char *link;    /* on a page: a path from it */
    };
    Tone tone;
} TableCell;

/* What a blank form lets into a column. A number or a date goes by the column's `show`. */
typedef struct {
    const char *hint;
    double least;
    double most;
    const struct Table *list; /* of choices, if the rows below are any */
    size_t first_row;
    size_t end_row;
    bool only_offers;
} Rule;

typedef struct {
    const char *key;
    Show show;
    const char *heading;
    const Rule *rule; /* or NULL */
} Column;

typedef struct Sheet Sheet;

typedef struct Table {
    Sheet *sheet;
    const char *id;
    const char *caption; /* or NULL */
    LIST(Column) columns;
    LIST(RowKind) rows;
    LIST(TableCell) items; /* row by row */
    bool is_sideways;      /* people see its columns as rows */
    bool has_no_header;    /* sideways, with no names for its rows */
    bool is_list;          /* long enough to want a frozen header */
    bool is_sortable; /* no formula reaches into or out of any of its rows, and it has no total */
    bool has_numbered_columns; /* by its first row, as the standard's forms have */
    const char *spanning;      /* sideways: a heading over all its rows but a total; or NULL */
    Look look;
    size_t frozen_columns;
    size_t cursor;
    size_t top; /* its header's row in the sheet, once laid out */
} Table;

/* A workbook draws only the first two. */
typedef enum { CHART_BARS, CHART_SCATTER, CHART_COLUMNS, CHART_DAYS, CHART_BANDS } ChartKind;

/* The last three are for a scatter: clouds of points, and a line that marks one value of x. */
typedef enum {
    SERIES_FIGURES,
    SERIES_SHADE,
    SERIES_MARKS,
    SERIES_DOTS,
    SERIES_OTHER_DOTS,
    SERIES_LIMIT
} SeriesRole;

typedef struct {
    const char *name; /* NULL for the first cell of its first row */
    const Table *table;
    const char *x_key;
    const char *y_key;
    size_t first_row;
    size_t last_row;
    bool is_line; /* else points, or bars */
    SeriesRole role;
} ChartSeries;

typedef struct {
    ChartKind kind;
    const char *title;
    const char *x_title; /* either may be NULL */
    const char *y_title;
    LIST(ChartSeries) series;
} Chart;

/* One of the three is set. Charts that follow one another stand side by side. */
typedef struct {
    Table *table;
    Chart *chart;
    const char *note;
    bool is_signature; /* of a note */
    bool is_approval;
    bool is_markup; /* on a page: the note is HTML of our own, and has no text of a user's */
    Tone tone;
    const char *fold;   /* on a page: the line that opens a note of many lines */
    const char *anchor; /* of such a note, for links to it; or NULL */
} Block;

typedef struct {
    const char *target;
    const char *text;
} Link;

typedef struct {
    Arena arena;
    Format format;
    Language language;
    const char *company;
    const char *currency;
    const char *subject; /* the period, and the ship or group if it is narrowed to one */
    const char *state;   /* provisional, held or closed */
    const char *brief_state;
    bool is_state_a_time; /* so that by itself it is no reason to write the report again */
    /* These three are a page's, if it is kept in the workspace. */
    const char *path;
    const Catalogue *catalogue;
    LIST(Link) navigation;
    const Settings *settings;
    Time closed_on; /* 0 if it is open */
    Time dated;     /* for a workbook's properties; not the clock, so that it is repeatable */
    LIST(Sheet *) sheets;
} Report;

struct Sheet {
    Report *report;
    const char *name;
    const char *title;
    bool is_landscape;
    bool is_one_page;
    bool is_one_page_wide; /* though it is a list, and however small that makes it */
    bool is_blank;         /* it has a header to write under, and nothing above that */
    bool is_hidden;
    bool is_to_sign;   /* so it has its approval and signatures on a page too */
    bool is_letter;    /* on a page, its notes are the main text */
    const char *state; /* in place of the report's; or NULL */
    LIST(Block) blocks;
};

/* `settings` may be NULL. */
Report *report_new(Format format, Language language, const Settings *settings);
void report_free(Report *report);
/* Differs between two reports whenever what they show does. */
uint64_t report_hash(const Report *report);
Phrase tone_name(Tone tone);
/* CSV and JSON are for programs: they hold one table, and its words are in English. */
bool report_is_data(const Report *report);
const char *report_say(const Report *report, Phrase phrase);
const char *report_fill(Report *report, Phrase sentence, const Placeholders *values);
/* With the currency in place of ¤. */
const char *report_heading(Report *report, Phrase heading);
/* The company and the subject. */
const char *report_subtitle(Report *report);
/* NULL if there is none. */
Table *report_table(const Report *report, const char *id, size_t length);

Sheet *sheet_new(Report *report, Phrase name, Phrase title, bool is_landscape);
void sheet_note(Sheet *sheet, const char *note);
void sheet_notice(Sheet *sheet, Tone tone, const char *note);
/* A form has an approval before its first table, and signatures and a date after its last. A name
 * may be NULL. */
void sheet_approval(Sheet *sheet);
void sheet_signature(Sheet *sheet, Phrase position, const char *name);
void sheet_date(Sheet *sheet);
Chart *sheet_chart(Sheet *sheet, ChartKind kind, Phrase title);

/* `keys` are those of columns.c, between spaces; or NULL. */
Table *table_new(Sheet *sheet, const char *id, const char *keys);
void table_add_columns(Table *table, const char *keys);
/* A form's own heading, in place of the usual one. */
void table_head(Table *table, const char *key, Phrase heading);
/* One more, which columns.c cannot describe beforehand. Returns its key. */
const char *table_add_column(Table *table, Show show, const char *heading);
/* With fewer decimals, for a page. */
void table_round(Table *table, const char *key, Show show);
void table_as_list(Table *table, size_t frozen_columns);
/* NOT_FOUND if there is none. */
size_t table_column(const Table *table, const char *key, size_t length);
/* Begins a row, and returns its index. */
size_t table_row(Table *table, RowKind kind);

static inline size_t table_header_rows(const Table *table)
{
    return 1 + table->has_numbered_columns;
}

static inline size_t table_spanned(const Table *table)
{
    return table->rows.count - (*LIST_LAST(&table->rows) == ROW_TOTAL);
}

static inline const TableCell *table_item(const Table *table, size_t row, size_t column)
{
    return &table->items.items[row * table->columns.count + column];
}

/* Each fills a cell of the last row, if the table has that column. Texts are not copied. */
void put_text(Table *table, const char *key, const char *text);
void put_word(Table *table, const char *key, Phrase word);
void put_message(Table *table, const char *key, const char *text);
void put_number(Table *table, const char *key, double number);
/* For a cell that is filled already. `link` may be NULL. */
void put_link(Table *table, const char *key, const char *link);
void put_tone(Table *table, const char *key, Tone tone);
/* `number` is our own result. If that is empty, the formula stays only if it can give "". */
void put_formula(Table *table, const char *key, double number, const char *formula);
/* The same, with the formula made by printf; only a workbook pays for that. */
void put_formulaf(Table *table, const char *key, double number, const char *format, ...)
    PRINTF_LIKE(4);
/* The sum of the column from row `first` up to, but not at, row `end`. */
void put_column_sum(Table *table, const char *key, size_t first, size_t end);
/* The file, and "line" with "last_line", or "lines". */
void put_place(Table *table, const char *file, int line, int last_line);
