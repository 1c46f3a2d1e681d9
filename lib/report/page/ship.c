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

static void add_months(Sheet *sheet, const Books *books)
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
            put_link(table, "name", link_to_working(report, account->ship, month));
            put_operation(table, &account->operation);
            put_number(table, "economy_h", account->savings.economy_h);
            put_number(table, "corrected_norm_t", account->savings.corrected_norm_t);
            put_number(table, "result_t", account->savings.result_t);
            put_number(table, "saving_t", account->savings.saving_t);
            put_number(table, "held_t",
                       account_is_held(account) && month < month_of(books->now) ? account->held_t
                                                                                : EMPTY);
            put_number(table, "saving_money", account->money);
            put_word(table, "state", tone_name(account_tone(account, books->now)));
            put_tone(table, "state", account_tone(account, books->now));
            put_text(table, "remark", holds_text(report, account_open_holds(account)));
        }
    }
    size_t last = table->rows.count - 1;
    put_months_total(table, books);
    Chart *chart =
        sheet_chart(sheet, CHART_COLUMNS, N_("Fuel burnt against the norm, t of standard fuel"));
    LIST_ADD(&chart->series, (ChartSeries){.name = report_say(report, NC_("legend", "burnt")),
                                           .table = table,
                                           .x_key = "name",
                                           .y_key = "fuel_std_t",
                                           .last_row = last});
    LIST_ADD(&chart->series,
             (ChartSeries){.name = report_say(report, N_("the norm without economy steaming, B′")),
                           .table = table,
                           .x_key = "name",
                           .y_key = "corrected_norm_t",
                           .last_row = last,
                           .is_line = true});
}

/* A doubt about a whole month is marked on its first day alone. */
static void mark_doubts(Day *days, const Books *books)
{
    Time first = month_start(books->period.first);
    EACH (finding, &books->findings) {
        const Doubt *doubt = &finding->doubt;
        if (doubt->id.text[0] == '\0' || !period_holds(books->period, finding->month))
            continue;
        Time start = LARGER(doubt->start, month_start(finding->month));
        Time end = SMALLER(doubt->end, month_start(finding->month + 1));
        bool is_whole_month = hours_between(start, end) >= month_hours(finding->month);
        for (Time day = day_start(start); day <= start || (!is_whole_month && day < end);
             day += DAY)
            days[SMALLER((day - first) / DAY, LONGEST_YEAR - 1)].is_doubtful = true;
    }
}

static void add_to_days(Day *days, const Books *books, const Stretch *stretch)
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
    LIST_ADD(&chart->series, (ChartSeries){.name = report_say(report, N_("in doubt")),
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
        EACH (stretch, &explained->log)
            add_to_days(days, books, stretch);
        first = explained->log.count > 0 ? SMALLER(first, explained->account->month) : first;
        last = explained->log.count > 0 ? LARGER(last, explained->account->month) : last;
    }
    if (first > last)
        return;
    mark_doubts(days, books);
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
                    .anchor = working_anchor(report, explained->account->month),
                    .note = buffer_finish(&text, &report->arena) + 1});
    }
}

/* Letters ask about the years of the front page alone. */
static bool has_letter(const Books *books, const Catalogue *catalogue)
{
    bool is_recent = false;
    EACH (year, &catalogue->years)
        is_recent |= *year == month_year(books->period.first);
    EACH (finding, &books->findings)
        if (is_recent && books_await_ruling(books, finding) && doubt_asks_ship(finding->code))
            return true;
    return false;
}

void page_of_ship(Report *report, const Explanation *year)
{
    const Books *books = &year->books;
    describe_books(report, books);
    report->subject = wording_period(&report->arena, books->period, report->language);
    Sheet *top = section_new(report, "");
    top->title = ship_name(books->registry, books->only_ship);
    add_tiles(top, books);
    if (books->accounts.count == 0)
        return;
    add_outlook(top, books);
    add_link(top, link_to_output(report, OUTPUT_APP9, books->period, books->only_ship),
             N_("App. 9 for each month that is over, to sign"));
    if (has_letter(books, report->catalogue))
        add_link(top, link_to_output(report, OUTPUT_LETTER, (Period){0}, books->only_ship),
                 N_("The letter to the ship"));
    add_months(section_new(report, N_("Months against the norm")), books);
    add_days(report, year);
    if (books->findings.count > 0)
        add_finding_list(section_new(report, N_("Findings")), books->registry, &books->findings,
                         MOST_FINDINGS, books);
    add_trends(report, books);
    if (books->ratings.count > 0)
        add_cii(report, books);
    if (books->balances.count > 0)
        add_balance(report, books);
    add_steps(section_new(report, N_("How each month was worked out")), year);
}
