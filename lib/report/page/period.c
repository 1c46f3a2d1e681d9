/* A period's page. */
#include "report/page/parts.h"

#include "report/finding_texts.h"
#include "report/sheet/sheets.h"

enum { MOST_CHARTED = 10, MOST_FINDINGS = 60 };

static void draw_bars(Sheet *sheet, Table *table, Phrase title)
{
    table->look = LOOK_HIDDEN;
    if (table->rows.count == 0)
        return;
    Chart *chart = sheet_chart(sheet, CHART_BARS, title);
    LIST_ADD(&chart->series, (ChartSeries){.name = "",
                                           .table = table,
                                           .x_key = "name",
                                           .y_key = table->columns.items[1].key,
                                           .last_row = table->rows.count - 1});
}

static void add_bars(Sheet *sheet, const Books *books)
{
    Table *groups = table_new(sheet, "", "name saving_t");
    Ranking totals = {0};
    rank_totals(books, LEVEL_GROUP, &totals);
    for (size_t i = 0; i < totals.count && i < MOST_CHARTED; i++) {
        table_row(groups, ROW_PLAIN);
        put_text(groups, "name", totals.items[i]->group);
        put_number(groups, "saving_t", totals.items[i]->savings.saving_t);
    }
    LIST_FREE(&totals);
    Table *ships = table_new(sheet, "", "name saving_share_pct");
    for (size_t i = 0; i < books->whole_ships.count; i++) {
        if (i >= MOST_CHARTED / 2 && i + MOST_CHARTED / 2 < books->whole_ships.count)
            continue;
        const Total *ship = &books->whole_ships.items[i];
        table_row(ships, ROW_PLAIN);
        put_text(ships, "name", ship_name(books->registry, ship->ship));
        put_number(ships, "saving_share_pct", ship->comparison.saving_pct);
    }
    draw_bars(sheet, groups, N_("Standard fuel saved by group, t"));
    draw_bars(sheet, ships,
              N_("The ships that saved the largest and the smallest share of their fuel, %"));
}

/* A month that is still running is not yet held. */
static void put_held(Table *table, const Books *books, const Total *total)
{
    double held_t = 0;
    Holds holds = 0;
    for (size_t i = 0; i < total->account_count; i++) {
        const Account *account = &books->accounts.items[total->first_account + i];
        if (account->month < month_of(books->now) && account_is_held(account)) {
            held_t += account_held_t(account);
            holds |= account_open_holds(account);
        }
    }
    put_number(table, "held_t", holds != 0 ? held_t : EMPTY);
    if (total->level == LEVEL_SHIP)
        put_text(table, "remark", holds_text(table->sheet->report, holds));
}

/* That of its least finished month. */
static Tone total_tone(const Books *books, const Total *total)
{
    Tone tone = total->account_count > 0 ? TONE_CLOSED : TONE_NONE;
    for (size_t i = 0; i < total->account_count; i++)
        tone = SMALLER(tone,
                       account_tone(&books->accounts.items[total->first_account + i], books->now));
    return tone;
}

static void add_ships(Sheet *sheet, const Books *books)
{
    Report *report = sheet->report;
    Table *table = table_new(sheet, "", "ship economy_h time_gain_h saving_t result_t overburn_t");
    table_add_columns(table, books->norms.count > 0 ? "measured_t" : NULL);
    table_add_columns(table, "saving_money state held_t remark");
    LIST_LAST(&table->columns)->show = SHOW_TEXT;
    round_for_page(table);
    Workbook workbook = {.report = report, .books = books};
    app6_arrange(&workbook);
    for (size_t row = 0; row < books->totals.count; row++) {
        const Total *total = &books->totals.items[workbook.app6_order[row]];
        if (total->level == LEVEL_SERIES)
            continue;
        if (total->level == LEVEL_SHIP && (row == 0 || *LIST_LAST(&table->rows) == ROW_SUBTOTAL)) {
            table_row(table, ROW_HEADING);
            put_text(table, "ship", total->group);
        }
        table_row(table, total->level == LEVEL_SHIP    ? ROW_PLAIN
                         : total->level == LEVEL_GROUP ? ROW_SUBTOTAL
                                                       : ROW_TOTAL);
        put_total(table, books, total);
        put_held(table, books, total);
        if (total->level != LEVEL_SHIP) {
            put_word(table, "ship",
                     total->level == LEVEL_GROUP ? N_("Group total") : grand_total_name(books));
            continue;
        }
        put_link(table, "ship",
                 books->period.kind == PERIOD_MONTH
                     ? link_to_working(report, total->ship, books->period.first)
                     : link_to_ship(report, total->ship, books->period.first));
        put_word(table, "state", tone_name(total_tone(books, total)));
        put_tone(table, "state", total_tone(books, total));
    }
    note_transfers(sheet, books);
}

void page_of_period(Report *report, const Books *books)
{
    describe_books(report, books);
    Sheet *top = section_new(report, N_("Results of economy-mode steaming"));
    add_tiles(top, books);
    add_outlook(top, books);
    note_lacking_co2(top, books);
    add_bars(top, books);
    if (books->period.kind != PERIOD_MONTH) {
        Sheet *months = section_new(report, N_("By month"));
        add_month_chart(months, books, NULL);
        round_for_page(add_month_sums(months, books));
    }
    add_output_table(section_new(report, N_("Documents")), report->catalogue, books->period, false);
    add_ships(section_new(report, NC_("workspace", "Ships")), books);
    add_comparison(report, books);
    add_trends(report, books);
    if (books->norms.count > 0)
        add_norms(report, books);
    if (books->ratings.count > 0)
        add_cii(report, books);
    if (books->findings.count > 0)
        add_finding_list(section_new(report, N_("Findings")), books->registry, &books->findings,
                         MOST_FINDINGS, books);
}
