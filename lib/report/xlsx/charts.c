/* A workbook's charts. */
#include "base/text.h"
#include "report/xlsx/formula.h"
#include "report/xlsx/styles.h"

/* libxlsxwriter's default chart, and a spreadsheet's default row and digit, in pixels. */
#define CHART_WIDTH 480.0
#define CHART_HEIGHT 288.0
#define ROW_HEIGHT 20.0
#define DIGIT_WIDTH 7.0

enum { MOST_SERIES = 255 }; /* Excel refuses a workbook that has more in a chart */

static void set_range(lxw_chart_series *drawn, const ChartSeries *series, const char *key,
                      void (*set)(lxw_chart_series *, const char *, lxw_row_t, lxw_col_t, lxw_row_t,
                                  lxw_col_t))
{
    size_t column = table_column(series->table, key, strlen(key));
    Address first = item_address(series->table, series->first_row, column);
    Address last = item_address(series->table, series->last_row, column);
    set(drawn, series->table->sheet->name, (lxw_row_t)first.row, (lxw_col_t)first.column,
        (lxw_row_t)last.row, (lxw_col_t)last.column);
}

static bool is_cloud(const ChartSeries *series)
{
    return series->role == SERIES_DOTS || series->role == SERIES_OTHER_DOTS;
}

static void draw_series(lxw_chart *drawing, const Chart *chart, const ChartSeries *series,
                        lxw_chart_font *font)
{
    static const lxw_color_t colours[] = {0x2F5597, 0x548235, 0x7F7F7F,
                                          0xBF9000, 0x7030A0, 0x00A0B0};
    lxw_color_t colour = colours[(size_t)(series - chart->series.items) % COUNT(colours)];
    lxw_chart_series *drawn = chart_add_series(drawing, NULL, NULL);
    if (drawn == NULL)
        out_of_memory();
    set_range(drawn, series, series->x_key, chart_series_set_categories);
    set_range(drawn, series, series->y_key, chart_series_set_values);
    if (series->name != NULL)
        chart_series_set_name(drawn,
                              text_printable(&series->table->sheet->report->arena, series->name));
    else
        chart_series_set_name_range(
            drawn, series->table->sheet->name,
            (lxw_row_t)item_address(series->table, series->first_row, 0).row, 0);
    if (chart->kind != CHART_SCATTER) {
        chart_series_set_fill(drawn, &(lxw_chart_fill){.color = colour});
        chart_series_set_labels(drawn);
        chart_series_set_labels_num_format(drawn, "#,##0;-#,##0;");
        chart_series_set_labels_font(drawn, font);
    } else if (is_cloud(series)) {
        colour = series->role == SERIES_DOTS ? colours[0] : colours[1];
        chart_series_set_line(drawn, &(lxw_chart_line){.none = LXW_TRUE});
        chart_series_set_marker_type(drawn, LXW_CHART_MARKER_CIRCLE);
        chart_series_set_marker_size(drawn, 3);
        chart_series_set_marker_fill(drawn, &(lxw_chart_fill){.color = colour});
        chart_series_set_marker_line(drawn, &(lxw_chart_line){.color = colour});
    } else if (series->role == SERIES_LIMIT) {
        chart_series_set_line(
            drawn,
            &(lxw_chart_line){.color = series[-1].role == SERIES_LIMIT ? 0xC00000 : colours[2],
                              .width = 1.25F,
                              .dash_type = LXW_CHART_LINE_DASH_DASH});
        chart_series_set_marker_type(drawn, LXW_CHART_MARKER_NONE);
    } else if (series->is_line) {
        colour = is_cloud(chart->series.items) ? colours[3] : colour;
        chart_series_set_line(drawn, &(lxw_chart_line){.color = colour, .width = 1.75F});
        chart_series_set_marker_type(drawn, LXW_CHART_MARKER_NONE);
    } else {
        chart_series_set_line(drawn, &(lxw_chart_line){.none = LXW_TRUE});
        chart_series_set_fill(drawn, &(lxw_chart_fill){.color = 0xC00000});
        chart_series_set_marker_type(drawn, LXW_CHART_MARKER_CIRCLE);
        chart_series_set_marker_size(drawn, 8);
        chart_series_set_marker_fill(drawn, &(lxw_chart_fill){.color = 0xC00000});
        chart_series_set_labels(drawn);
        /* Asked for the series' name, LibreOffice shows the value too. */
        lxw_chart_data_label label = {
            .value = arena_text(&series->table->sheet->report->arena, series->name), .font = font};
        chart_series_set_labels_custom(drawn, (lxw_chart_data_label *[]){&label, NULL});
        chart_series_set_labels_position(drawn, (series - chart->series.items) % 2 == 1
                                                    ? LXW_CHART_LABEL_POSITION_ABOVE
                                                    : LXW_CHART_LABEL_POSITION_BELOW);
    }
}

typedef struct {
    double low;
    double high;
} AxisRange;

static AxisRange extent_of(const Chart *chart, bool is_x)
{
    AxisRange extent = {INFINITY, -INFINITY};
    EACH (series, &chart->series) {
        const char *key = is_x ? series->x_key : series->y_key;
        size_t column = table_column(series->table, key, strlen(key));
        for (size_t row = series->first_row; row <= series->last_row; row++) {
            extent.low = fmin(extent.low, table_item(series->table, row, column)->number);
            extent.high = fmax(extent.high, table_item(series->table, row, column)->number);
        }
    }
    return extent;
}

/* Spreadsheets like to start an axis at 0, which would squeeze a curve into a corner. */
static void fit_axis(lxw_chart_axis *axis, AxisRange extent)
{
    double width = extent.high - extent.low;
    if (!(width > 0))
        return;
    double step = pow(10, floor(log10(width / 2)));
    step *= width / step > 10 ? 2 : width / step < 4 ? 0.5 : 1;
    double margin = width / 25; /* for the label of a point at the edge */
    chart_axis_set_min(axis, fmax(0, step * floor((extent.low - margin) / step)));
    chart_axis_set_max(axis, step * ceil((extent.high + margin) / step));
    chart_axis_set_major_unit(axis, step);
    chart_axis_set_num_format(axis, step >= 1      ? "#,##0"
                                    : step >= 0.1  ? "0.0"
                                    : step >= 0.01 ? "0.00"
                                                   : "0.000");
}

static void dress_axes(lxw_chart *drawing, const Chart *chart, lxw_chart_font *font)
{
    lxw_chart_axis *axes[] = {drawing->x_axis, drawing->y_axis};
    const char *titles[] = {chart->x_title, chart->y_title};
    for (size_t i = 0; i < COUNT(axes); i++) {
        chart_axis_set_num_font(axes[i], font);
        if (chart->kind == CHART_SCATTER) {
            chart_axis_set_name(axes[i], titles[i]);
            chart_axis_set_name_font(
                axes[i], &(lxw_chart_font){.size = font->size, .bold = LXW_EXPLICIT_FALSE});
            chart_axis_major_gridlines_set_line(axes[i], &(lxw_chart_line){.color = 0xE0E0E0});
            fit_axis(axes[i], extent_of(chart, i == 0));
        }
    }
    if (chart->kind == CHART_SCATTER)
        return;
    /* Each bar has its figure, so the scale would only be clutter. */
    lxw_chart_axis *scale = drawing->x_axis;
    chart_axis_off(scale);
    chart_axis_set_min(scale, 0);
    double longest = extent_of(chart, false).high;
    if (longest > 0)
        chart_axis_set_max(scale, 1.25 * longest); /* room for that bar's figure */
    chart_axis_major_gridlines_set_visible(scale, LXW_FALSE);
    chart_set_series_gap(drawing, 50);
    chart_axis_set_reverse(drawing->y_axis);
}

/* Of the lines and clouds alone: bars and points carry their own labels. */
static void add_legend(lxw_chart *drawing, const Chart *chart)
{
    LIST(int16_t) unlisted = {0};
    EACH (series, &chart->series)
        if (!series->is_line && !is_cloud(series))
            LIST_ADD(&unlisted, (int16_t)(series - chart->series.items));
    chart_legend_set_position(drawing, unlisted.count < chart->series.count
                                           ? LXW_CHART_LEGEND_BOTTOM
                                           : LXW_CHART_LEGEND_NONE);
    LIST_ADD(&unlisted, -1);
    if (unlisted.count > 1)
        chart_legend_delete_series(drawing, unlisted.items);
    LIST_FREE(&unlisted);
}

lxw_error xlsx_draw_chart(lxw_workbook *workbook, lxw_worksheet *worksheet, const Sheet *sheet,
                          const SheetLayout *layout, size_t block)
{
    static const uint8_t types[] = {
        [CHART_BARS] = LXW_CHART_BAR, [CHART_SCATTER] = LXW_CHART_SCATTER_STRAIGHT_WITH_MARKERS};
    const Chart *whole = sheet->blocks.items[block].chart;
    Chart drawn = *whole;
    drawn.series.count = SMALLER(drawn.series.count, MOST_SERIES);
    const Chart *chart = &drawn;
    lxw_chart *drawing = workbook_add_chart(workbook, types[chart->kind]);
    if (drawing == NULL)
        out_of_memory();
    lxw_chart_font font = {.size = ceil(SMALLEST_PRINTED / layout->scale + 0.1)};
    EACH (series, &chart->series)
        draw_series(drawing, chart, series, &font);
    chart_title_set_name(drawing,
                         chart->series.count == whole->series.count
                             ? text_printable(&sheet->report->arena, chart->title)
                             : report_fill(sheet->report, N_("{a} (the first {0.0})"),
                                           &(Placeholders){{MOST_SERIES}, {chart->title}}));
    chart_title_set_name_font(drawing, &(lxw_chart_font){.size = 10, .color = INK_COLOUR});
    add_legend(drawing, chart);
    chart_chartarea_set_line(drawing, &(lxw_chart_line){.color = RULE_COLOUR});
    dress_axes(drawing, chart, &font);

    size_t before = 0;
    size_t beside = 0;
    for (size_t other = 0; other < layout->tops.count; other++) {
        beside += layout->tops.items[other] == layout->tops.items[block];
        before += layout->tops.items[other] == layout->tops.items[block] && other < block;
    }
    double width =
        (DIGIT_WIDTH * layout->text_width + 5 * (double)layout->text_columns) / (double)beside;
    return worksheet_insert_chart_opt(
        worksheet, (lxw_row_t)layout->tops.items[block], 0, drawing,
        &(lxw_chart_options){.x_offset = (int32_t)(width * (double)before),
                             .x_scale = (width - 4) / CHART_WIDTH,
                             .y_scale = CHART_ROWS * ROW_HEIGHT / CHART_HEIGHT});
}
