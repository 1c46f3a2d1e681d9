/* A report as a page that needs no other file, no network and no script. */
#include "report/write.h"

#include "base/text.h"
#include "report/grid.h"
#include "report/html/markup.h"

extern const char embedded_page_css[];

enum { FEWEST_SECTIONS_LISTED = 4, MOST_SECTIONS_LISTED = 14, LONGEST_UNBROKEN = 16 };

typedef struct {
    const Report *report;
    Buffer *out;
    Buffer text; /* of the cell in hand */
} Writer;

static const char *tone_class(Tone tone)
{
    return phrase_in(tone_name(tone), ENGLISH);
}

static const char *text_of(Writer *writer, const GridCell *cell)
{
    buffer_truncate(&writer->text, 0);
    grid_cell_text(cell, writer->report->language, &writer->text);
    return buffer_text(&writer->text);
}

static const char *alignment_of(const Table *table, Show show, size_t column)
{
    if (table->is_sideways ? column > 0 : shows_number(show))
        return "n";
    return show == SHOW_PROSE ? "p" : show >= SHOW_MONTH ? "d" : "";
}

/* On a narrow screen such a table is a stack of rows, and each figure carries its heading. */
static bool has_prose(const Table *table)
{
    EACH (column, &table->columns)
        if (column->show == SHOW_PROSE)
            return !table->is_sideways;
    return false;
}

static void add_cell(Writer *writer, const Table *table, size_t row, size_t column)
{
    Buffer *out = writer->out;
    GridCell cell = grid_cell(table, row, column);
    Show show = table->is_sideways ? cell.show : table->columns.items[column].show;
    /* A short name is not broken. */
    bool is_short = show == SHOW_TEXT && !cell.is_heading && cell.item.text != NULL &&
                    text_width(cell.item.text) <= LONGEST_UNBROKEN;
    const char *alignment =
        is_short && !table->is_sideways ? "d" : alignment_of(table, show, column);
    buffer_add_text(out, cell.is_heading ? "<th" : "<td");
    if (cell.item.tone != TONE_NONE)
        buffer_format(out, " class=\"%s %s\" title=\"%s\"", alignment, tone_class(cell.item.tone),
                      report_say(writer->report, tone_name(cell.item.tone)));
    else if (alignment[0] != '\0')
        buffer_add_text(out, alignment[0] == 'n'   ? " class=n"
                             : alignment[0] == 'p' ? " class=p"
                                                   : " class=d");
    if (!cell.is_heading && shows_number(show) && has_prose(table)) {
        buffer_add_text(out, " data-heading=\"");
        html_text(out, table->columns.items[column].heading);
        buffer_add_char(out, '"');
    }
    buffer_add_char(out, '>');
    if (cell.item.link != NULL)
        html_link(out, cell.item.link, text_of(writer, &cell));
    else
        html_text(out, text_of(writer, &cell));
    buffer_add_text(out, cell.is_heading ? "</th>" : "</td>");
}

static void add_row(Writer *writer, const Table *table, size_t row)
{
    Buffer *out = writer->out;
    RowKind kind = table->is_sideways || row == 0 ? ROW_PLAIN : table->rows.items[row - 1];
    buffer_add_text(out, kind == ROW_HEADING    ? "<tr class=head>"
                         : kind == ROW_SUBTOTAL ? "<tr class=sum>"
                         : kind == ROW_TOTAL    ? "<tr class=total>"
                                                : "<tr>");
    if (kind == ROW_HEADING) {
        buffer_format(out, "<td colspan=%zu>", grid_width(table));
        html_text(out, grid_heading_row(table, row - 1));
        buffer_add_text(out, "</td>");
    }
    for (size_t column = 0; kind != ROW_HEADING && column < grid_width(table); column++)
        add_cell(writer, table, row, column);
    buffer_add_text(out, "</tr>\n");
}

static void add_tiles(Writer *writer, const Table *table)
{
    buffer_add_text(writer->out, "<dl class=tiles>");
    for (size_t column = 0; column < table->columns.count; column++) {
        GridCell cell = grid_cell(table, 1, column);
        if (text_of(writer, &cell)[0] == '\0')
            continue;
        buffer_add_text(writer->out, "<div>");
        html_element(writer->out, "dt", table->columns.items[column].heading);
        html_element(writer->out, "dd", buffer_text(&writer->text));
        buffer_add_text(writer->out, "</div>");
    }
    buffer_add_text(writer->out, "</dl>\n");
}

static void add_legend(Writer *writer)
{
    buffer_add_text(writer->out, "<div class=legend>");
    for (Tone tone = TONE_MISSING; tone <= TONE_CLOSED; tone++)
        buffer_format(writer->out, "<span class=%s>%s</span>", tone_class(tone),
                      report_say(writer->report, tone_name(tone)));
    buffer_add_text(writer->out, "</div>\n");
}

static void add_table(Writer *writer, const Table *table)
{
    Buffer *out = writer->out;
    buffer_add_text(out, table->look == LOOK_FOLDED ? "<details>" : "");
    if (table->caption != NULL)
        html_element(out, table->look == LOOK_FOLDED ? "summary" : "h3", table->caption);
    if (table->look == LOOK_GRID)
        add_legend(writer);
    buffer_add_text(out, table->look == LOOK_GRID ? "<div class=scroll><table class=grid>"
                         : has_prose(table)       ? "<div class=scroll><table class=stack>"
                                                  : "<div class=scroll><table>");
    size_t header_rows = table->has_no_header ? 0 : table_header_rows(table);
    for (size_t row = table->has_no_header && !table->is_sideways; row < grid_height(table);
         row++) {
        buffer_add_text(out, row == header_rows ? "<tbody>" : row == 0 ? "<thead>" : "");
        add_row(writer, table, row);
    }
    buffer_add_text(out,
                    table->look == LOOK_FOLDED ? "</table></div></details>\n" : "</table></div>\n");
}

static void add_note(Writer *writer, const Block *block)
{
    Buffer *out = writer->out;
    if (block->is_markup) {
        buffer_format(out, "<div class=prose>%s</div>\n", block->note);
        return;
    }
    if (block->fold == NULL) {
        if (block->is_approval || block->is_signature)
            buffer_format(out, "<p class=\"sign%s\">", block->is_approval ? " n" : "");
        else if (block->tone == TONE_NONE)
            buffer_add_text(out, "<p>");
        else
            buffer_format(out, "<p class=%s>", tone_class(block->tone));
        html_text(out, block->note);
        buffer_add_text(out, "</p>\n");
        return;
    }
    buffer_add_text(out, "<details>");
    html_element(out, "summary", block->fold);
    if (block->anchor != NULL) /* a browser unfolds what a link leads into */
        buffer_format(out, "<pre id=%s>", block->anchor);
    else
        buffer_add_text(out, "<pre>");
    for (const char *at = block->note; *at != '\0';) {
        size_t length = strcspn(at, "\n");
        buffer_truncate(&writer->text, 0);
        buffer_add(&writer->text, at, length);
        html_text(out, buffer_text(&writer->text));
        buffer_add_char(out, '\n');
        at += length + (at[length] == '\n');
    }
    buffer_add_text(out, "</pre></details>\n");
}

static bool is_narrow(const Block *block)
{
    return block->chart != NULL &&
           (block->chart->kind == CHART_BARS || block->chart->kind == CHART_SCATTER);
}

static void add_section(Writer *writer, const Sheet *sheet, size_t number)
{
    Buffer *out = writer->out;
    buffer_format(out, "<section id=s%zu%s>\n", number,
                  sheet->is_one_page ? " class=alone"
                  : sheet->is_letter ? " class=letter"
                                     : "");
    if (number > 0)
        html_element(out, "h2", sheet->title);
    EACH (block, &sheet->blocks) {
        if (is_narrow(block) && block != LIST_LAST(&sheet->blocks) && is_narrow(block + 1)) {
            buffer_add_text(out, "<div class=pair>");
            html_chart(out, block++->chart, writer->report->language, true);
            html_chart(out, block->chart, writer->report->language, true);
            buffer_add_text(out, "</div>\n");
        } else if (block->chart != NULL) {
            html_chart(out, block->chart, writer->report->language, false);
        } else if (block->table == NULL) {
            add_note(writer, block);
        } else if (block->table->rows.count > 0 && block->table->look != LOOK_HIDDEN) {
            (block->table->look == LOOK_TILES ? add_tiles : add_table)(writer, block->table);
        }
    }
    buffer_add_text(out, "</section>\n");
}

static void add_header(Report *report, Buffer *out)
{
    buffer_add_text(out, "<header><div>\n");
    if (report->navigation.count > 0) {
        buffer_add_text(out, "<nav class=pages>");
        EACH (link, &report->navigation)
            html_link(out, link->target, link->text);
        buffer_add_text(out, "</nav>\n");
    }
    html_element(out, "h1", report->sheets.items[0]->title);
    html_element(out, "p", report_subtitle(report));
    html_element(out, "p", report->state);

    if (report->sheets.count >= FEWEST_SECTIONS_LISTED &&
        report->sheets.count <= MOST_SECTIONS_LISTED) {
        buffer_add_text(out, "<nav>");
        for (size_t i = 1; i < report->sheets.count; i++)
            html_link(out, arena_format(&report->arena, "#s%zu", i), report->sheets.items[i]->name);
        buffer_add_text(out, "</nav>\n");
    }
    buffer_add_text(out, "</div></header>\n");
}

void report_write_html(Report *report, Buffer *out)
{
    Writer writer = {report, out, {0}};
    const char *subtitle = report_subtitle(report);
    buffer_format(out,
                  "<!DOCTYPE html>\n<html lang=%s>\n<meta charset=utf-8>\n"
                  "<meta name=viewport content=\"width=device-width\">\n"
                  "<meta http-equiv=Content-Security-Policy content=\"default-src 'none'; "
                  "style-src 'unsafe-inline'\">\n",
                  phrase_in(LANGUAGE_WORDS[report->language].name, ENGLISH));
    html_element(out, "title",
                 arena_format(&report->arena, "%s%s%s", report->sheets.items[0]->title,
                              subtitle[0] != '\0' ? " · " : "", subtitle));
    buffer_format(out, "<style>\n%s</style>\n", embedded_page_css);
    add_header(report, out);
    buffer_add_text(out, "<main>\n");
    for (size_t i = 0; i < report->sheets.count; i++)
        add_section(&writer, report->sheets.items[i], i);
    buffer_add_text(out, "</main>\n</html>\n");
    buffer_free(&writer.text);
}
