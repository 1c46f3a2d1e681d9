/* App. 9: a ship's month of economy modes, to be signed. */
#include "base/text.h"
#include "report/finding_texts.h"
#include "report/sheet/reports.h"
#include "report/sheet/sheets.h"

#include <string.h>

enum { MODES_A_TABLE = 7 }; /* as many as a page takes */

static Table *new_form(Sheet *sheet)
{
    Report *report = sheet->report;
    Table *table = table_new(
        sheet,
        arena_format(&report->arena, "app9-%zu-%zu", report->sheets.count, sheet->blocks.count),
        "name voyage date cargo_t assigned_kn speed_kn miles time_gain_h "
        "natural_t grade saving_money saving_t");
    table->is_sideways = true;
    table->spanning = report_say(report, N_("Figures for each economy mode of the month"));
    table_head(table, "name", N_("Economy mode"));
    table_head(table, "voyage", NC_("app9", "Voyage"));
    table_head(table, "date", N_("Date of the voyage"));
    table_head(table, "assigned_kn", N_("Assigned operating speed, kn"));
    table_head(table, "speed_kn", N_("Economy speed, kn"));
    table_head(table, "miles", N_("Distance at economy speed, miles"));
    table_head(table, "time_gain_h", N_("Time gain (idle waiting avoided), h"));
    return table;
}

/* `row` is the mode's in App. 8; NOT_FOUND if the workbook has only the forms. */
static void add_mode(Table *table, const Mode *mode, size_t row)
{
    const struct {
        const char *key;
        double figure;
    } cells[] = {{"assigned_kn", mode->assigned_kn},
                 {"speed_kn", mode->miles / mode->hours},
                 {"miles", mode->miles},
                 {"time_gain_h", mode->time_gain_h},
                 {"natural_t", mode->natural_t},
                 {"saving_money", mode->money},
                 {"saving_t", mode->saving_t}};
    table_row(table, ROW_PLAIN);
    put_text(table, "name", arena_format(&table->sheet->report->arena, "%d", mode->number));
    put_text(table, "voyage", mode->voyage);
    put_number(table, "date",
               mode->voyage_start == 0 ? EMPTY : (double)day_start(mode->voyage_start));
    put_number(table, "cargo_t", mode->cargo_t);
    put_text(table, "grade", mode->grade);
    for (size_t i = 0; i < COUNT(cells); i++)
        if (row == NOT_FOUND)
            put_number(table, cells[i].key, cells[i].figure);
        else
            put_formulaf(table, cells[i].key, cells[i].figure, "[app8.%s@%zu]", cells[i].key, row);
}

/* Of all the sheet's tables, in the last. */
static void put_sum_of_tables(Table *last, const char *key)
{
    size_t column = table_column(last, key, strlen(key));
    double sum = EMPTY;
    Buffer formula = {0};
    EACH (block, &last->sheet->blocks) {
        size_t modes = block->table == NULL ? 0 : table_spanned(block->table);
        for (size_t row = 0; row < modes; row++)
            sum = figure_sum(sum, table_item(block->table, row, column)->number);
        if (modes > 0)
            buffer_format(&formula, "%sSUM([%s.%s@0:%zu])", formula.length > 0 ? "+" : "",
                          block->table->id, key, modes - 1);
    }
    if (formula.length == 0)
        put_number(last, key, 0);
    else
        put_formula(last, key, sum, buffer_finish(&formula, &last->sheet->report->arena));
}

static void add_modes(Sheet *sheet, const Account *account, size_t first_mode)
{
    static const char *const summed[] = {"miles", "time_gain_h", "natural_t", "saving_money",
                                         "saving_t"};
    Table *table = new_form(sheet);
    for (size_t i = 0; i < account->mode_count; i++) {
        if (account->modes[i].verdict != MODE_COUNTED)
            continue;
        table = table->rows.count == MODES_A_TABLE ? new_form(sheet) : table;
        add_mode(table, &account->modes[i], first_mode == NOT_FOUND ? NOT_FOUND : first_mode + i);
    }
    table_row(table, ROW_TOTAL);
    put_word(table, "name", N_("Total for the month"));
    for (size_t i = 0; i < COUNT(summed); i++)
        put_sum_of_tables(table, summed[i]);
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
        LIST_ADD(&chart->series, (ChartSeries){.name = report_say(report, LOAD_WORDS[load].name),
                                               .table = curves,
                                               .x_key = "speed_kn",
                                               .y_key = "standard_t_per_mile",
                                               .first_row = row,
                                               .last_row = row + points - 1,
                                               .is_line = true});
    }
    if (chart == NULL)
        return;
    chart->x_title = report_say(report, N_("Speed, kn"));
    chart->y_title = report_say(report, N_("Standard fuel, t/mile"));
    /* A point for each mode that is on its curve: an empty cell would be drawn at zero. */
    for (size_t i = 0; i < account->mode_count; i++)
        if (!is_empty(account->modes[i].economy_t_per_mile))
            LIST_ADD(&chart->series,
                     (ChartSeries){.name = report_fill(
                                       report, N_("mode {0.0}"),
                                       &(Placeholders){.figures = {account->modes[i].number}}),
                                   .table = report_table(report, "app8", strlen("app8")),
                                   .x_key = "speed_kn",
                                   .y_key = "economy_t_per_mile",
                                   .first_row = first_mode + i,
                                   .last_row = first_mode + i,
                                   .is_line = false});
}

const char *office_mode_text(Report *report, const OfficeMode *mode)
{
    const RowHeader *header = &mode->header;
    return report_fill(report,
                       N_("By the office's word ({a}), from {0.t} to {1.t}: {b}. Reason: {c}"),
                       &(Placeholders){{(double)header->at, (double)header->until},
                                       {wording_place(&report->arena, header->parsed->path,
                                                      header->line, 0, report->language),
                                        report_say(report, ACTIVITY_WORDS[mode->activity].name),
                                        text_shorten(&report->arena, mode->reason, 200)}});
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
    sheet_approval(sheet);
    add_modes(sheet, account, first_mode);
    if (account->method == METHOD_NORM && account->savings.result_t <= 0 &&
        account->savings.economy_h > 0)
        sheet_note(
            sheet,
            report_say(report,
                       N_("The month is an overburn, so no saving is credited (App. 5 item 9).")));
    for (size_t i = 0; i < account->office_mode_count; i++)
        sheet_note(sheet, office_mode_text(report, &account->office_modes[i]));
    add_strikes(sheet, workbook->books, account);
    if (account_is_held(account))
        sheet_note(sheet, report_fill(report, N_("Of the saving, {0.3} t is held: {a}."),
                                      &(Placeholders){{account->held_t},
                                                      {holds_text(report, account->holds)}}));
    sheet_signature(sheet, N_("Captain"), NULL);
    sheet_signature(sheet, N_("Chief engineer"), NULL);
    sheet_date(sheet);
    if (account->mode_count > 0 && first_mode != NOT_FOUND)
        draw_modes(sheet, workbook, account, first_mode);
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

void report_app9(Report *report, const Books *books)
{
    for (Month month = books->period.first;
         month <= books->period.last && month < month_of(books->now); month++) {
        const Account *account = books_account(books, books->only_ship, month);
        if (account == NULL)
            continue;
        Books alone = books_of_account(books, account);
        describe_books(report, &alone);
        add_form(&(Workbook){.report = report, .books = books}, account, NOT_FOUND);
        (*LIST_LAST(&report->sheets))->state = report->state;
    }
    describe_books(report, books);
    report->state = report->brief_state = "";
}
