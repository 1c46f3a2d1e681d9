#include "report/page/standard.h"

#include "base/text.h"
#include "model/rates.h"
#include "report/page/manual.h"
#include "report/page/parts.h"
#include "report/sheet/reports.h"
#include "report/sheet/sheets.h"

/* Sections 1 to 5 of the RD. One with no number is a heading. */
static const struct {
    const char *number;
    Phrase text;
} CLAUSES[] = {
    {NULL, N_("1. Purpose and scope")},
    {"1.1", N_("This standard binds the company's ships and its shore offices. It is issued under "
               "RD 31.21.12-83, whose sections it follows.")},
    {"1.2", N_("A ship is in an economy mode when it slows below its assigned speed in order to "
               "save fuel, and so burns less on each mile. Slowing for weather, navigation or a "
               "defect is not an economy mode.")},
    {"1.3", N_("A ship that can slow down and still arrive when due must do so. One that would "
               "then be late must not.")},
    {NULL, N_("2. Using the time in hand")},
    {"2.1", N_("The dispatcher agrees with the port or the agent when the ship is to be handled, "
               "and sets a due time that leaves the least waiting. The dispatcher gives the master "
               "that time, and orders an economy mode if it allows one.")},
    {"2.2", N_("The head of the group of ships decides when a ship is to slow down so as to buy "
               "less fuel abroad, and reviews where savings were missed.")},
    {"2.3", N_("The master carries out such orders, asks the port for a due time if there is none, "
               "and tells the dispatcher of any time in hand. The master needs no order to slow "
               "down, so long as the ship arrives when due.")},
    {"2.4", N_("The speed is the distance to go, divided by the time left less a reserve for "
               "delays of about a tenth. The start and the end of each mode are written in the "
               "deck log and the engine log.")},
    {NULL, N_("3. Care of the engines")},
    {"3.1", N_("A mode is allowed only if the plant can run in it for any length of time as "
               "reliably as at full speed. The chief engineer answers for this.")},
    {"3.2", N_("The master keeps out of the barred speeds of Appendix A. If the speed worked out "
               "is below the minimum there, the ship steams at the minimum, and the master agrees "
               "the engine's setting with the chief engineer.")},
    {"3.3",
     N_("At or near the minimum, the chief engineer sets the lowest load that does not foul the "
        "engine, watches it more closely, and undoes the effects of long running at low load.")},
    {"3.4", N_("The heat-engineering department sets the minimum and the barred speeds, and sends "
               "the ships its advice on running at low load.")},
    {NULL, N_("4. Accounts")},
    {"4.1", N_("The chief engineer answers for the ship's figures, and each month sends the "
               "department the log or the statement of Appendix C.")},
    {"4.2", N_("The head of the department has each month worked out by Appendix B, gives the "
               "management each quarter's totals, and puts those of the half-year and the year in "
               "the company's heat-engineering report.")},
    {NULL, N_("5. Bonuses")},
    {"5.1",
     N_("Those who hold the posts of Appendix E are paid a share of the money saved, for their "
        "days in the post. A saving that is in doubt is not paid on until the doubt is settled.")},
};

/* App. 5, 6 and 8. */
static const Phrase STEPS[] = {
    N_("The fuel burnt is turned into standard fuel by each grade's calorific factor."),
    N_("The time gained, ΔZ, is the hours in economy modes less the hours that their miles would "
       "take at the assigned speed."),
    N_("The norm B is for the month as it was. The corrected norm B′ is for the same miles at the "
       "assigned speed, with ΔZ spent in port."),
    N_("The whole result, ΔB, is B′ less the fuel burnt. If it is above zero, economy modes are "
       "credited with B′ − B. Otherwise they are credited with nothing."),
    N_("A series that is accounted by its curve is credited instead with each mode's miles, times "
       "the fall in fuel a mile by Appendix D."),
    N_("The tonnes are priced at last year's average price of standard fuel. The fourth quarter "
       "brings the whole year to its own price."),
};

Month standard_month(const Books *year)
{
    return LARGER(year->period.first, SMALLER(year->period.last, month_of(year->now)));
}

/* One that is credited by the norm shows more of the method. The first is the least likely to be
 * displaced as the year goes on. */
const Account *standard_example(const Books *year)
{
    const Account *best = NULL;
    EACH (account, &year->accounts) {
        if (!(account->savings.saving_t > 0) || account_tone(account, year->now) < TONE_READY)
            continue;
        if (best == NULL || (account->method != best->method ? account->method == METHOD_NORM
                                                             : account->month < best->month))
            best = account;
    }
    return best;
}

static void add_clauses(Report *report)
{
    Sheet *sheet = NULL;
    for (size_t i = 0; i < COUNT(CLAUSES); i++) {
        if (CLAUSES[i].number == NULL) {
            sheet = section_new(report, CLAUSES[i].text);
            sheet->is_letter = true;
        } else {
            sheet_note(sheet, arena_format(&report->arena, "%s. %s", CLAUSES[i].number,
                                           report_say(report, CLAUSES[i].text)));
        }
    }
    sheet->is_to_sign = true;
    sign_for_money(sheet);
}

static void add_method(Sheet *sheet, const Explanation *example)
{
    Report *report = sheet->report;
    sheet->is_letter = true;
    for (size_t i = 0; i < COUNT(STEPS); i++)
        sheet_note(sheet,
                   arena_format(&report->arena, "%zu. %s", i + 1, report_say(report, STEPS[i])));
    EACH (explained, &example->months) {
        const Account *account = explained->account;
        Buffer text = {0};
        tell_steps(report, &example->books, explained, &text);
        const char *title = report_fill(
            report, N_("An example: {a}, {b}"),
            &(Placeholders){.texts = {ship_name(example->books.registry, account->ship),
                                      wording_period(&report->arena, example->books.period,
                                                     report->language)}});
        LIST_ADD(&sheet->blocks,
                 (Block){.fold = title, .note = buffer_finish(&text, &report->arena) + 1});
    }
}

/* App. 7, with the statement's own columns (§6.2.3). */
static void add_particulars(Sheet *sheet)
{
    Report *report = sheet->report;
    Table *particulars = table_new(
        sheet, "",
        "economy_laden_miles economy_half_miles economy_ballast_miles economy_laden_h "
        "economy_half_h economy_ballast_h result_t technical_t economy_t result_pct technical_pct "
        "economy_pct");
    Table *table = table_new(sheet, "", "number name file");
    table_head(table, "name", N_("Particular"));
    table_head(table, "file", N_("Column of the statement"));
    EACH (column, &particulars->columns) {
        size_t row = table_row(table, ROW_PLAIN);
        put_number(table, "number", (double)row + 1);
        put_text(table, "name", column->heading);
        const char *heading =
            report_say(report, arena_format(&report->arena, "statement column\004%s", column->key));
        bool needs_unit = text_ends(column->key, "_pct") && !text_is(heading, column->key);
        put_text(table, "file",
                 needs_unit ? arena_format(&report->arena, "%s, %%", heading) : heading);
    }
}

static void add_rates(Sheet *sheet, const Registry *registry, Month month)
{
    Rates rates = {0};
    rates_in_force(registry, month, &rates);
    Table *table = table_new(sheet, "", "position level name percent");
    table_head(table, "name", N_("Only for"));
    EACH (rate, &rates) {
        Buffer only = {0};
        const char *names[] = {rate->group, rate->series, rate->ship};
        for (size_t i = 0; i < COUNT(names); i++)
            if (names[i][0] != '\0')
                buffer_add_item(&only, ", ", names[i]);
        table_row(table, ROW_PLAIN);
        put_text(table, "position", rate->position);
        put_word(table, "level", LEVEL_WORDS[rate->level].name);
        put_text(table, "name", buffer_finish(&only, &sheet->report->arena));
        put_number(table, "percent", rate->percent);
    }
    if (rates.count == 0)
        sheet_note(sheet, report_say(sheet->report, N_("The registry has no rates yet.")));
    LIST_FREE(&rates);
}

static Sheet *appendix_new(Report *report, Phrase title)
{
    Sheet *sheet = section_new(report, title);
    sheet->is_one_page = true;
    return sheet;
}

void page_of_standard(Report *report, const Books *year, const Minimums *minimums,
                      const Explanation *example)
{
    report->subject = wording_period(&report->arena, year->period, report->language);
    Sheet *top = section_new(report, N_("Company standard: steaming in economy modes"));
    top->is_to_sign = true;
    sheet_approval(top);
    sheet_note(
        top,
        report_fill(
            report, N_("The speeds and rates are those in force in {a}."),
            &(Placeholders){
                .texts = {period_text(period_holding(PERIOD_MONTH, standard_month(year))).text}}));
    add_clauses(report);
    add_minimums(appendix_new(report, N_("Appendix A. Minimum economic speeds")), minimums);
    add_method(appendix_new(report, N_("Appendix B. Working out a ship's month")), example);
    add_particulars(appendix_new(report, N_("Appendix C. What a ship reports each month")));
    add_curve_charts(appendix_new(report, N_("Appendix D. Fuel against speed, by series")), year);
    add_rates(appendix_new(report, N_("Appendix E. Posts that earn a bonus")), year->registry,
              standard_month(year));
    add_readings(appendix_new(report, N_("Appendix F. Readings of RD 31.21.12-83")));
}
