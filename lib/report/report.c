#include "report/report.h"

#include "base/digest.h"
#include "base/message.h"
#include "base/text.h"
#include "model/line.h"

#include <assert.h>

Report *report_new(Format format, Language language, const Settings *settings)
{
    static const Settings none = {0};
    Report *report = memory_new(1, sizeof *report);
    *report = (Report){.format = format,
                       .language = language,
                       .company = "",
                       .currency = "",
                       .subject = "",
                       .state = "",
                       .brief_state = "",
                       .settings = settings != NULL ? settings : &none,
                       .dated = date_start((Date){UNDATED_YEAR, 1, 1})};
    if (settings != NULL) {
        report->company = settings->company;
        report->currency = text_among(settings->currency, N_("RUB") "|" N_("RUR"))
                               ? report_say(report, settings->currency)
                               : settings->currency;
    }
    return report;
}

static void block_free(Block *block)
{
    if (block->chart != NULL)
        LIST_FREE(&block->chart->series);
    if (block->table != NULL) {
        LIST_FREE(&block->table->columns);
        LIST_FREE(&block->table->rows);
        LIST_FREE(&block->table->items);
    }
}

void report_free(Report *report)
{
    if (report == NULL)
        return;
    EACH (sheet, &report->sheets) {
        EACH (block, &(*sheet)->blocks)
            block_free(block);
        LIST_FREE(&(*sheet)->blocks);
    }
    LIST_FREE(&report->sheets);
    LIST_FREE(&report->navigation);
    arena_free(&report->arena);
    free(report);
}

static uint64_t hash_any(uint64_t hash, const char *text)
{
    return text == NULL ? hash + 1 : hash_text(hash, text);
}

static uint64_t table_hash(uint64_t hash, const Table *table)
{
    EACH (column, &table->columns)
        hash = hash_any(hash, column->heading);
    EACH (item, &table->items)
        hash = hash_any(
            hash_any(hash_bytes(hash + item->tone, &item->number, sizeof item->number), item->text),
            item->formula);
    return hash_any(hash, table->caption);
}

/* A chart shows only what its tables hold. */
uint64_t report_hash(const Report *report)
{
    uint64_t hash = hash_any(hash_any(hash_any(0, report->company), report->subject),
                             report->is_state_a_time ? NULL : report->state);
    EACH (link, &report->navigation)
        hash = hash_any(hash, link->target);
    EACH (sheet, &report->sheets) {
        hash = hash_any(hash_any(hash, (*sheet)->title), (*sheet)->state);
        EACH (block, &(*sheet)->blocks)
            hash = block->table != NULL ? table_hash(hash, block->table)
                                        : hash_any(hash + block->tone, block->note);
    }
    return hash;
}

Phrase tone_name(Tone tone)
{
    static const Phrase names[] = {"",
                                   NC_("state", "missing"),
                                   NC_("state", "incomplete"),
                                   NC_("state", "held"),
                                   NC_("state", "ready"),
                                   NC_("state", "closed"),
                                   NC_("state", "fault"),
                                   "A",
                                   "B",
                                   "C",
                                   "D",
                                   "E"};
    return names[tone];
}

bool report_is_data(const Report *report)
{
    return report->format == FORMAT_CSV || report->format == FORMAT_JSON;
}

const char *report_say(const Report *report, Phrase phrase)
{
    return phrase_in(phrase, report->language);
}

const char *report_fill(Report *report, Phrase sentence, const Placeholders *values)
{
    Buffer text = {0};
    wording_fill(&text, sentence, report->language, values);
    return message_in(&report->arena, buffer_finish(&text, &report->arena), report->language);
}

const char *report_heading(Report *report, Phrase heading)
{
    const char *text = report_say(report, heading);
    const char *sign = strstr(text, "¤");
    if (sign == NULL)
        return text;
    size_t length = (size_t)(sign - text);
    while (report->currency[0] == '\0' && length > 0 && strchr(", ", text[length - 1]) != NULL)
        length--;
    return arena_format(&report->arena, "%.*s%s%s", (int)length, text, report->currency,
                        sign + strlen("¤"));
}

const char *report_subtitle(Report *report)
{
    return arena_format(&report->arena, "%s%s%s", report->company,
                        report->company[0] != '\0' && report->subject[0] != '\0' ? ", " : "",
                        report->subject);
}

static bool is_named(const char *name, const char *wanted, size_t length)
{
    return name[0] == wanted[0] && strncmp(name, wanted, length) == 0 && name[length] == '\0';
}

Table *report_table(const Report *report, const char *id, size_t length)
{
    EACH (sheet, &report->sheets)
        EACH (block, &(*sheet)->blocks)
            if (block->table != NULL && is_named(block->table->id, id, length))
                return block->table;
    return NULL;
}

Sheet *sheet_new(Report *report, Phrase name, Phrase title, bool is_landscape)
{
    Sheet *sheet = arena_new(&report->arena, 1, sizeof *sheet);
    *sheet = (Sheet){report, report_say(report, name), report_say(report, title),
                     .is_landscape = is_landscape};
    LIST_ADD(&report->sheets, sheet);
    return sheet;
}

void sheet_note(Sheet *sheet, const char *note)
{
    sheet_notice(sheet, TONE_NONE, note);
}

void sheet_notice(Sheet *sheet, Tone tone, const char *note)
{
    LIST_ADD(&sheet->blocks, (Block){.note = note, .tone = tone});
}

/* Only a workbook is signed. */
static void add_to_form(Sheet *sheet, Phrase line, const Placeholders *values, bool is_approval)
{
    if (sheet->report->format == FORMAT_XLSX || sheet->is_to_sign)
        LIST_ADD(&sheet->blocks, (Block){.note = report_fill(sheet->report, line, values),
                                         .is_signature = !is_approval,
                                         .is_approval = is_approval});
}

static const char *or_blank(const char *text)
{
    return text != NULL && text[0] != '\0' ? text : "____________________";
}

void sheet_approval(Sheet *sheet)
{
    const Settings *settings = sheet->report->settings;
    add_to_form(
        sheet, N_("APPROVED: {a}  ____________  {b}    Date: __________"),
        &(Placeholders){.texts = {or_blank(settings->approver_post), or_blank(settings->approver)}},
        true);
}

void sheet_signature(Sheet *sheet, Phrase position, const char *name)
{
    add_to_form(sheet,
                name != NULL && name[0] != '\0'
                    ? N_("{a}  ______________ (signature)  {b}")
                    : N_("{a}  ______________ (signature)  ______________________ (name)"),
                &(Placeholders){.texts = {report_say(sheet->report, position), name}}, false);
}

void sheet_date(Sheet *sheet)
{
    Time closed_on = sheet->report->closed_on;
    add_to_form(sheet, closed_on != 0 ? N_("Date of closing: {0.d}") : N_("Date: ______________"),
                &(Placeholders){.figures = {(double)closed_on}}, false);
}

Chart *sheet_chart(Sheet *sheet, ChartKind kind, Phrase title)
{
    Chart *chart = arena_new(&sheet->report->arena, 1, sizeof *chart);
    *chart = (Chart){kind, .title = report_say(sheet->report, title)};
    LIST_ADD(&sheet->blocks, (Block){.chart = chart});
    return chart;
}

Table *table_new(Sheet *sheet, const char *id, const char *keys)
{
    Table *table = arena_new(&sheet->report->arena, 1, sizeof *table);
    *table = (Table){.sheet = sheet, .id = id};
    LIST_ADD(&sheet->blocks, (Block){.table = table});
    table_add_columns(table, keys);
    return table;
}

void table_add_columns(Table *table, const char *keys)
{
    Report *report = table->sheet->report;
    char *rest = keys == NULL ? NULL : arena_text(&report->arena, keys);
    for (const char *key = strsep(&rest, " "); key != NULL; key = strsep(&rest, " ")) {
        const ColumnSpec *spec = column_spec(key);
        assert(spec != NULL && table->rows.count == 0);
        LIST_ADD(&table->columns,
                 (Column){spec->key, spec->show, report_heading(report, spec->heading)});
    }
}

size_t table_column(const Table *table, const char *key, size_t length)
{
    for (size_t i = 0; i < table->columns.count; i++)
        if (is_named(table->columns.items[i].key, key, length))
            return i;
    return NOT_FOUND;
}

void table_head(Table *table, const char *key, Phrase heading)
{
    size_t column = table_column(table, key, strlen(key));
    if (column != NOT_FOUND)
        table->columns.items[column].heading = report_heading(table->sheet->report, heading);
}

const char *table_add_column(Table *table, Show show, const char *heading)
{
    const char *key = arena_format(&table->sheet->report->arena, "%zu", table->columns.count);
    LIST_ADD(&table->columns, (Column){key, show, heading});
    return key;
}

void table_round(Table *table, const char *key, Show show)
{
    size_t column = table_column(table, key, strlen(key));
    if (column != NOT_FOUND)
        table->columns.items[column].show = show;
}

void table_as_list(Table *table, size_t frozen_columns)
{
    table->is_list = true;
    table->frozen_columns = frozen_columns;
}

size_t table_row(Table *table, RowKind kind)
{
    for (size_t i = 0; i < table->columns.count; i++)
        LIST_ADD(&table->items, (TableCell){.number = EMPTY});
    LIST_ADD(&table->rows, kind);
    table->cursor = 0;
    return table->rows.count - 1;
}

/* Cells are mostly filled from left to right, so the search starts after the last. */
static TableCell *item_for(Table *table, const char *key)
{
    size_t count = table->columns.count;
    for (size_t tried = 0, at = table->cursor; tried < count; tried++, at++) {
        at = at == count ? 0 : at;
        if (text_is(table->columns.items[at].key, key)) {
            table->cursor = at + 1;
            return &table->items.items[table->items.count - count + at];
        }
    }
    return NULL;
}

static void put(Table *table, const char *key, TableCell item)
{
    TableCell *place = item_for(table, key);
    if (place != NULL)
        *place = item;
}

void put_text(Table *table, const char *key, const char *text)
{
    put(table, key, (TableCell){EMPTY, .text = text == NULL || text[0] == '\0' ? NULL : text});
}

void put_word(Table *table, const char *key, Phrase word)
{
    const Report *report = table->sheet->report;
    put_text(table, key,
             report_is_data(report) ? phrase_in(word, ENGLISH) : report_say(report, word));
}

void put_message(Table *table, const char *key, const char *text)
{
    Report *report = table->sheet->report;
    put_text(table, key,
             message_in(&report->arena, text, report_is_data(report) ? ENGLISH : report->language));
}

void put_number(Table *table, const char *key, double number)
{
    put(table, key, (TableCell){.number = isfinite(number) ? number : EMPTY});
}

void put_link(Table *table, const char *key, const char *link)
{
    TableCell *item = item_for(table, key);
    if (item != NULL && table->sheet->report->format == FORMAT_HTML)
        item->link = link;
}

void put_tone(Table *table, const char *key, Tone tone)
{
    TableCell *item = item_for(table, key);
    if (item != NULL)
        item->tone = tone;
}

void put_formula(Table *table, const char *key, double number, const char *formula)
{
    if (table->sheet->report->format != FORMAT_XLSX)
        put_number(table, key, number);
    else if (isfinite(number))
        put(table, key, (TableCell){number, .formula = formula});
    else if (strstr(formula, "\"\"") != NULL)
        put(table, key, (TableCell){EMPTY, .formula = formula});
}

void put_formulaf(Table *table, const char *key, double number, const char *format, ...)
{
    Report *report = table->sheet->report;
    if (report->format != FORMAT_XLSX) {
        put_number(table, key, number);
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    put_formula(table, key, number, arena_vformat(&report->arena, format, arguments));
    va_end(arguments);
}

void put_column_sum(Table *table, const char *key, size_t first, size_t end)
{
    size_t column = table_column(table, key, strlen(key));
    if (column == NOT_FOUND)
        return;
    double sum = EMPTY;
    for (size_t row = first; row < end; row++)
        sum = figure_sum(sum, table_item(table, row, column)->number);
    put_formulaf(table, key, sum, "SUM([%s@%zu:%zu])", key, first, end - 1);
}

void put_place(Table *table, const char *file, int line, int last_line)
{
    Report *report = table->sheet->report;
    put_text(table, "file",
             wording_file(&report->arena, file, line,
                          report_is_data(report) ? ENGLISH : report->language));
    if (table_column(table, "lines", strlen("lines")) != NOT_FOUND) {
        put_text(table, "lines", wording_lines(&report->arena, line, last_line));
    } else if (line > 0) {
        put_number(table, "line", line_number(line));
        put_number(table, "last_line",
                   line_number(line_sheet(last_line) == line_sheet(line) ? LARGER(line, last_line)
                                                                         : line));
    }
}
