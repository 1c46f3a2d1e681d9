#include "report/xlsx/styles.h"

static lxw_format *new_format(const Styles *styles, double font_size)
{
    lxw_format *format = workbook_add_format(styles->workbook);
    if (format == NULL)
        out_of_memory();
    format_set_font_size(format, font_size);
    format_set_align(format, LXW_ALIGN_VERTICAL_TOP);
    return format;
}

static void rule(lxw_format *format)
{
    format_set_border(format, LXW_BORDER_THIN);
    format_set_border_color(format, RULE_COLOUR);
}

lxw_format *style_fixed(Styles *styles, FixedStyle style)
{
    if (styles->fixed[style] != NULL)
        return styles->fixed[style];
    lxw_format *format = styles->fixed[style] =
        new_format(styles, style == STYLE_TITLE                                ? 13
                           : style == STYLE_SUBTITLE || style == STYLE_CAPTION ? 11
                                                                               : 10);
    format_set_text_wrap(format);
    if (style == STYLE_TITLE || style == STYLE_CAPTION || style == STYLE_HEADING) {
        format_set_bold(format);
        format_set_font_color(format, INK_COLOUR);
    }
    if (style == STYLE_APPROVAL)
        format_set_align(format, LXW_ALIGN_RIGHT);
    if (style == STYLE_FAULT) {
        format_set_font_color(format, 0x9C0006);
        format_set_bg_color(format, FAULT_COLOUR);
    }
    if (style == STYLE_STATE)
        format_set_font_color(format, 0x833C0B);
    if (style == STYLE_HEADING) {
        format_set_bg_color(format, 0xDDE5F2);
        format_set_align(format, LXW_ALIGN_CENTER);
        format_set_align(format, LXW_ALIGN_VERTICAL_CENTER);
        rule(format);
    }
    return format;
}

static const char *number_format(Show show, Language language)
{
    static const Phrase formats[] = {
        [SHOW_MONTH] = NC_("number format", "yyyy\\-mm"),
        [SHOW_DATE] = NC_("number format", "yyyy\\-mm\\-dd"),
        [SHOW_TIME] = NC_("number format", "yyyy\\-mm\\-dd\\ hh:mm"),
        [SHOW_COUNT] = "0",
        [SHOW_0] = "#,##0",
        [SHOW_1] = "#,##0.0",
        [SHOW_2] = "#,##0.00",
        [SHOW_3] = "#,##0.000",
        [SHOW_4] = "0.0000",
        [SHOW_5] = "0.00000",
    };
    /* Text cells are marked as text, so that editing "=1+1" does not make it a formula. */
    return show == SHOW_TEXT       ? "@"
           : formats[show] == NULL ? NULL
                                   : phrase_in(formats[show], language);
}

lxw_format *style_of_cell(Styles *styles, const GridCell *cell)
{
    if (cell->is_heading)
        return style_fixed(styles, STYLE_HEADING);
    bool has_tone = cell->item.tone >= TONE_FAULT;
    lxw_format **known = has_tone ? &styles->toned[cell->item.tone][cell->show]
                                  : &styles->cells[cell->kind][cell->show];
    if (*known != NULL)
        return *known;
    lxw_format *format = *known = new_format(styles, 10);
    if (number_format(cell->show, styles->language) != NULL)
        format_set_num_format(format, number_format(cell->show, styles->language));
    if (cell->show <= SHOW_PROSE) {
        format_set_text_wrap(format);
        format_set_align(format, LXW_ALIGN_LEFT);
        format_set_indent(format, 1);
    }
    rule(format);
    if (cell->kind == ROW_HEADING || cell->kind == ROW_SUBTOTAL || cell->kind == ROW_TOTAL)
        format_set_bold(format);
    if (cell->kind == ROW_HEADING || cell->kind == ROW_TOTAL)
        format_set_bg_color(format, 0xF0F3F8);
    if (cell->kind == ROW_INPUT && shows_number(cell->show))
        format_set_bg_color(format, 0xFFF7D6);
    static const lxw_color_t tones[] = {FAULT_COLOUR, 0x8FD19E, 0xC8E6A0,
                                        0xFBEAA0,     0xFBC78A, 0xF3A09A};
    if (has_tone)
        format_set_bg_color(format, tones[cell->item.tone - TONE_FAULT]);
    return format;
}

lxw_format *style_to_fill_in(const Styles *styles, Show show)
{
    lxw_format *format = shows_number(show) || show == SHOW_PROSE ? NULL : new_format(styles, 11);
    if (format != NULL)
        format_set_num_format(format, number_format(show, styles->language));
    return format;
}
