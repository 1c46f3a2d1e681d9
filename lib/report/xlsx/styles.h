/* The look of a workbook's cells and charts. */
#pragma once

#include "report/xlsx/layout.h"

#include <xlsxwriter.h>

typedef enum {
    STYLE_TITLE,
    STYLE_SUBTITLE,
    STYLE_STATE,
    STYLE_CAPTION,
    STYLE_NOTE,
    STYLE_FAULT,
    STYLE_APPROVAL,
    STYLE_HEADING,
    FIXED_STYLES
} FixedStyle;

/* Formats are made when first asked for. */
typedef struct {
    lxw_workbook *workbook;
    Language language;
    lxw_format *fixed[FIXED_STYLES];
    lxw_format *cells[ROW_INPUT + 1][SHOW_5 + 1];
    lxw_format *toned[TONE_E + 1][SHOW_5 + 1];
} Styles;

lxw_format *style_fixed(Styles *styles, FixedStyle style);
lxw_format *style_of_cell(Styles *styles, const GridCell *cell);
/* For a whole column of a blank form; NULL for numbers, which are shown as typed. */
lxw_format *style_to_fill_in(const Styles *styles, Show show);

/* Draws the chart that is the sheet's block number `block`. */
lxw_error xlsx_draw_chart(lxw_workbook *workbook, lxw_worksheet *worksheet, const Sheet *sheet,
                          const SheetLayout *layout, size_t block);

#define INK_COLOUR 0x1F3864
#define RULE_COLOUR 0xBFBFBF
#define FAULT_COLOUR 0xFBDFDC
