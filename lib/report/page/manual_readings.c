/* Our readings of the standard, as docs/method.md marks them, for the department to approve. */
#include "report/page/manual.h"

#include "model/month_facts.h"
#include "report/page/parts.h"

static const struct {
    Phrase clause;
    Phrase reading;
} READINGS[] = {
    {NC_("clause", "App. 5 item 1"),
     N_("Manoeuvres are time under way. Repairs add no hours, miles or fuel.")},
    {NC_("clause", "App. 5 item 1"),
     N_("If a row under way has no power, it is estimated from the speed by the cubic law of App. "
        "2. The month's power is then marked as estimated.")},
    {NC_("clause", "§1.1.1"),
     N_("A mode with no speed, or with none below the assigned speed, is not an economy mode.")},
    {NC_("clause", "§1.1.1"),
     N_("A mode keeps its time gain even if the curve shows no saving of fuel a mile.")},
    {NC_("clause", "App. 2"), N_("The minimum speeds are a guide. A mode below the minimum, or in "
                                 "a barred zone, is still credited.")},
    {NC_("clause", "App. 7"),
     N_("If the log spans at least {0.g}% of the month, its figures are used. The ship's statement "
        "can then only replace an estimated power.")},
    {NC_("clause", "App. 7"), N_("If the log spans less, the statement's figures are used. If it "
                                 "states no economy steaming, the modes come from the log. If they "
                                 "exceed the month's hours or miles, none is credited.")},
    {NC_("clause", "App. 5 item 7"),
     N_("The norms are printed as kg/kW. They are taken as kg/kW·h.")},
    {NC_("clause", "App. 5 item 8"), N_("The printed factor 10⁻³ would give kilograms. The factor "
                                        "10⁻⁶ is used, which gives tonnes.")},
    {NC_("clause", "App. 5"),
     N_("K and B are defined in RD 31.27.27-82, which was not at hand. K is taken as the hours "
        "standing over the hours under way. B is worked out like B′, with no time gain.")},
    {NC_("clause", "App. 5 item 9"),
     N_("In a month of overburn the norm credits nothing. If the ship burnt less than B′, by "
        "however little, the whole of B′ − B is credited.")},
    {NC_("clause", "App. 8"),
     N_("The curve is straight between its points, and is not extended. A mode that it does not "
        "reach earns 0. No mode earns less than 0.")},
    {NC_("clause", "§4.2"), N_("The standard keeps App. 8 for accounts done by hand. Here a series "
                               "may be credited by App. 5 or by App. 8, as the registry says.")},
    {NC_("clause", "App. 9"),
     N_("The month's saving is divided among its modes: by their own savings on the curve, or by "
        "time gain on the norm. A mode's natural tonnes are of the grade that it burnt most.")},
    {NC_("clause", "App. 6 items 4–5"),
     N_("Until the year's price is known, last year's stands in. The fourth quarter, the second "
        "half and the year are then provisional.")},
    {NC_("clause", "App. 6 items 4–5"),
     N_("Without last year's price, the money that needs it is left empty.")},
    {NC_("clause", "§5, App. 10"),
     N_("The company sets the rates. Each month earns at its own rate, and the quarter settles the "
        "bonus. A month's bonus is an advance.")},
    {NC_("clause", "§5, App. 10"),
     N_("A month's bonus is divided by days in the post. People who hold a post on the same day "
        "divide that day, by their shares if they have any.")},
    {NC_("clause", "§5, App. 10"),
     N_("The fourth quarter's correction of price goes to those who earned the earlier months, at "
        "those months' rates. Nobody's quarter in a post goes below 0: the rest is waived.")},
    {NC_("clause", "§5, App. 10"),
     N_("A person is known by the personnel number, or else by the name.")},
    {NC_("clause", "§5, App. 10"), N_("The part for days with nobody in the post is shown with no "
                                      "name. Odd kopecks go to the largest remainders.")},
    {NC_("clause", "§5, App. 10"),
     N_("What is held falls on those who served in the held months.")},
    {NC_("clause", "§5, App. 10"),
     N_("A closed month keeps its crew list, if that had anyone for the month.")},
    {NC_("clause", "§5, App. 10"), N_("Payments are taken off each person's amount.")},
    {NC_("clause", "not in the standard"),
     N_("A saving that rests on a doubtful row is held, and no bonus is paid on it until the "
        "department decides. Small doubts hold nothing.")},
};

void add_readings(Sheet *sheet)
{
    Report *report = sheet->report;
    sheet_note(sheet,
               report_say(report, N_("The standard is silent or misprinted in places. This is how "
                                     "the program reads it there. Bonuses depend on these "
                                     "readings, so agree to them before the first payment.")));
    Table *table = table_new(sheet, "", "number name message");
    table_head(table, "name", N_("Clause"));
    table_head(table, "message", N_("Reading"));
    for (size_t i = 0; i < COUNT(READINGS); i++) {
        table_row(table, ROW_PLAIN);
        put_number(table, "number", (double)i + 1);
        put_word(table, "name", READINGS[i].clause);
        put_text(table, "message",
                 report_fill(report, READINGS[i].reading,
                             &(Placeholders){.figures = {100 * FULL_COVERAGE}}));
    }
}

static Sheet *add_sheet(Report *report)
{
    Sheet *sheet = sheet_new(report, N_("Readings"),
                             N_("Readings of RD 31.21.12-83 that the accounts follow"), false);
    sheet->is_to_sign = true;
    sheet_approval(sheet);
    add_readings(sheet);
    sheet_signature(sheet, N_("Head of heat engineering"), report->settings->department_head);
    sheet_date(sheet);
    return sheet;
}

void manual_add_readings(Report *report)
{
    Sheet *sheet = add_sheet(report);
    sheet->is_one_page = true;
    add_link(sheet, READINGS_PAGE, N_("This sheet by itself, to print"));
}

void page_of_readings(Report *report)
{
    add_sheet(report);
}
