/* App. 9: a ship's month of economy modes, to be signed. */
#include "report/sheet/sheets.h"

#include <string.h>

static Table *new_form(Sheet *sheet)
{
    Table *table = table_new(sheet, "app9",
                             "name voyage date cargo_t assigned_kn speed_kn miles time_gain_h "
                             "natural_t grade saving_money saving_t");
    table->is_sideways = true;
    table_head(table, "name", N_("Economy mode"));
    table_head(table, "voyage", NC_("app9", "Voyage"));
    table_head(table, "assigned_kn", N_("Assigned operating speed, kn"));
    table_head(table, "speed_kn", N_("Economy speed, kn"));
    table_head(table, "miles", N_("Distance at economy speed, miles"));
    table_head(table, "time_gain_h", N_("Time gain (idle waiting avoided), h"));
    return table;
}

static void add_mode(Table *table, const Mode *mode, size_t row)
{
    table_row(table, ROW_PLAIN);
    put_text(table, "name", arena_format(&table->sheet->report->arena, "%d", mode->number));
    put_text(table, "voyage", mode->voyage);
    put_number(table, "date", (double)day_start(mode->start));
    put_number(table, "cargo_t", mode->cargo_t);
    put_formulaf(table, "assigned_kn", mode->assigned_kn, "[app8.assigned_kn@%zu]", row);
    put_formulaf(table, "speed_kn", mode->miles / mode->hours, "[app8.speed_kn@%zu]", row);
    put_formulaf(table, "miles", mode->miles, "[app8.miles@%zu]", row);
    put_formulaf(table, "time_gain_h", mode->time_gain_h, "[app8.time_gain_h@%zu]", row);
    put_formulaf(table, "natural_t", mode->natural_t, "[app8.natural_t@%zu]", row);
    put_text(table, "grade", mode->grade);
    put_formulaf(table, "saving_money", mode->money, "[app8.saving_money@%zu]", row);
    put_formulaf(table, "saving_t", mode->saving_t, "[app8.saving_t@%zu]", row);
}

static void add_total(Table *table)
{
    static const char *const summed[] = {"miles", "time_gain_h", "natural_t", "saving_money",
                                         "saving_t"};
    size_t modes = table_row(table, ROW_TOTAL);
    put_word(table, "name", N_("Total for the month"));
    for (size_t i = 0; i < COUNT(summed); i++) {
        if (modes == 0)
            put_number(table, summed[i], 0);
        else
            put_column_sum(table, summed[i], 0, modes);
    }
}

static void draw_modes(Sheet *sheet, const Workbook *workbook, const Account *account,
                       size_t first_mode)
{
    Report *report = workbook->report;
    const Table *curves = report_table(report, "curves", strlen("curves"));
    Chart *chart = NULL;
    for (Load load = LOAD_LADEN; load < LOAD_UNSTATED; load++) {
        size_t points = 0;
        size_t row = curve_row(workbook, account, load, &points);
        if (row == NOT_FOUND)
            continue;
        chart = chart != NULL
                    ? chart
                    : sheet_chart(sheet, CHART_SCATTER, N_("The modes on the passport curve"));
        LIST_ADD(&chart->series,
                 (ChartSeries){report_say(report, LOAD_WORDS[load].name), curves, "speed_kn",
                               "standard_t_per_mile", row, row + points - 1, true});
    }
    if (chart == NULL)
        return;
    chart->x_title = report_say(report, N_("Speed, kn"));
    chart->y_title = report_say(report, N_("Standard fuel, t/mile"));
    /* A point for each mode that is on its curve: an empty cell would be drawn at zero. */
    for (size_t i = 0; i < account->mode_count; i++)
        if (!is_empty(account->modes[i].economy_t_per_mile))
            LIST_ADD(&chart->series,
                     (ChartSeries){report_fill(report, N_("mode {0.0}"),
                                               &(Gaps){.figures = {account->modes[i].number}}),
                                   report_table(report, "app8", strlen("app8")), "speed_kn",
                                   "economy_t_per_mile", first_mode + i, first_mode + i, false});
}

static void add_form(const Workbook *workbook, const Account *account, size_t first_mode)
{
    Report *report = workbook->report;
    Sheet *sheet = sheet_new(report, N_("App. 9"), N_("Report on work in economy modes"),
                             account->mode_count > 4);
    sheet->is_one_page = true;
    if (workbook->books->period.kind != PERIOD_MONTH) {
        sheet->name =
            arena_format(&report->arena, "%s %s", sheet->name, month_text(account->month).text);
        sheet->title = arena_format(&report->arena, "%s, %s", sheet->title,
                                    wording_period(&report->arena,
                                                   period_holding(PERIOD_MONTH, account->month),
                                                   report->language));
    }
    Table *table = new_form(sheet);
    for (size_t i = 0; i < account->mode_count; i++)
        if (account->modes[i].verdict == MODE_COUNTED)
            add_mode(table, &account->modes[i], first_mode + i);
    add_total(table);
    if (account->method == METHOD_NORM && account->savings.result_t <= 0 &&
        account->savings.economy_h > 0)
        sheet_note(
            sheet,
            report_say(report,
                       N_("The month is an overburn, so no saving is credited (App. 5 item 9).")));
    if (account->mode_count > 0)
        draw_modes(sheet, workbook, account, first_mode);
    sheet_signature(sheet, N_("Captain"));
    sheet_signature(sheet, N_("Chief engineer"));
}

void add_app9(const Workbook *workbook)
{
    const Books *books = workbook->books;
    for (Month month = books->period.first; month <= books->period.last; month++) {
        size_t first_mode = 0;
        EACH (account, &books->accounts) {
            if (account->month == month)
                add_form(workbook, account, first_mode);
            first_mode += account->mode_count;
        }
    }
}
