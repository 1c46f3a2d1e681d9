/* The bonuses due, and those held. */
#include "base/text.h"
#include "report/finding_texts.h"
#include "report/sheet/reports.h"
#include "report/sheet/sheets.h"

static void add_bonus(Table *table, Basis *basis, const Bonus *bonus)
{
    table_row(table, ROW_PLAIN);
    put_word(table, "level", LEVEL_WORDS[bonus->level].name);
    put_text(table, "group", bonus->group);
    put_text(table, "ship", ship_name(basis->books->registry, bonus->ship));
    put_text(table, "position", bonus->position);
    put_bonus_formulas(table, basis, bonus);
    put_formula(table, "payable", money_round(bonus->amount - bonus->held_amount),
                "[amount]-[held_amount]");
    put_number(table, "held", bonus->holds != 0);
    put_text(table, "reason", holds_text(table->sheet->report, bonus->holds));
}

static int parsed_version_order(const void *left, const void *right)
{
    const Bonus *a = left;
    const Bonus *b = right;
    if (a->level != b->level || a->ship != b->ship || !text_is(a->group, b->group))
        return a->level != b->level           ? COMPARE(a->level, b->level)
               : !text_is(a->group, b->group) ? strcmp(a->group, b->group)
                                              : COMPARE(a->ship, b->ship);
    return COMPARE(a->order, b->order);
}

/* A bonus that is held in part is in both. */
static void add_part(Sheet *sheet, Basis *basis, const Bonuses *all, bool held)
{
    Bonuses bonuses = {0};
    LIST_TAKE(&bonuses, bonus, all,
              held ? bonus->holds != 0 : bonus->holds == 0 || bonus->held_amount < bonus->amount);
    LIST_SORT(&bonuses, parsed_version_order);
    bool has_held = false;
    EACH (bonus, &bonuses)
        has_held |= bonus->held_amount > 0;
    if (bonuses.count == 0)
        return;
    Table *table =
        table_new(sheet, held ? "held" : "due", "group ship position percent base_money amount");
    if (held || has_held)
        table_add_columns(table, held ? "held_amount reason" : "held_amount payable");
    table_head(table, "payable", N_("Not held, ¤"));
    table->caption = report_say(
        sheet->report, held ? N_("Held: not to be paid until the months are checked and closed")
                            : NC_("bonus", "Due"));
    EACH (bonus, &bonuses)
        add_bonus(table, basis, bonus);
    size_t rows = table_row(table, ROW_TOTAL);
    put_word(table, "position", held ? N_("Total held") : N_("Total due"));
    put_column_sum(table, held ? "held_amount" : has_held ? "payable" : "amount", 0, rows);
    LIST_FREE(&bonuses);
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
    Basis basis = {.books = books};
    describe_books(report, books);
    Sheet *sheet =
        sheet_new(report, N_("Bonuses"), N_("Bonuses for fuel saved in economy modes"), true);
    if (report_is_data(report)) {
        Table *table = table_new(
            sheet, "bonuses",
            "level group ship position percent base_money amount held reason held_amount");
        EACH (bonus, bonuses)
            add_bonus(table, &basis, bonus);
        finish_basis(report, &basis);
        return;
    }
    add_part(sheet, &basis, bonuses, false);
    sheet_note(sheet, report_say(report, bonuses->count > 0
                                             ? settlement_note(books->period)
                                             : N_("No bonus is due: the period has no accounts, or "
                                                  "the table \"bonus\" has no rates for it.")));
    bool has_other_rates = false;
    EACH (bonus, bonuses)
        has_other_rates |= !bonus->is_one_product && !bonus->is_sum_of_quarters;
    if (has_other_rates)
        sheet_note(
            sheet,
            report_say(report,
                       N_("Not every amount is its base times the rate shown, which is the latest. "
                          "Each month earns at its own rate, and nobody's quarter goes below 0.")));
    sheet_note(sheet, report_say(report, N_("This sheet is not for signing or paying: it takes off "
                                            "no payments. The payroll, in payroll/, does.")));
    add_part(sheet, &basis, bonuses, true);
    finish_basis(report, &basis);
}
