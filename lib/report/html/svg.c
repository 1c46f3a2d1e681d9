/* A page's charts. */
#include "report/html/markup.h"

#include "base/text.h"

/* In the drawing's own units, which are about pixels. */
#define WIDTH 1060.0
#define PLOT_TOP 18.0
#define PLOT_BOTTOM 190.0
#define PLOT_LEFT 58.0
#define BAR_STEP 24.0

typedef struct {
    Buffer *out;
    const Chart *chart;
    Language language;
    double width;
    double low; /* of the figures' scale */
    double high;
} Drawing;

static const TableCell *item_of(const ChartSeries *series, const char *key, size_t row)
{
    return table_item(series->table, row, table_column(series->table, key, strlen(key)));
}

static double figure_of(const ChartSeries *series, size_t row)
{
    return item_of(series, series->y_key, row)->number;
}

static void add_point(Buffer *out, char command, double x, double y)
{
    buffer_add_char(out, command);
    wording_number(out, x, 1, false, ENGLISH);
    buffer_add_char(out, ' ');
    wording_number(out, y, 0, false, ENGLISH);
}

static void add_label(const Drawing *drawing, double x, double y, const char *attributes,
                      const char *text)
{
    buffer_format(drawing->out, "<text x=%ld y=%ld %s>", lround(x), lround(y), attributes);
    html_text(drawing->out, text);
    buffer_add_text(drawing->out, "</text>");
}

static void add_figure(const Drawing *drawing, double x, double y, const char *attributes,
                       double figure, int decimals)
{
    Buffer text = {0};
    wording_number(&text, figure, decimals, true, drawing->language);
    add_label(drawing, x, y, attributes, text.bytes);
    buffer_free(&text);
}

static void add_box(const Drawing *drawing, const char *style, double x, double y, double width,
                    double height)
{
    buffer_format(drawing->out,
                  "<rect class=\"%s\" x=%.1f y=%ld width=%.1f height=%ld stroke-width=0 />", style,
                  x, lround(y), width, lround(height));
}

static const char *style_of(const ChartSeries *series, size_t index)
{
    if (series->role == SERIES_LIMIT)
        return series[-1].role == SERIES_LIMIT ? "s4" : "s1";
    if (series->role == SERIES_OTHER_DOTS)
        return "s3";
    return series->role == SERIES_SHADE   ? "shade"
           : series->role == SERIES_MARKS ? "mark"
           : index == 0                   ? "s0"
           : series->is_line              ? "s2"
                                          : "s1";
}

/* The scale always has 0. */
static void measure(Drawing *drawing)
{
    EACH (series, &drawing->chart->series) {
        for (size_t row = series->first_row;
             row <= series->last_row && series->role != SERIES_SHADE; row++) {
            drawing->low = fmin(drawing->low, figure_of(series, row));
            drawing->high = fmax(drawing->high, figure_of(series, row));
        }
    }
    drawing->high = drawing->high - drawing->low > 1e-6 ? drawing->high : 1;
}

static int decimals_for(const Drawing *drawing)
{
    return drawing->high - drawing->low < 20 ? 1 : 0;
}

static double height_of(const Drawing *drawing, double figure)
{
    return PLOT_BOTTOM -
           (PLOT_BOTTOM - PLOT_TOP) * (figure - drawing->low) / (drawing->high - drawing->low);
}

static void open_drawing(const Drawing *drawing, double height)
{
    buffer_format(drawing->out, "<svg role=img viewBox=\"0 0 %ld %ld\" aria-label=\"",
                  lround(drawing->width), lround(height));
    html_text(drawing->out, drawing->chart->title);
    buffer_add_text(drawing->out, "\">");
}

/* A round number that cuts the range into about that many parts. */
static double round_step(double range, double parts)
{
    double rough = range / parts;
    double unit = pow(10, floor(log10(rough)));
    return unit * (rough > 5 * unit ? 10 : rough > 2 * unit ? 5 : rough > unit ? 2 : 1);
}

static void add_scale(Drawing *drawing)
{
    double step = round_step(drawing->high - drawing->low, 4);
    long first = lround(floor(drawing->low / step));
    long last = lround(ceil(drawing->high / step));
    drawing->low = step * (double)first;
    drawing->high = step * (double)last;
    for (long tick = first; tick <= last; tick++) {
        double y = height_of(drawing, step * (double)tick);
        buffer_format(drawing->out, "<path class=rule d=\"M%ld %ld.5H%ld\"/>", lround(PLOT_LEFT),
                      lround(y), lround(drawing->width));
        add_figure(drawing, PLOT_LEFT - 8, y + 4, "text-anchor=end", step * (double)tick,
                   (int)fmax(0, -floor(log10(step))));
    }
}

static void draw_bars(Drawing *drawing)
{
    enum { LONGEST_LABEL = 22 };
    const ChartSeries *series = drawing->chart->series.items;
    Arena arena = {0};
    double left = 168;
    open_drawing(drawing, BAR_STEP * (double)(series->last_row - series->first_row + 1));
    for (size_t row = series->first_row; row <= series->last_row; row++) {
        double y = BAR_STEP * (double)(row - series->first_row);
        double length =
            (drawing->width - left - 64) * fmax(0, figure_of(series, row)) / drawing->high;
        add_label(drawing, left - 8, y + 16, "text-anchor=end",
                  text_shorten(&arena, item_of(series, series->x_key, row)->text, LONGEST_LABEL));
        add_box(drawing, "s0", left, y + 4, length, BAR_STEP - 8);
        add_figure(drawing, left + length + 6, y + 16, "class=value", figure_of(series, row),
                   decimals_for(drawing));
    }
    arena_free(&arena);
}

/* At its foot if a level could cross the figure at its top. */
static void label_column(const Drawing *drawing, double x, double figure)
{
    double foot = height_of(drawing, 0);
    double top = fmin(height_of(drawing, figure), foot);
    if (LIST_LAST(&drawing->chart->series)->is_line && foot - top > 20)
        add_figure(drawing, x, foot - 6, "class=inside text-anchor=middle", figure,
                   decimals_for(drawing));
    else
        add_figure(drawing, x, top - 5, "class=value text-anchor=middle", figure,
                   decimals_for(drawing));
}

/* A series that is a line is drawn as a level across each group of columns. */
static void draw_columns(Drawing *drawing)
{
    const Chart *chart = drawing->chart;
    const ChartSeries *first = chart->series.items;
    double step = (drawing->width - PLOT_LEFT) / (double)(first->last_row - first->first_row + 1);
    double bars = 0;
    EACH (series, &chart->series)
        bars += !series->is_line;
    double width = fmin(0.8 * step / bars, 60);
    open_drawing(drawing, PLOT_BOTTOM + 24);
    add_scale(drawing);
    for (size_t row = first->first_row; row <= first->last_row; row++) {
        double middle = PLOT_LEFT + step * ((double)(row - first->first_row) + 0.5);
        double left = middle - width * bars / 2;
        add_label(drawing, middle, PLOT_BOTTOM + 18, "text-anchor=middle",
                  item_of(first, first->x_key, row)->text);
        EACH (series, &chart->series) {
            double figure = figure_of(series, row);
            double y = height_of(drawing, figure);
            double x = left + width * (double)(series - first);
            if (is_empty(figure))
                continue;
            if (series->is_line) {
                add_box(drawing, "s2", left - 3, y - 1, width * bars + 6, 2);
                continue;
            }
            add_box(drawing, style_of(series, (size_t)(series - first)), x + 1,
                    fmin(y, height_of(drawing, 0)), width - 2, fabs(y - height_of(drawing, 0)));
            if (series == first)
                label_column(drawing, x + width / 2, figure);
        }
    }
}

/* Each row is a day, and they follow one another. */
static void draw_day_series(const Drawing *drawing, const ChartSeries *series)
{
    Buffer *out = drawing->out;
    double step = (drawing->width - PLOT_LEFT) / (double)(series->last_row - series->first_row + 1);
    size_t column = table_column(series->table, series->y_key, strlen(series->y_key));
    size_t run = 0;
    buffer_add_text(out, series->is_line ? "<path class=\"s0 line\" d=\"" : "");
    for (size_t row = series->first_row; row <= series->last_row + 1; row++) {
        double figure =
            row > series->last_row ? EMPTY : table_item(series->table, row, column)->number;
        double x = PLOT_LEFT + step * (double)(row - series->first_row);
        if (series->role == SERIES_SHADE && is_empty(figure) && run > 0)
            add_box(drawing, "shade", x - step * (double)run, PLOT_TOP, step * (double)run,
                    PLOT_BOTTOM - PLOT_TOP);
        if (series->role == SERIES_MARKS && !is_empty(figure))
            buffer_format(out, "<circle class=mark cx=%.1f cy=%.1f r=4.5 />", x + step / 2,
                          height_of(drawing, figure));
        if (series->is_line && !is_empty(figure)) {
            add_point(out, run == 0 ? 'M' : 'L', x + step / 2, height_of(drawing, figure));
            buffer_add_text(out, run == 0 ? "h0" : ""); /* a day alone is a dot */
        }
        run = is_empty(figure) ? 0 : run + 1;
    }
    buffer_add_text(out, series->is_line ? "\"/>" : "");
}

static void draw_days(Drawing *drawing)
{
    const ChartSeries *first = drawing->chart->series.items;
    double step = (drawing->width - PLOT_LEFT) / (double)(first->last_row - first->first_row + 1);
    Time start = (Time)item_of(first, first->x_key, first->first_row)->number;
    open_drawing(drawing, PLOT_BOTTOM + 24);
    EACH (series, &drawing->chart->series)
        if (series->role == SERIES_SHADE)
            draw_day_series(drawing, series);
    add_scale(drawing);
    for (Month month = month_of(start);
         (double)month_start(month) <= item_of(first, first->x_key, first->last_row)->number;
         month++) {
        double x = PLOT_LEFT + step * hours_between(start, month_start(month)) / 24;
        buffer_format(drawing->out, "<path class=rule d=\"M%ld.5 %ldV%ld\"/>", lround(x),
                      lround(PLOT_TOP), lround(PLOT_BOTTOM + 20));
        add_label(drawing, x + 5, PLOT_BOTTOM + 17, "",
                  wording_month_name(month, drawing->language));
    }
    EACH (series, &drawing->chart->series)
        if (series->role != SERIES_SHADE)
            draw_day_series(drawing, series);
}

static void draw_scatter(Drawing *drawing)
{
    const Chart *chart = drawing->chart;
    double left = INFINITY;
    double right = -INFINITY;
    drawing->low = drawing->high;
    EACH (series, &chart->series) {
        for (size_t row = series->first_row; row <= series->last_row; row++) {
            left = fmin(left, floor(item_of(series, series->x_key, row)->number - 0.1));
            right = fmax(right, ceil(item_of(series, series->x_key, row)->number + 0.1));
            drawing->low = fmin(drawing->low, 0.99 * figure_of(series, row));
        }
    }
    double scale = (drawing->width - PLOT_LEFT - 10) / (right - left);
    double step = fmax(1, round_step(right - left, 10));
    open_drawing(drawing, PLOT_BOTTOM + 40);
    add_scale(drawing);
    for (long tick = lround(ceil(left / step)); step * (double)tick <= right; tick++)
        add_figure(drawing, PLOT_LEFT + scale * (step * (double)tick - left), PLOT_BOTTOM + 17,
                   "text-anchor=middle", step * (double)tick, 0);
    add_label(drawing, drawing->width, PLOT_BOTTOM + 34, "text-anchor=end", chart->x_title);
    add_label(drawing, PLOT_LEFT, PLOT_TOP - 7, "", chart->y_title);
    EACH (series, &chart->series) {
        buffer_format(drawing->out, "<path class=\"%s line %s\" d=\"",
                      style_of(series, (size_t)(series - chart->series.items)),
                      series->role == SERIES_LIMIT ? "dash"
                      : series->is_line            ? ""
                                                   : "dots");
        for (size_t row = series->first_row; row <= series->last_row; row++) {
            add_point(drawing->out, series->is_line && row > series->first_row ? 'L' : 'M',
                      PLOT_LEFT + scale * (item_of(series, series->x_key, row)->number - left),
                      height_of(drawing, figure_of(series, row)));
            buffer_add_text(drawing->out, series->is_line ? "" : "h0");
        }
        buffer_add_text(drawing->out, "\"/>");
    }
}

/* The first four series are the limits between the bands, and the others are figures to mark. */
static void draw_bands(const Drawing *drawing)
{
    const ChartSeries *series = drawing->chart->series.items;
    double limits[BANDS + 1];
    for (size_t i = 1; i < BANDS; i++)
        limits[i] = figure_of(&series[i - 1], series->first_row);
    limits[0] = 2 * limits[1] - limits[2];
    limits[BANDS] = 2 * limits[BANDS - 1] - limits[BANDS - 2];
    for (size_t i = BANDS - 1; i < drawing->chart->series.count; i++) {
        limits[0] = fmin(limits[0], 0.9 * figure_of(&series[i], series->first_row));
        limits[BANDS] = fmax(limits[BANDS], 1.1 * figure_of(&series[i], series->first_row));
    }
    double scale = drawing->width / (limits[BANDS] - limits[0]);
    open_drawing(drawing, 100);
    for (size_t i = 0; i < BANDS; i++) {
        const char letter[] = {(char)('A' + i), '\0'};
        double x = scale * (limits[i] - limits[0]);
        double width = scale * (limits[i + 1] - limits[i]);
        add_box(drawing, letter, x, 46, width, 32);
        add_label(drawing, x + width / 2, 68, "class=\"value big\" text-anchor=middle", letter);
        if (i > 0)
            add_figure(drawing, x, 95, "text-anchor=middle", limits[i], 2);
    }
    for (size_t i = BANDS - 1; i < drawing->chart->series.count; i++) {
        double x = scale * (figure_of(&series[i], series->first_row) - limits[0]);
        double y = i == BANDS - 1 ? 32 : 14;
        if (is_empty(x))
            continue;
        add_box(drawing, i == BANDS - 1 ? "s0" : "s1", x - 1.5, y - 10, 3, 88 - y);
        add_label(drawing, x + (i == BANDS - 1 ? -7 : 7), y,
                  i == BANDS - 1 ? "class=value text-anchor=end" : "", series[i].name);
    }
}

void html_chart(Buffer *out, const Chart *chart, Language language, bool is_paired)
{
    Drawing drawing = {out, chart, language, .width = is_paired ? WIDTH / 2 : WIDTH};
    measure(&drawing);
    buffer_add_text(out, "<figure>");
    html_element(out, "figcaption", chart->title);
    if (chart->series.count > 1 && chart->kind != CHART_BANDS) {
        buffer_add_text(out, "<div class=legend>");
        EACH (series, &chart->series) {
            buffer_format(out, "<span><i class=%s></i>",
                          style_of(series, (size_t)(series - chart->series.items)));
            html_text(out, series->name);
            buffer_add_text(out, "</span>");
        }
        buffer_add_text(out, "</div>");
    }
    if (chart->kind == CHART_BANDS)
        draw_bands(&drawing);
    else
        (chart->kind == CHART_BARS      ? draw_bars
         : chart->kind == CHART_DAYS    ? draw_days
         : chart->kind == CHART_SCATTER ? draw_scatter
                                        : draw_columns)(&drawing);
    buffer_add_text(out, "</svg></figure>\n");
}
