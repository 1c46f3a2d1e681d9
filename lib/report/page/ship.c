/* One ship's year. */
#include "report/page/parts.h"

#include "base/text.h"
#include "model/month_facts.h"
#include "report/finding_texts.h"
#include "report/sheet/reports.h"
#include "report/sheet/sheets.h"

enum { MOST_FINDINGS = 100, LONGEST_YEAR = 366 };

typedef struct {
    double hours; /* that the log spans */
    double underway_h;
    double economy_h;
    double miles;
    double fuel_t;
    bool is_doubtful;
} Day;

static void add_months(Sheet *sheet, const Books *books, const Catalogue *catalogue)
{
    Report *report = sheet->report;
    Table *table = table_new(sheet, "",
                             "name underway_h economy_h fuel_std_t corrected_norm_t result_t "
                             "saving_t held_t saving_money state remark");
    table_head(table, "name", N_("Month"));
    EACH (column, &table->columns)
        column->show = shows_number(column->show) ? SHOW_1 : SHOW_TEXT;
    table_round(table, "saving_money", SHOW_0);
    for (Month month = books->period.first; month <= books->period.last; month++) {
        EACH (account, &books->accounts) {
            if (account->month != month)
                continue;
            table_row(table, ROW_PLAIN);
            put_text(table, "name", wording_month_name(month, report->language));
            put_link(table, "name",
                     link_to(report, catalogue_find(catalogue, OUTPUT_PERIOD_PAGE,
                                                    period_holding(PERIOD_MONTH, month), NO_SHIP)));
            put_operation(table, &account->operation);
            put_number(table, "economy_h", account->savings.economy_h);
            put_number(table, "corrected_norm_t", account->savings.corrected_norm_t);
            put_number(table, "result_t", account->savings.result_t);
            put_number(table, "saving_t", account->savings.saving_t);
            put_number(table, "held_t", account_is_held(account) ? account->held_t : EMPTY);
            put_number(table, "saving_money", account->money);
            put_word(table, "state", tone_name(account_tone(account, books->now)));
            put_tone(table, "state", account_tone(account, books->now));
            put_text(table, "remark", holds_text(report, account_open_holds(account)));
        }
    }
    Chart *chart =
        sheet_chart(sheet, CHART_COLUMNS, N_("Fuel burnt against the norm, t of standard fuel"));
    LIST_ADD(&chart->series, (ChartSeries){.name = report_say(report, NC_("legend", "burnt")),
                                           .table = table,
                                           .x_key = "name",
                                           .y_key = "fuel_std_t",
                                           .last_row = table->rows.count - 1});
    LIST_ADD(&chart->series,
             (ChartSeries){.name = report_say(report, N_("the norm without economy steaming, B′")),
                           .table = table,
                           .x_key = "name",
                           .y_key = "corrected_norm_t",
                           .last_row = table->rows.count - 1,
                           .is_line = true});
}

static bool is_doubted(const Findings *doubts, const Stretch *stretch)
{
    const RowHeader *header = &stretch->entry->header;
    EACH (doubt, doubts)
        if (header->line >= doubt->line && header->line <= LARGER(doubt->line, doubt->last_line) &&
            text_is(doubt->file, header->parsed->path))
            return true;
    return false;
}

static void add_to_days(Day *days, const Books *books, const Stretch *stretch, bool is_doubtful)
{
    Time first = month_start(books->period.first);
    double fuel_t = stretch_standard_t(stretch, books->registry);
    Time start = stretch->start;
    do {
        Time end = SMALLER(stretch->end, day_start(start) + DAY);
        double part =
            stretch->end > stretch->start ? hours_between(start, end) / stretch_span_h(stretch) : 1;
        Day *day = &days[SMALLER((start - first) / DAY, LONGEST_YEAR - 1)];
        day->hours += hours_between(start, end);
        day->underway_h += part * stretch->underway_h;
        day->economy_h +=
            stretch->entry->activity == ACTIVITY_ECONOMY ? part * stretch->underway_h : 0;
        day->miles += part * stretch_miles(stretch);
        day->fuel_t += part * fuel_t;
        day->is_doubtful |= is_doubtful && start == stretch->start;
        start = end;
    } while (start < stretch->end);
}

static void draw_days(Sheet *sheet, const Table *table, const char *key, const char *marks,
                      Phrase title)
{
    Report *report = sheet->report;
    Chart *chart = sheet_chart(sheet, CHART_DAYS, title);
    size_t last = table->rows.count - 1;
    LIST_ADD(&chart->series, (ChartSeries){.name = report_say(report, N_("by the log")),
                                           .table = table,
                                           .x_key = "date",
                                           .y_key = key,
                                           .last_row = last,
                                           .is_line = true});
    LIST_ADD(&chart->series, (ChartSeries){.name = report_say(report, N_("economy mode")),
                                           .table = table,
                                           .x_key = "date",
                                           .y_key = "economy_h",
                                           .last_row = last,
                                           .role = SERIES_SHADE});
    LIST_ADD(&chart->series, (ChartSeries){.name = report_say(report, N_("doubtful row")),
                                           .table = table,
                                           .x_key = "date",
                                           .y_key = marks,
                                           .last_row = last,
                                           .role = SERIES_MARKS});
}

static void add_days(Report *report, const Explanation *year)
{
    const Books *books = &year->books;
    Day days[LONGEST_YEAR] = {0};
    Month first = FOR_EVER;
    Month last = ALWAYS;
    EACH (explained, &year->months) {
        Findings doubts = {0};
        LIST_TAKE(&doubts, finding, &books->findings,
                  finding->doubt.id.text[0] != '\0' && finding->line > 0 &&
                      finding->code != FINDING_LOG_GAP &&
                      finding->code != FINDING_HELD_ESTIMATED_POWER &&
                      finding->month == explained->account->month);
        EACH (stretch, &explained->log)
            add_to_days(days, books, stretch, is_doubted(&doubts, stretch));
        LIST_FREE(&doubts);
        first = explained->log.count > 0 ? SMALLER(first, explained->account->month) : first;
        last = explained->log.count > 0 ? LARGER(last, explained->account->month) : last;
    }
    if (first > last)
        return;
    Sheet *sheet = section_new(report, N_("Day by day"));
    Table *table = table_new(sheet, "", "date economy_h speed_kn fuel_t");
    const char *marks[] = {table_add_column(table, SHOW_1, ""),
                           table_add_column(table, SHOW_1, "")};
    table->look = LOOK_HIDDEN;
    for (Time time = month_start(first); time < month_start(last + 1); time += DAY) {
        const Day *day = &days[(time - month_start(books->period.first)) / DAY];
        double speed_kn = day->underway_h >= 1 ? day->miles / day->underway_h : EMPTY;
        table_row(table, ROW_PLAIN);
        put_number(table, "date", (double)time);
        put_number(table, "economy_h",
                   day->economy_h > 0 && 2 * day->economy_h >= day->underway_h ? day->economy_h
                                                                               : EMPTY);
        put_number(table, "speed_kn", speed_kn);
        put_number(table, "fuel_t", day->hours > 0 ? day->fuel_t : EMPTY);
        put_number(table, marks[0], day->is_doubtful ? figure_or(speed_kn, 0) : EMPTY);
        put_number(table, marks[1], day->is_doubtful ? day->fuel_t : EMPTY);
    }
    draw_days(sheet, table, "speed_kn", marks[0], N_("Speed, kn"));
    draw_days(sheet, table, "fuel_t", marks[1], N_("Standard fuel burnt in a day, t"));
}

static void add_steps(Sheet *sheet, const Explanation *year)
{
    Report *report = sheet->report;
    EACH (explained, &year->months) {
        Buffer text = {0};
        tell_steps(report, &year->books, explained, &text);
        LIST_ADD(
            &sheet->blocks,
            (Block){.fold = wording_period(&report->arena,
                                           period_holding(PERIOD_MONTH, explained->account->month),
                                           report->language),
                    .note = buffer_finish(&text, &report->arena) + 1});
    }
}

void page_of_ship(Report *report, const Explanation *year, const Catalogue *catalogue)
{
    const Books *books = &year->books;
    describe_books(report, books);
    report->subject = wording_period(&report->arena, books->period, report->language);
    report->home = TWO_UP;
    Sheet *top = section_new(report, "");
    top->title = ship_name(books->registry, books->only_ship);
    add_tiles(top, books);
    if (books->accounts.count == 0)
        return;
    add_outlook(top, books);
    Table *forms = table_new(top, "", "file");
    forms->has_no_header = true;
    const OutputFile *app9 =
        catalogue_find(catalogue, OUTPUT_APP9, books->period, books->only_ship);
    if (app9 != NULL) {
        table_row(forms, ROW_PLAIN);
        put_output_link(forms, "file", app9,
                        report_say(report, N_("App. 9 for each month that is over, to sign")));
    }
    add_months(section_new(report, N_("Months against the norm")), books, catalogue);
    add_days(report, year);
    if (books->findings.count > 0)
        add_finding_list(section_new(report, N_("Findings")), books->registry, &books->findings,
                         MOST_FINDINGS, NULL);
    add_trends(report, books);
    if (books->ratings.count > 0)
        add_cii(report, books);
    if (books->balances.count > 0)
        add_balance(report, books);
    add_steps(section_new(report, N_("How each month was worked out")), year);
}
