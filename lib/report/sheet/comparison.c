/* Whether the fleet is doing better: against last year, the plan and its own ships. */
#include "report/sheet/sheets.h"

#include "report/links.h"

void put_comparison(Table *table, const Total *total)
{
    const Comparison *beside = &total->comparison;
    put_number(table, "like_ships", (double)beside->like_ships);
    put_number(table, "like_saving_t", beside->like.saving_t);
    put_number(table, "last_saving_t", beside->last_year.saving_t);
    put_number(table, "like_money", beside->like.money);
    put_number(table, "last_money", beside->last_year.money);
    put_number(table, "like_time_gain_h", beside->like.time_gain_h);
    put_number(table, "last_time_gain_h", beside->last_year.time_gain_h);
    put_number(table, "like_co2_avoided_t", beside->like.co2_avoided_t);
    put_number(table, "last_co2_avoided_t", beside->last_year.co2_avoided_t);
    put_number(table, "target_t", beside->target_t);
    put_number(table, "target_pct", 100 * figure_ratio(total->savings.saving_t, beside->target_t));
    put_number(table, "saving_share_pct", beside->saving_pct);
    put_number(table, "economy_share_pct", beside->economy_pct);
    put_number(table, "rank", beside->rank);
    put_number(table, "missed_t", beside->missed_t);
    put_number(table, "missed_money", beside->missed_money);
    put_number(table, "near_minimum_h", beside->near_minimum_h);
    put_number(table, "below_minimum_h", beside->below_minimum_h);
}

static void add_last_year(Sheet *sheet, const Total *total)
{
    const MonthSum *sums[] = {&total->comparison.like, &total->comparison.last_year};
    Table *table =
        table_new(sheet, "last_year", "name saving_t saving_money time_gain_h co2_avoided_t");
    table_head(table, "name", N_("Like ships and months"));
    table_head(table, "saving_money", N_("Money at last year's price, ¤"));
    /* A page rounds as its tiles do. */
    if (sheet->report->format == FORMAT_HTML) {
        table_round(table, "saving_t", SHOW_1);
        table_round(table, "saving_money", SHOW_0);
        table_round(table, "time_gain_h", SHOW_0);
        table_round(table, "co2_avoided_t", SHOW_0);
    }
    for (size_t i = 0; i < COUNT(sums); i++) {
        table_row(table, ROW_PLAIN);
        put_word(table, "name", i == 0 ? N_("This period") : N_("A year before"));
        put_number(table, "saving_t", sums[i]->saving_t);
        put_number(table, "saving_money", sums[i]->money);
        put_number(table, "time_gain_h", sums[i]->time_gain_h);
        put_number(table, "co2_avoided_t", sums[i]->co2_avoided_t);
    }
}

static void tell_best_and_worst(Report *report, const Books *books, Buffer *text)
{
    const Total *best = books->whole_ships.items;
    const Total *worst = NULL;
    EACH (ship, &books->whole_ships)
        worst = is_empty(ship->comparison.saving_pct) ? worst : ship;
    if (worst != NULL && worst->comparison.saving_pct < best->comparison.saving_pct)
        buffer_add_item(
            text, " ",
            report_fill(report,
                        N_("{a} saved the largest share of its fuel, {0.1}%, and {b} the smallest, "
                           "{1.1}%."),
                        &(Placeholders){{best->comparison.saving_pct, worst->comparison.saving_pct},
                                        {ship_name(books->registry, best->ship),
                                         ship_name(books->registry, worst->ship)}}));
}

void add_outlook(Sheet *sheet, const Books *books)
{
    Report *report = sheet->report;
    const Total *total = books_fleet(books);
    const Comparison *beside = &total->comparison;
    double change_pct = 100 * (figure_ratio(beside->like.saving_t, beside->last_year.saving_t) - 1);
    Placeholders values = {
        .figures = {beside->saving_pct, beside->economy_pct, beside->target_t,
                    100 * figure_ratio(total->savings.saving_t, beside->target_t), beside->missed_t,
                    beside->near_minimum_h, fabs(change_pct), (double)beside->like_ships}};
    const struct {
        bool is_known;
        Phrase sentence;
    } parts[] = {
        {isfinite(change_pct),
         change_pct >= 0 ? N_("The saving is {6.1}% more than a year before (like ships: {7.0}).")
                         : N_("The saving is {6.1}% less than a year before (like ships: {7.0}).")},
        {beside->target_t > 0, N_("The plan of {2.n} t is met to {3.0}%.")},
        {isfinite(beside->saving_pct + beside->economy_pct),
         N_("{0.1}% of the fuel was saved, with {1.0}% of the hours under way in economy modes.")},
        {beside->missed_t > 0, N_("Another {4.n} t was missed by hurrying to a wait (§2.2.4).")},
        {beside->near_minimum_h > 0,
         N_("{5.n} h were run near or below the minimum economic speed (§3.5).")},
    };
    Buffer text = {0};
    for (size_t i = 0; i < COUNT(parts); i++)
        if (parts[i].is_known)
            buffer_add_item(&text, " ", report_fill(report, parts[i].sentence, &values));
    tell_best_and_worst(report, books, &text);
    if (text.length > 0)
        sheet_note(sheet, buffer_finish(&text, &report->arena));
    if (beside->like_ships > 0)
        add_last_year(sheet, total);
}

static void add_compared(Table *table, const Books *books, const Total *total)
{
    Report *report = table->sheet->report;
    table_row(table, total->level == LEVEL_SHIP ? ROW_PLAIN : ROW_TOTAL);
    put_text(table, "name",
             total->level == LEVEL_SHIP    ? ship_name(books->registry, total->ship)
             : total->level == LEVEL_GROUP ? total->group
                                           : report_say(report, grand_total_name(books)));
    if (total->level == LEVEL_SHIP)
        put_link(table, "name", link_to_ship(report, total->ship, books->period.first));
    put_text(table, "series", total->series);
    put_number(table, "saving_t", total->savings.saving_t);
    put_comparison(table, total);
}

void add_comparison(Report *report, const Books *books)
{

    Sheet *sheet = sheet_new(report, N_("Comparison"),
                             N_("Against last year, the plan and the other ships"), true);
    Table *table = table_new(sheet, "comparison", "name series saving_t");
    bool has_targets = false;
    EACH (total, &books->totals)
        has_targets |= !is_empty(total->comparison.target_t);
    table_add_columns(table, has_targets ? "target_t target_pct" : NULL);
    table_add_columns(table, books_fleet(books)->comparison.like_ships > 0
                                 ? "like_saving_t last_saving_t"
                                 : NULL);
    table_add_columns(
        table, "saving_share_pct rank economy_share_pct missed_t near_minimum_h below_minimum_h");
    table_round(table, "saving_t", SHOW_1);
    table_as_list(table, 1);
    EACH (ship, &books->whole_ships)
        add_compared(table, books, ship);
    EACH (total, &books->totals)
        if (total->level >= LEVEL_GROUP)
            add_compared(table, books, total);
}

void add_trends(Report *report, const Books *books)
{
    if (books->trends.count == 0)
        return;
    Sheet *sheet = sheet_new(
        report, N_("Trend"),
        N_("Technical result by quarter, in per cent of the norm (App. 5 item 11)"), true);
    Table *table = table_new(sheet, "trends", "ship");
    const char *keys[TREND_QUARTERS];
    for (int i = 0; i < TREND_QUARTERS; i++)
        keys[i] = table_add_column(
            table, SHOW_1,
            arena_text(&report->arena,
                       period_text(period_holding(PERIOD_QUARTER, books->last_trend_quarter +
                                                                      3 * (i + 1 - TREND_QUARTERS)))
                           .text));
    table_add_columns(table, "worse_pct");
    table_as_list(table, 1);
    EACH (trend, &books->trends) {
        table_row(table, ROW_PLAIN);
        put_text(table, "ship", ship_name(books->registry, trend->ship));
        put_link(table, "ship", link_to_ship(report, trend->ship, books->period.first));
        for (int i = 0; i < TREND_QUARTERS; i++)
            put_number(table, keys[i], trend->quarter_pct[i]);
        put_number(table, "worse_pct", trend->worse_pct);
        put_tone(table, "worse_pct", trend->is_worse ? TONE_FAULT : TONE_NONE);
    }
    sheet_note(sheet, report_say(report, N_("A positive figure is fuel saved against the norm. One "
                                            "quarter tells little, since the weather moves it.")));
}
