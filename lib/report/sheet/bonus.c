/* The bonuses due, and those held. */
#include "report/finding_texts.h"
#include "report/sheet/reports.h"
#include "report/sheet/sheets.h"

static void add_bonus(Table *table, const Books *books, const Bonus *bonus)
{
    table_row(table, ROW_PLAIN);
    put_word(table, "level", LEVEL_WORDS[bonus->level].name);
    put_text(table, "group", bonus->group);
    put_text(table, "ship", ship_name(books->registry, bonus->ship));
    put_text(table, "position", bonus->position);
    put_number(table, "percent", bonus->percent);
    put_number(table, "base_money", bonus->base_money);
    if (bonus->is_one_product)
        put_formula(table, "amount", bonus->amount, "ROUND(MAX(0,[base_money])*[percent]/100,2)");
    else
        put_number(table, "amount", bonus->amount);
    put_number(table, "held", bonus->holds != 0);
    put_text(table, "reason", holds_text(table->sheet->report, bonus->holds));
}

static void add_part(Sheet *sheet, const Books *books, const Bonuses *bonuses, bool held)
{
    Report *report = sheet->report;
    Table *table = NULL;
    EACH (bonus, bonuses) {
        if ((bonus->holds != 0) != held)
            continue;
        if (table == NULL) {
            table = table_new(sheet, held ? "held" : "due",
                              "level group ship position percent base_money amount");
            table_add_columns(table, held ? "reason" : "signature");
            table->caption = report_say(
                report, held ? N_("Held: not to be paid until the months are checked and closed")
                             : NC_("bonus", "Due"));
        }
        add_bonus(table, books, bonus);
    }
    if (table == NULL)
        return;
    size_t rows = table_row(table, ROW_TOTAL);
    put_word(table, "position", held ? N_("Total held") : N_("Total due"));
    put_column_sum(table, "amount", 0, rows);
}

static Phrase settlement_note(Period period)
{
    if (period.kind == PERIOD_MONTH)
        return N_("A month's bonus is an advance on its quarter's.");
    if (period.kind != PERIOD_QUARTER)
        return N_("Each amount is the sum of its quarters'; a negative quarter pays nothing.");
    return period_ends_year(period)
               ? N_("The fourth quarter includes the correction to the year's price. A negative "
                    "base pays nothing.")
               : N_("Advances paid for the quarter's months are not taken off.");
}

void report_bonuses(Report *report, const Books *books, const Bonuses *bonuses)
{
    describe_books(report, books);
    Sheet *sheet =
        sheet_new(report, N_("Bonuses"), N_("Bonuses for fuel saved in economy modes"), true);
    if (report_is_data(report)) {
        Table *table = table_new(sheet, "bonuses",
                                 "level group ship position percent base_money amount held reason");
        EACH (bonus, bonuses)
            add_bonus(table, books, bonus);
        return;
    }
    sheet_approval(sheet);
    add_part(sheet, books, bonuses, false);
    sheet_note(sheet, report_say(report, bonuses->count > 0
                                             ? settlement_note(books->period)
                                             : N_("No bonus is due: the period has no accounts, or "
                                                  "registry/bonus.csv has no rates for it.")));
    sign_for_money(sheet);
    add_part(sheet, books, bonuses, true);
}
