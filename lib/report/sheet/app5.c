/* App. 5: each ship-month's saving against the norm. */
#include "report/finding_texts.h"
#include "report/sheet/sheets.h"

static Phrase source_of(const Account *account)
{
    if (account->from_statement)
        return N_("statement");
    if (account->power_source == POWER_LOGGED)
        return N_("log");
    return account->power_source == POWER_STATED ? N_("log, stated power")
                                                 : N_("log, estimated power");
}

static void put_inputs(Table *table, const Books *books, const Account *account)
{
    put_text(table, "ship", ship_name(books->registry, account->ship));
    put_number(table, "month", account->month);
    put_text(table, "group", account->group);
    put_text(table, "series", account->series);
    put_word(table, "source", source_of(account));
    put_operation(table, &account->operation);
    put_number(table, "power_factor", account->operation.power_factor);
    put_number(table, "capacity_t", account->capacity_t);
    put_number(table, "power_kw", account->power_kw);
    put_number(table, "norm_main", account->norm_main);
    put_number(table, "norm_aux", account->norm_aux);
    put_number(table, "norm_port", account->norm_port);
    put_number(table, "assigned_laden_kn", account->assigned_kn[LOAD_LADEN]);
    put_number(table, "assigned_half_kn", account->assigned_kn[LOAD_HALF]);
    put_number(table, "assigned_ballast_kn", account->assigned_kn[LOAD_BALLAST]);
}

static void put_items_3_to_6(Table *table, const Account *account)
{
    const App5 *steps = &account->steps;
    put_formula(table, "gain_laden_h", steps->time_gain_h[LOAD_LADEN],
                "[app7.economy_laden_h]-[app7.economy_laden_miles]/[assigned_laden_kn]");
    put_formula(table, "gain_half_h", steps->time_gain_h[LOAD_HALF],
                "[app7.economy_half_h]-[app7.economy_half_miles]/[assigned_half_kn]");
    put_formula(table, "gain_ballast_h", steps->time_gain_h[LOAD_BALLAST],
                "[app7.economy_ballast_h]-[app7.economy_ballast_miles]/[assigned_ballast_kn]");
    put_formula(table, "time_gain_h", account->savings.time_gain_h,
                "[gain_laden_h]+[gain_half_h]+[gain_ballast_h]");
    put_ratios(table, steps->speed_ratio, steps->port_ratio);
    put_formula(table, "power_ratio", steps->power_ratio, "[speed_ratio]^2.5");
    put_formula(table, "corrected_speed_kn", steps->corrected_speed_kn,
                "[miles]/[underway_h]/[speed_ratio]");
    put_formula(table, "corrected_port_factor", steps->corrected_port_factor,
                "([port_h]+[time_gain_h])/([underway_h]-[time_gain_h])");
    put_formula(table, "corrected_power_factor", steps->corrected_power_factor,
                "[power_factor]/[power_ratio]");
}

void put_ratios(Table *table, double speed_ratio, double port_ratio)
{
    put_formula(table, "speed_ratio", speed_ratio,
                "IF([time_gain_h]=0,1,1-[time_gain_h]/[underway_h])");
    put_formula(table, "port_ratio", port_ratio,
                "IF([time_gain_h]=0,1,[speed_ratio]*[port_h]/([port_h]+[time_gain_h]))");
}

static void put_items_7_to_11(Table *table, const Account *account)
{
    const App5 *steps = &account->steps;
    const Savings *savings = &account->savings;
    if (is_empty(savings->norm_t))
        return;
    put_formula(table, "corrected_rate", steps->corrected_rate,
                "([corrected_power_factor]*[norm_main]+[norm_aux]+[corrected_port_factor]*[norm_"
                "port])*[power_kw]/([capacity_t]*[corrected_speed_kn])*1010");
    /* With no miles the standard's form divides by zero, and its short form serves. */
    put_formula(table, "corrected_norm_t", savings->corrected_norm_t,
                !is_empty(steps->corrected_rate)
                    ? "[capacity_t]*[miles]*[corrected_rate]/10^6"
                    : "0.00101*[power_kw]*(([corrected_power_factor]*[norm_main]+[norm_aux])*(["
                      "underway_h]-[time_gain_h])+[norm_port]*([port_h]+[time_gain_h]))");
    put_formula(table, "norm_t", savings->norm_t,
                "0.00101*[power_kw]*(([power_factor]*[norm_main]+[norm_aux])*[underway_h]+[norm_"
                "port]*[port_h])");
    put_formula(table, "result_t", savings->result_t, "[corrected_norm_t]-[fuel_std_t]");
    put_formula(table, "result_pct", steps->percent.result, "100*[result_t]/[corrected_norm_t]");
    put_formula(table, "saving_norm_t", savings->saving_norm_t,
                "IF([result_t]>0,[corrected_norm_t]-[norm_t],0)");
    put_formula(table, "economy_pct", steps->percent.economy,
                "100*[saving_norm_t]/[corrected_norm_t]");
    put_formula(table, "technical_t", steps->tonnes.technical,
                "IF([result_t]>0,[result_t]-[saving_norm_t],\"\")");
    put_formula(table, "technical_pct", steps->percent.technical,
                "IF([result_t]>0,[result_pct]-[economy_pct],\"\")");
    if (savings->result_t <= 0)
        put_formula(table, "forgone_t", savings->corrected_norm_t - savings->norm_t,
                    "IF([result_t]>0,\"\",[corrected_norm_t]-[norm_t])");
}

/* The sum of the month's modes, or the figure itself where the workbook does not list them. */
static void put_sum_of_modes(Table *table, const char *key, double sum, const Account *account,
                             size_t first_mode)
{
    if (account->mode_count == 0)
        put_number(table, key, sum);
    else if (!is_empty(sum))
        put_formulaf(table, key, sum, "SUM([app8.%s@%zu:%zu])", key, first_mode,
                     first_mode + account->mode_count - 1);
}

static void put_credit(Table *table, const Workbook *workbook, const Account *account,
                       size_t first_mode)
{
    const Savings *savings = &account->savings;
    put_sum_of_modes(table, "saving_curve_t", savings->saving_curve_t, account, first_mode);
    put_word(table, "method", METHOD_WORDS[account->method].name);
    if (account->is_struck_out || is_empty(account->assigned_kn[LOAD_LADEN]))
        put_number(table, "saving_t", 0);
    else
        put_formula(table, "saving_t", savings->saving_t,
                    account->method == METHOD_NORM ? "[saving_norm_t]" : "[saving_curve_t]");
    put_number(table, "held_t", account_held_t(account));
    if (account->natural_costing) {
        put_sum_of_modes(table, "saving_money", account->money, account, first_mode);
        put_formula(table, "year_money", account->year_money, "[saving_money]");
    } else if (!is_empty(savings->saving_t)) {
        put_priced(table, "saving_money", account->money, price_row(workbook, account->price));
        if (period_ends_year(workbook->books->period))
            put_priced(table, "year_money", account->year_money, workbook->prices.count);
    }
    put_number(table, "co2_factor", account->co2_per_std_t);
    put_formula(table, "co2_avoided_t", savings->co2_avoided_t, "[saving_t]*[co2_factor]");
}

void put_priced(Table *table, const char *key, double money, size_t price)
{
    if (is_empty(money))
        put_formulaf(table, key, money,
                     "IF([prices.price@%zu]=\"\",\"\",[saving_t]*[prices.price@%zu])", price,
                     price);
    else
        put_formulaf(table, key, money, "[saving_t]*[prices.price@%zu]", price);
}

static const char *state_of(Report *report, const Account *account)
{
    Phrase state = account->closed          ? N_("closed, accepted: {a}")
                   : account->accepted != 0 ? N_("accepted: {a}")
                                            : N_("held: {a}");
    const char *text =
        account->holds != 0
            ? report_fill(report, state,
                          &(Placeholders){.texts = {holds_text(report, account->holds)}})
        : account->closed ? report_say(report, N_("closed"))
                          : "";
    if (!account->is_struck_out && !(account->struck_t > 0))
        return text;
    return report_fill(report, N_("{a}{b}struck: {0.3} t"),
                       &(Placeholders){{account->struck_t}, {text, text[0] != '\0' ? "; " : ""}});
}

static void number_headings(Table *table)
{
    static const struct {
        const char *key;
        int item;
    } numbered[] = {{"time_gain_h", 4},  {"speed_ratio", 5},      {"port_ratio", 5},
                    {"power_ratio", 5},  {"corrected_norm_t", 8}, {"result_t", 9},
                    {"result_pct", 9},   {"saving_norm_t", 10},   {"economy_pct", 10},
                    {"technical_t", 11}, {"technical_pct", 11}};
    Report *report = table->sheet->report;
    for (size_t i = 0; i < COUNT(numbered); i++)
        table_head(table, numbered[i].key,
                   report_fill(report, N_("Item {0.0}: {a}"),
                               &(Placeholders){
                                   {numbered[i].item},
                                   {report_say(report, column_spec(numbered[i].key)->heading)}}));
}

void add_app5(const Workbook *workbook)
{
    const Books *books = workbook->books;
    Sheet *sheet = sheet_new(workbook->report, N_("App. 5"),
                             N_("Each ship's month in economy modes, by the fuel norm"), true);
    Table *table =
        table_new(sheet, "app5",
                  "ship month group series source underway_h port_h miles fuel_std_t power_factor "
                  "capacity_t power_kw norm_main norm_aux norm_port "
                  "assigned_laden_kn assigned_half_kn assigned_ballast_kn gain_laden_h gain_half_h "
                  "gain_ballast_h time_gain_h speed_ratio port_ratio "
                  "power_ratio corrected_speed_kn corrected_port_factor corrected_power_factor "
                  "corrected_rate corrected_norm_t norm_t result_t result_pct "
                  "saving_norm_t economy_pct technical_t technical_pct forgone_t saving_curve_t "
                  "method saving_t saving_money");
    table_add_columns(table, period_ends_year(books->period)
                                 ? "year_money co2_factor co2_avoided_t held_t remark"
                                 : "co2_factor co2_avoided_t held_t remark");
    table_as_list(table, 2);
    number_headings(table);
    size_t first_mode = 0;
    EACH (account, &books->accounts) {
        table_row(table, ROW_PLAIN);
        put_inputs(table, books, account);
        put_items_3_to_6(table, account);
        put_items_7_to_11(table, account);
        put_credit(table, workbook, account, first_mode);
        put_text(table, "remark", state_of(workbook->report, account));
        first_mode += account->mode_count;
    }
}
