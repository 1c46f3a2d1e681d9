/* A period's report: which sheets its workbook has, and its totals as text or data. */
#include "report/sheet/reports.h"
#include "report/sheet/sheets.h"

static void add_data(Sheet *sheet, const Books *books)
{
    Table *table = table_new(
        sheet, "totals",
        "level group series ship ships underway_h port_h miles fuel_std_t "
        "economy_h economy_miles time_gain_h speed_ratio port_ratio "
        "norm_t corrected_norm_t result_t saving_norm_t saving_curve_t "
        "saving_t saving_money co2_avoided_t held provisional closed like_ships like_saving_t "
        "last_saving_t like_money last_money like_time_gain_h last_time_gain_h like_co2_avoided_t "
        "last_co2_avoided_t target_t target_pct saving_share_pct economy_share_pct rank missed_t "
        "missed_money near_minimum_h below_minimum_h held_t");
    bool provisional = books_are_provisional(books);
    EACH (total, &books->totals) {
        table_row(table, ROW_PLAIN);
        put_total(table, books, total);
        put_number(table, "provisional", provisional);
        put_number(table, "closed", books_are_closed(books));
        put_comparison(table, total);
    }
}

static void add_overview(Sheet *sheet, const Workbook *workbook)
{
    const Books *books = workbook->books;
    Report *report = sheet->report;
    Table *table = table_new(
        sheet, "totals",
        "name underway_h economy_h time_gain_h saving_t saving_money co2_avoided_t held held_t");
    table_head(table, "name", N_("Group and ship"));
    const char *group = NULL;
    for (size_t row = 0; row < books->totals.count; row++) {
        const Total *total = &books->totals.items[workbook->app6_order[row]];
        if (total->level == LEVEL_SERIES)
            continue;
        if (total->level == LEVEL_SHIP && group == NULL) {
            table_row(table, ROW_HEADING);
            put_text(table, "name", total->group);
        }
        group = total->level == LEVEL_SHIP ? total->group : NULL;
        table_row(table, ROW_PLAIN);
        put_total(table, books, total);
        put_text(table, "name",
                 total->level == LEVEL_SHIP
                     ? arena_format(&report->arena, "  %s", ship_name(books->registry, total->ship))
                     : report_say(report, total->level == LEVEL_GROUP ? N_("  Group total")
                                                                      : grand_total_name(books)));
    }
    size_t counts[SEVERITY_NOTE + 1] = {0};
    EACH (finding, &books->findings)
        counts[finding_severity(finding)]++;
    if (books->findings.count > 0)
        sheet_note(
            sheet,
            report_fill(report,
                        N_("Findings: errors {0.0}, warnings {1.0}, notes {2.0}. See: "
                           "slowsteam findings {a}"),
                        &(Placeholders){{(double)counts[0], (double)counts[1], (double)counts[2]},
                                        {period_text(books->period).text}}));
}

static void add_sheets(Workbook *workbook)
{
    const Books *books = workbook->books;
    const Accounts *lists[] = {&books->accounts, &books->earlier};
    for (size_t i = 0; i < COUNT(lists); i++)
        EACH (account, lists[i])
            if (price_row(workbook, account->price) == workbook->prices.count)
                LIST_ADD(&workbook->prices, account->price);
    curves_arrange(workbook);
    add_summary(workbook);
    if (books->only_ship == NO_SHIP)
        add_app4(workbook);
    add_app5(workbook);
    add_app6(workbook);
    add_app7(workbook);
    if (books_show_modes(books->period, books->only_ship != NO_SHIP)) {
        add_app8(workbook);
        add_curves(workbook);
    }
    if (books->only_ship != NO_SHIP)
        add_app9(workbook);
    add_comparison(workbook->report, books);
    add_trends(workbook->report, books);
    if (books->norms.count > 0)
        add_norms(workbook->report, books);
    if (books->ratings.count > 0)
        add_cii(workbook->report, books);
    if (books->passages.count > 0)
        add_passages(workbook->report, books);
    if (books_show_missed(books))
        add_missed(workbook->report, books);
    if (books->balances.count > 0)
        add_balance(workbook->report, books);
    add_findings(workbook->report, books->registry, &books->findings);
}

void report_period(Report *report, const Books *books)
{
    Workbook workbook = {.report = report, .books = books};
    describe_books(report, books);
    app6_arrange(&workbook);
    Phrase title = N_("Results of economy-mode steaming");
    if (report->format == FORMAT_XLSX)
        add_sheets(&workbook);
    else if (report_is_data(report))
        add_data(sheet_new(report, title, title, false), books);
    else
        add_overview(sheet_new(report, title, title, false), &workbook);
    LIST_FREE(&workbook.prices);
    LIST_FREE(&workbook.curves);
}
