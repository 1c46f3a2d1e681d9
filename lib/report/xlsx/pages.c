#include "report/xlsx/pages.h"

#include <string.h>

/* In points. */
#define LONG_SIDE 842.0
#define SHORT_SIDE 595.0
#define SIDE_MARGINS 65.0
#define TOP_AND_BOTTOM 100.0
/* Columns are measured in digits of Calibri, or of whatever stands in for it. */
#define DIGIT 5.6
#define WIDEST_DIGIT 7.0
#define SMALLEST_SCALE 0.82

/* A table that has no more rows than this is never cut. */
enum { SHORT_TABLE = 20, MOST_BREAKS = 1000 };

double pages_widest(bool is_landscape, bool on_any_machine)
{
    return ((is_landscape ? LONG_SIDE : SHORT_SIDE) - SIDE_MARGINS) / SMALLEST_SCALE /
           (on_any_machine ? WIDEST_DIGIT : DIGIT);
}

double pages_room(double width)
{
    return width + 0.72;
}

void pages_across(const Sheet *sheet, SheetLayout *layout)
{
    double surely = pages_widest(layout->is_landscape, true);
    double usually = pages_widest(layout->is_landscape, false);
    double used = 0;
    EACH (width, &layout->widths) {
        used += pages_room(*width);
        if (used <= surely || layout->text_columns == 0) {
            layout->text_width += *width;
            layout->text_columns++;
        }
    }
    layout->is_wide = used > usually && !sheet->is_one_page_wide;
    /* A form is better a little small, where its font is missing, than cut in two. */
    layout->is_fitted =
        used <= surely || sheet->is_one_page_wide || (layout->list == NULL && !layout->is_wide);
    layout->largest_scale = fmax(SMALLEST_SCALE, fmin(1, SMALLEST_SCALE * usually / used));
    layout->scale =
        layout->is_fitted ? fmin(1, SMALLEST_SCALE * surely / used) : layout->largest_scale;
}

static bool is_long(const Table *table)
{
    return table != NULL && !table->is_sideways && table->rows.count > SHORT_TABLE;
}

/* By row: whether a page may begin with it. NULL if any row will do. */
static bool *find_openings(const Sheet *sheet, const SheetLayout *layout)
{
    bool *opens = memory_new(layout->heights.count + 1, sizeof *opens);
    bool is_needed = false;
    EACH (block, &sheet->blocks) {
        size_t top = layout->tops.items[block - sheet->blocks.items];
        is_needed |= block->is_signature || block->chart != NULL ||
                     (block->table != NULL && block->table != layout->repeated);
        /* A note belongs to what is above it, and a total needs a row or two. */
        opens[top] |= block->note == NULL && block > sheet->blocks.items;
        for (size_t row = 3; is_long(block->table) && row + 2 < grid_height(block->table); row++)
            opens[block->table->top + row] = block->table->rows.items[row - 2] != ROW_HEADING;
    }
    if (is_needed)
        return opens;
    free(opens);
    return NULL;
}

static double height_between(const SheetLayout *layout, size_t first, size_t end)
{
    double height = 0;
    for (size_t row = first; row < end; row++)
        height += layout->heights.items[row];
    return height;
}

void pages_down(const Sheet *sheet, SheetLayout *layout)
{
    double page = (layout->is_landscape ? SHORT_SIDE : LONG_SIDE) - TOP_AND_BOTTOM;
    double whole = height_between(layout, 0, layout->heights.count);
    layout->is_one_page = sheet->is_one_page && layout->is_fitted && SMALLEST_SCALE * whole <= page;
    if (layout->is_one_page) {
        layout->scale = fmin(layout->scale, page / whole);
        return;
    }
    bool *opens = find_openings(sheet, layout);
    const Table *repeated = layout->repeated;
    double room = page / layout->largest_scale;
    double used = 0;
    for (size_t row = 0, first = 0, opening = 0;
         opens != NULL && row < layout->heights.count && layout->row_breaks.count < MOST_BREAKS;
         row++) {
        opening = opens[row] ? row : opening;
        used += layout->heights.items[row];
        if (used <= room || opening == first)
            continue;
        LIST_ADD(&layout->row_breaks, (uint32_t)opening);
        first = opening;
        used = height_between(layout, first, row + 1);
        if (repeated != NULL && repeated->top < first)
            used +=
                height_between(layout, repeated->top, repeated->top + table_header_rows(repeated));
    }
    if (layout->row_breaks.count > 0)
        LIST_ADD(&layout->row_breaks, 0);
    free(opens);
}

/* The first table after a long one; the count of blocks if there is none. */
static size_t parting_of(const Sheet *sheet)
{
    bool follows_long = false;
    size_t at = 0;
    for (; at < sheet->blocks.count && !(follows_long && sheet->blocks.items[at].table != NULL);
         at++)
        follows_long |= is_long(sheet->blocks.items[at].table);
    return at;
}

void pages_part_sheets(Report *report)
{
    const char *name = "";
    int part = 1;
    for (size_t i = 0; i < report->sheets.count; i++) {
        Sheet *sheet = report->sheets.items[i];
        size_t parting = parting_of(sheet);
        name = part == 1 ? sheet->name : name;
        part = parting == sheet->blocks.count ? 1 : part + 1;
        if (part == 1)
            continue;
        Sheet *rest = sheet_new(report, "", "", sheet->is_landscape);
        rest->name = arena_format(&report->arena, "%s (%d)", name, part);
        rest->title = sheet->title;
        for (size_t at = parting; at < sheet->blocks.count; at++)
            LIST_ADD(&rest->blocks, sheet->blocks.items[at]);
        EACH (block, &rest->blocks)
            if (block->table != NULL)
                block->table->sheet = rest;
        sheet->blocks.count = parting;
        for (size_t at = report->sheets.count - 1; at > i + 1; at--)
            report->sheets.items[at] = report->sheets.items[at - 1];
        report->sheets.items[i + 1] = rest;
    }
}
