/* libcsv splits the fields. It counts no lines, and lets one stray quote swallow the rest of a
 * file, so we hand it one record at a time, with its quoting checked and made regular. */
#include "input/table/csv_rows.h"

#include "base/text.h"
#include "input/cell/input_limits.h"

#include <csv.h>
#include <strings.h>

enum { SNIFFED_BYTES = 32 * 1024, SNIFFED_LINES = 60 };

typedef struct {
    Spill *text;
    size_t next_offset; /* of the first byte not yet in the window */
    Buffer window;      /* always holds a whole record from `at` on */
    size_t at;
    int line;
    char delimiter;
    size_t width; /* of the widest row so far */
    Buffer regular;
    RowBuilder row;
    size_t longest_cell;
    Faults *faults;
} Reader;

/* The mark of a first line such as sep=; or 0. */
static char declared_delimiter(const char *text)
{
    text += text[0] == '"';
    bool is_declared =
        strncasecmp(text, "sep=", 4) == 0 && text[4] > 0 && strchr(",;\t|", text[4]) != NULL;
    return (char)(is_declared ? text[4] : '\0');
}

static size_t delimiter_score(const char *text, char delimiter)
{
    size_t counts[SNIFFED_LINES] = {0};
    size_t lines = 0;
    for (const char *at = text; *at != '\0' && lines < SNIFFED_LINES; at++) {
        const char *closing = *at == '"' && (at == text || strchr(",;\t\r\n\"", at[-1]) != NULL)
                                  ? strchr(at + 1, '"')
                                  : NULL;
        if (closing != NULL)
            at = closing;
        counts[lines] += *at == delimiter;
        lines += (*at == '\n' || *at == '\r') && at[1] != '\n' && at[1] != '\r';
    }
    size_t best = 0;
    for (size_t i = 0; i < SNIFFED_LINES; i++) {
        size_t alike = 0;
        for (size_t j = 0; j < SNIFFED_LINES; j++)
            alike += counts[j] == counts[i];
        best = LARGER(best, alike * alike * counts[i]);
    }
    return best;
}

char csv_find_delimiter(Spill *text, size_t start)
{
    char head[SNIFFED_BYTES + 1];
    head[spill_read(text, start, head, SNIFFED_BYTES)] = '\0';
    if (declared_delimiter(head) != '\0')
        return declared_delimiter(head);
    char best = ',';
    size_t best_score = 0;
    for (const char *mark = "\t;,|"; *mark != '\0'; mark++) {
        size_t score = delimiter_score(head, *mark);
        if (score > best_score) {
            best = *mark;
            best_score = score;
        }
    }
    return best;
}

static void fill_window(Reader *reader)
{
    size_t left = reader->window.length - reader->at;
    size_t unread = reader->text->size - reader->next_offset;
    if (left > LONGEST_ROW + LONGEST_CELL || unread == 0)
        return;
    if (left > 0)
        memmove(reader->window.bytes, reader->window.bytes + reader->at, left);
    buffer_truncate(&reader->window, left);
    size_t wanted = SMALLER(unread, 2 * LONGEST_ROW);
    reader->next_offset += spill_read(reader->text, reader->next_offset,
                                      buffer_extend(&reader->window, wanted), wanted);
    reader->at = 0;
}

static bool ends_field(const Reader *reader, char c)
{
    return c == reader->delimiter || c == '\n' || c == '\r' || c == '\0';
}

static int line_ends_in(const char *from, const char *to)
{
    int count = 0;
    for (; from < to; from++)
        count += *from == '\n' || (*from == '\r' && from[1] != '\n');
    return count;
}

/* Two stray quotes pair up, and the rows between them look like one long note. */
static bool holds_rows(const Reader *reader, const char *from, const char *to)
{
    size_t delimiters = 0;
    size_t digits = 0;
    for (const char *at = from; at < to; at++) {
        delimiters += *at == reader->delimiter;
        digits += is_digit(*at);
    }
    return reader->width > 1 && delimiters >= reader->width - 1 &&
           (reader->width < 6 || digits >= 6);
}

typedef enum { QUOTED_FIELD, PLAIN_FIELD, STRAY_QUOTE } Quoting;

/* For a field that begins with a quote. Sets `end` past the closing one if it is well quoted. */
static Quoting judge_quoting(const Reader *reader, const char *opening, const char **end)
{
    const char *closing = strchr(opening + 1, '"');
    while (closing != NULL && closing[1] == '"')
        closing = strchr(closing + 2, '"');
    if (closing == NULL)
        return STRAY_QUOTE;
    *end = closing + 1;
    bool spans_lines = opening + strcspn(opening, "\r\n") < closing;
    if (!ends_field(reader, (*end)[strspn(*end, " ")]))
        return spans_lines ? STRAY_QUOTE : PLAIN_FIELD; /* as in: "Volga" is late */
    return spans_lines && holds_rows(reader, opening, closing) ? STRAY_QUOTE : QUOTED_FIELD;
}

static const char *add_plain_field(Reader *reader, const char *at)
{
    buffer_add_char(&reader->regular, '"');
    for (; !ends_field(reader, *at); at++)
        buffer_add(&reader->regular, *at == '"' ? "\"\"" : at, *at == '"' ? 2 : 1);
    buffer_add_char(&reader->regular, '"');
    return at;
}

/* Writes the record into `regular` and returns its end, or NULL after a fault. */
static const char *make_regular(Reader *reader, const char *at)
{
    buffer_truncate(&reader->regular, 0);
    for (size_t column = 0;; column++) {
        at += strspn(at, " ");
        const char *end = NULL;
        Quoting quoting = *at == '"' ? judge_quoting(reader, at, &end) : PLAIN_FIELD;
        if (quoting == STRAY_QUOTE) {
            Arena *arena = &reader->faults->arena;
            fault_in_row(reader->faults, reader->line, column_title(arena, column),
                         "found a quote that opens a cell and is not closed in it, expected a "
                         "closing quote: add one, or remove this one");
            return NULL;
        }
        if (quoting == QUOTED_FIELD) {
            buffer_add(&reader->regular, at, (size_t)(end - at));
            at = end + strspn(end, " ");
        } else {
            at = add_plain_field(reader, at);
        }
        if (*at != reader->delimiter)
            return at;
        buffer_add_char(&reader->regular, *at++);
    }
}

static void on_field(void *text, size_t length, void *context)
{
    Reader *reader = context;
    reader->longest_cell = LARGER(reader->longest_cell, length);
    if (reader->row.cells.count <= MOST_COLUMNS)
        row_builder_add(&reader->row, text, length, CELL_TEXT);
}

static bool split(Reader *reader, struct csv_parser *parser, const char *record, size_t length)
{
    if (csv_parse(parser, record, length, on_field, NULL, reader) != length)
        out_of_memory(); /* its only error when it is not strict */
    csv_fini(parser, on_field, NULL, reader);
    reader->width = LARGER(reader->width, reader->row.cells.count);
    if (reader->longest_cell > LONGEST_CELL)
        return fault_in_file(reader->faults, reader->line, "",
                             "found a cell longer than %zu KiB, which is the limit",
                             LONGEST_CELL / KIB);
    return reader->row.cells.count <= MOST_COLUMNS ||
           fault_in_file(reader->faults, reader->line, "",
                         "found more than %d columns, which is the limit", MOST_COLUMNS);
}

static bool read_record(Reader *reader, struct csv_parser *parser, RowVisitor *visit, void *context)
{
    const char *start = reader->window.bytes + reader->at;
    const char *end = start + strcspn(start, "\r\n\"");
    bool has_quotes = *end == '"';
    bool is_passed_over = reader->line == 1 && declared_delimiter(start) != '\0';
    if (has_quotes && !is_passed_over) {
        end = make_regular(reader, start);
        is_passed_over = end == NULL;
    }
    if (is_passed_over)
        end = start + strcspn(start, "\r\n");
    if ((size_t)(end - start) > LONGEST_ROW)
        return fault_in_file(
            reader->faults, reader->line, "",
            "found a line longer than %zu MiB, which is the limit (%zu KiB for a cell)",
            LONGEST_ROW / MIB, LONGEST_CELL / KIB);

    bool go_on =
        is_passed_over || (split(reader, parser, has_quotes ? reader->regular.bytes : start,
                                 has_quotes ? reader->regular.length : (size_t)(end - start)) &&
                           row_builder_finish(&reader->row, reader->line, visit, context));
    reader->line += 1 + (has_quotes ? line_ends_in(start, end) : 0);
    end +=
        strspn(end, "\r") == 2 && end[2] == '\n'; /* a Windows line end that was converted twice */
    reader->at = (size_t)(end - reader->window.bytes) + (end[0] == '\r' && end[1] == '\n' ? 2 : 1);
    reader->at = SMALLER(reader->at, reader->window.length);
    return go_on;
}

void csv_read_rows(Spill *text, size_t start, char delimiter, RowVisitor *visit, void *context,
                   Faults *faults)
{
    Reader reader = {
        .text = text, .next_offset = start, .line = 1, .delimiter = delimiter, .faults = faults};
    struct csv_parser parser;
    csv_init(&parser, 0);
    csv_set_delim(&parser, (unsigned char)delimiter);
    csv_set_blk_size(&parser, LONGEST_CELL);
    do
        fill_window(&reader);
    while (reader.at < reader.window.length && error_is_clear(&text->error) &&
           faults->unlisted == 0 && read_record(&reader, &parser, visit, context));
    csv_free(&parser);
    row_builder_free(&reader.row);
    buffer_free(&reader.window);
    buffer_free(&reader.regular);
}
