/* The months that bonuses are paid on, and the live formulas that lead from them to each post. */
#include "report/sheet/sheets.h"

static size_t group_number(Basis *basis, const char *group)
{
    size_t number = map_get_text(&basis->groups, group);
    if (number == NOT_FOUND)
        map_put_text(&basis->groups, group, number = basis->groups.count + 1);
    return number;
}

static void add_part(Table *table, Basis *basis, const BasePart *part)
{
    const Account *account = part->account;
    Report *report = table->sheet->report;
    table_row(table, ROW_PLAIN);
    put_text(table, "ship", ship_name(basis->books->registry, account->ship));
    put_text(table, "group", account->group);
    put_text(table, "period", arena_text(&report->arena, period_text(part->settled).text));
    put_number(table, "month", account->month);
    put_number(table, "bonus_t", part->tonnes);
    put_number(table, "price", part->price);
    put_number(table, "earlier_price", part->earlier_price);
    if (account->natural_costing)
        put_number(table, "base_money", part->money);
    else
        put_formula(table, "base_money", part->money, "[bonus_t]*([price]-[earlier_price])");
    put_number(table, "held_money", part->holds != 0 ? part->held_share * part->money : 0);
    put_number(table, "ship_number", (double)account->ship + 1);
    put_number(table, "group_number", (double)group_number(basis, account->group));
    put_number(table, "quarter_number",
               (month_number(part->settled.last) + 2) / 3); // NOLINT(bugprone-integer-division)
}

void add_basis(Sheet *sheet, Basis *basis)
{
    bool is_workbook = sheet->report->format == FORMAT_XLSX;
    Table *table = table_new(sheet, "basis",
                             is_workbook ? "ship month group period bonus_t price"
                                         : "month period bonus_t price");
    table_add_columns(
        table, is_workbook
                   ? "earlier_price base_money held_money ship_number group_number quarter_number"
                   : "earlier_price base_money held_money");
    table_head(table, "period", N_("Settled in"));
    table_as_list(table, 2);
    EACH (part, &basis->books->base_parts)
        add_part(table, basis, part);
    if (table->rows.count == 0)
        return;
    size_t rows = table_row(table, ROW_TOTAL);
    put_word(table, "period", N_("Total"));
    put_column_sum(table, "base_money", 0, rows);
    if (period_ends_year(basis->books->period))
        sheet_note(sheet, report_say(sheet->report,
                                     N_("The fourth quarter is settled at the year's own price. It "
                                        "also takes the year's earlier tonnes at that price, less "
                                        "the price that they were paid on (App. 6 item 5).")));
}

static void put_sum_of_months(Table *table, const Bonus *bonus)
{
    Buffer terms = {0};
    for (const BonusMonth *month = bonus->months; month < bonus->months + 12; month++)
        if (month->money != 0)
            buffer_format(&terms, "+%.15g*%.15g%%", month->money, month->percent);
    if (bonus->is_sum_of_quarters || is_empty(bonus->amount))
        put_number(table, "amount", bonus->amount);
    else
        put_formulaf(table, "amount", bonus->amount, "ROUND(MAX(0,%.15g%s),2)", bonus->waived,
                     buffer_text(&terms));
    buffer_free(&terms);
}

void put_bonus_formulas(Table *table, Basis *basis, const Bonus *bonus)
{
    size_t last = basis->books->base_parts.count - 1;
    Buffer formula = {0};
    buffer_format(&formula, "SUMIFS([basis.base_money@0:%zu],[basis.quarter_number@0:%zu],%d", last,
                  last, (month_number(bonus->settled.last) + 2) / 3);
    if (bonus->level != LEVEL_FLEET)
        buffer_format(
            &formula, ",[basis.%s_number@0:%zu],%zu", bonus->level == LEVEL_SHIP ? "ship" : "group",
            last, bonus->level == LEVEL_SHIP ? bonus->ship + 1 : group_number(basis, bonus->group));
    put_number(table, "percent", bonus->percent);
    if (bonus->is_one_product) {
        put_formulaf(table, "base_money", bonus->base_money, "%s)", formula.bytes);
        put_formula(table, "amount", bonus->amount, "ROUND(MAX(0,[base_money])*[percent]/100,2)");
    } else {
        put_number(table, "base_money", bonus->base_money);
        put_sum_of_months(table, bonus);
    }
    put_number(table, "held_amount", bonus->held_amount);
    buffer_free(&formula);
}

void finish_basis(Report *report, Basis *basis)
{
    if (report->format == FORMAT_XLSX)
        add_basis(sheet_new(report, N_("Base"),
                            N_("The months' savings that the bonuses are paid on"), true),
                  basis);
    map_free(&basis->groups);
}
