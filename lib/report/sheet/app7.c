/* App. 7: each ship-month's result in brief. */
#include "report/sheet/sheets.h"

/* The counted modes of one load, added up. */
static void put_economy(Table *table, const char *key, double sum, const char *of, Load load,
                        const Account *account, size_t first_mode)
{
    size_t last_mode = first_mode + account->mode_count - 1;
    bool has_load = false;
    for (size_t i = 0; i < account->mode_count; i++)
        has_load |= account->modes[i].load == load;
    if (has_load)
        put_formulaf(
            table, key, sum,
            "SUMIFS([app8.%s@%zu:%zu],[app8.load@%zu:%zu],\"%s\",[app8.counted@%zu:%zu],1)", of,
            first_mode, last_mode, first_mode, last_mode,
            report_say(table->sheet->report, LOAD_WORDS[load].name), first_mode, last_mode);
    else
        put_number(table, key, sum);
}

void add_app7(const Workbook *workbook)
{
    const Books *books = workbook->books;
    Sheet *sheet = sheet_new(workbook->report, N_("App. 7"),
                             N_("Economy modes as reported in the monthly statement"), true);
    bool has_curve_credit = false;
    EACH (account, &books->accounts)
        has_curve_credit |= account->method == METHOD_CURVE;
    if (has_curve_credit)
        sheet_note(
            sheet,
            report_say(sheet->report,
                       N_("These savings are by the norm, as the statement gives them. A ship that "
                          "is credited by its curve has another figure, in App. 5 and App. 6.")));
    Table *table = table_new(
        sheet, "app7",
        "ship month economy_laden_miles economy_half_miles economy_ballast_miles economy_laden_h "
        "economy_half_h "
        "economy_ballast_h result_t technical_t economy_t result_pct technical_pct economy_pct");
    table_as_list(table, 2);
    size_t first_mode = 0;
    EACH (account, &books->accounts) {
        const App5 *steps = &account->steps;
        table_row(table, ROW_PLAIN);
        put_text(table, "ship", ship_name(books->registry, account->ship));
        put_number(table, "month", account->month);
        for (Load load = LOAD_LADEN; load < LOAD_UNSTATED; load++)
            put_economy(table, ECONOMY_MILES[load], account->economy_miles[load], "miles", load,
                        account, first_mode);
        for (Load load = LOAD_LADEN; load < LOAD_UNSTATED; load++)
            put_economy(table, ECONOMY_HOURS[load], account->economy_h[load], "hours", load,
                        account, first_mode);
        put_formula(table, "result_t", account->savings.result_t, "[app5.result_t]");
        put_formula(table, "technical_t", steps->tonnes.technical, "[app5.technical_t]");
        put_formula(table, "economy_t", account->savings.saving_norm_t, "[app5.saving_norm_t]");
        put_formula(table, "result_pct", steps->percent.result, "[app5.result_pct]");
        put_formula(table, "technical_pct", steps->percent.technical, "[app5.technical_pct]");
        put_formula(table, "economy_pct", steps->percent.economy, "[app5.economy_pct]");
        first_mode += account->mode_count;
    }
}
