/* The year's norms beside its logs, and each series' curve with the logs' days on it (§6.3). */
#include "report/sheet/reports.h"
#include "report/sheet/sheets.h"

#include "base/text.h"

enum { MOST_DRAWN_DAYS = 100 };

static void add_row(Table *table, const Books *books, const NormRow *row)
{
    Report *report = table->sheet->report;
    bool is_total = row->ship == NO_SHIP && !report_is_data(report);
    table_row(table, is_total ? ROW_SUBTOTAL : ROW_PLAIN);
    put_text(table, "series", row->series);
    put_text(table, "ship",
             is_total ? report_say(report, N_("All its ships"))
                      : ship_name(books->registry, row->ship));
    put_word(table, "load", LOAD_WORDS[row->load].name);
    put_number(table, "full_h", row->full_h);
    put_number(table, "assigned_kn", row->assigned_kn);
    put_number(table, "logged_kn", row->logged_kn);
    put_number(table, "burnt_over_norm", row->burnt_over_norm);
    put_number(table, "saving_t", row->saving_t);
    put_number(table, "saving_at_logged_t", row->saving_at_logged_t);
    put_number(table, "measured_t", row->measured_t);
    if (is_empty(row->logged_kn) && report->format == FORMAT_HTML)
        put_word(table, "logged_kn", N_("not checked"));
    else if (is_empty(row->logged_kn))
        put_word(table, "remark", N_("not checked: under 240 h at full speed"));
}

static void add_point(Table *points, double speed_kn, double t_per_mile)
{
    table_row(points, ROW_PLAIN);
    put_number(points, "speed_kn", speed_kn);
    put_number(points, "standard_t_per_mile", t_per_mile);
}

/* Of the points from `first` on, if there are any. */
static void add_series(Chart *chart, const Table *points, size_t first, Phrase name,
                       SeriesRole role)
{
    if (points->rows.count > first)
        LIST_ADD(&chart->series,
                 (ChartSeries){.name = report_say(points->sheet->report, name),
                               .table = points,
                               .x_key = "speed_kn",
                               .y_key = "standard_t_per_mile",
                               .first_row = first,
                               .last_row = points->rows.count - 1,
                               .is_line = role == SERIES_FIGURES || role == SERIES_LIMIT,
                               .role = role});
}

/* A day with much standing in it would be drawn with that fuel too. */
static bool is_drawn(const LoggedDay *day, Activity activity, Load load)
{
    return day->activity == activity && day->load == load && !day->is_doubted &&
           day->hours > 4 * day->port_h;
}

/* A large series' days are thinned evenly. */
static void add_days(Table *points, const NormRow *row, Activity activity)
{
    size_t count = 0;
    EACH (month, &row->logged)
        EACH (day, &month->days)
            count += is_drawn(day, activity, row->load);
    size_t step = 1 + count / MOST_DRAWN_DAYS;
    count = 0;
    EACH (month, &row->logged)
        EACH (day, &month->days)
            if (is_drawn(day, activity, row->load) && count++ % step == 0)
                add_point(points, day_speed_kn(day), day_t_per_mile(day));
}

static void draw(Sheet *sheet, Table *points, const Books *books, const NormRow *row)
{
    Report *report = sheet->report;
    Chart *chart = sheet_chart(sheet, CHART_SCATTER, "");
    chart->title = report_fill(report, "{a}, {0.l}", &(Placeholders){{row->load}, {row->series}});
    chart->x_title = report_say(report, N_("Speed, kn"));
    chart->y_title = report_say(report, N_("Standard fuel, t/mile"));
    size_t top = points->rows.count;
    add_days(points, row, ACTIVITY_FULL);
    add_series(chart, points, top, N_("days at full speed"), SERIES_DOTS);
    size_t first = points->rows.count;
    add_days(points, row, ACTIVITY_ECONOMY);
    add_series(chart, points, first, N_("economy days"), SERIES_OTHER_DOTS);
    first = points->rows.count;
    Curve curve = registry_curve(books->registry, row->series, row->load, row->month);
    for (size_t i = 0; i < curve.count; i++)
        add_point(points, curve.points[i].speed_kn, standard_t_per_mile(&curve.points[i]));
    add_series(chart, points, first, N_("passport curve"), SERIES_FIGURES);

    double low = INFINITY;
    double high = 0;
    for (size_t i = top; i < points->rows.count; i++) {
        low = fmin(low, table_item(points, i, 1)->number);
        high = fmax(high, table_item(points, i, 1)->number);
    }
    const struct {
        double speed_kn;
        Phrase name;
    } limits[] = {{row->assigned_kn, N_("assigned speed")}, {row->minimum_kn, N_("minimum speed")}};
    for (size_t i = 0; i < COUNT(limits) && !is_empty(limits[i].speed_kn) && high > 0; i++) {
        add_point(points, limits[i].speed_kn, low);
        add_point(points, limits[i].speed_kn, high);
        add_series(chart, points, points->rows.count - 2, limits[i].name, SERIES_LIMIT);
    }
    if (chart->series.count == 0)
        sheet->blocks.count--;
}

/* A workbook's charts read a hidden sheet. An empty note ends a row of them. */
void add_curve_charts(Sheet *sheet, const Books *books)
{
    Report *report = sheet->report;
    Sheet *data = sheet;
    if (report->format == FORMAT_XLSX) {
        data = sheet_new(report, N_("Days drawn"), N_("Days drawn"), false);
        data->is_hidden = true;
    }
    Table *points = table_new(data, "", "speed_kn standard_t_per_mile");
    points->look = LOOK_HIDDEN;
    const char *series = NULL;
    EACH (row, &books->norms) {
        if (row->ship != NO_SHIP)
            continue;
        if (series != NULL && !text_is(series, row->series) && report->format == FORMAT_XLSX)
            sheet_note(sheet, "");
        series = row->series;
        draw(sheet, points, books, row);
    }
}

void add_norms(Report *report, const Books *books)
{
    Sheet *sheet = sheet_new(report, N_("Norms"), N_("The norms against the logs"), true);
    Table *table = table_new(sheet, "norms",
                             "series ship load full_h assigned_kn logged_kn burnt_over_norm "
                             "saving_t saving_at_logged_t measured_t");
    if (report->format != FORMAT_HTML) /* a page has no room for it */
        table_add_columns(table, "remark");
    table_head(table, "saving_t", N_("Credited, t"));
    table_round(table, "saving_t", SHOW_1);
    EACH (row, &books->norms)
        add_row(table, books, row);
    sheet_note(
        sheet,
        report_say(report, N_("The measured saving sets the economy days against the ship's own "
                              "days at full speed, and uses no norm. It is rough, leaves out "
                              "months that have only a statement, and is never paid or held on.")));
    if (report->format == FORMAT_XLSX || report->format == FORMAT_HTML)
        add_curve_charts(sheet, books);
}

void report_norms(Report *report, const Books *books)
{
    describe_books(report, books);
    report->state = report->brief_state = "";
    add_norms(report, books);
}
