#include "report/finding_words.h"

#define EXTEND_THE_CURVE N_("Add the missing points to the curves in the registry.")
#define CHECK_THE_CORRECTION                                                                       \
    N_("Make sure that the correction was meant. If not, withdraw the later file.")
#define TELL_THE_CHIEF                                                                             \
    N_("The saving is credited. Ask the chief engineer whether the engine ran well at that "       \
       "speed.")

static const FindingWords TEXTS[FINDING_CODE_COUNT] = {
    [FINDING_FILE_REFUSED] =
        {N_("file refused"),
         N_("The file was refused. Only an earlier version of it counts, if there is one. Faults: "
            "{0.0}. The first: {a}"),
         N_("Correct the cells that the front page lists, and save the file under the same name.")},
    [FINDING_ROW_SKIPPED] = {N_("row skipped"),
                             N_("The row was skipped, and does not count. {b}: {a}"),
                             N_("Mend the row and send the file again.")},
    [FINDING_NO_REGISTRY_ROW] =
        {N_("no registry row in force"),
         N_("The ship has data for this month, but the registry has no ship or series row in force "
            "then. The month is not accounted."),
         N_("Check the dates in the file, and the \"from\" column of the ships and series.")},
    [FINDING_PRICE_MISSING] = {N_("price missing"),
                               N_("There is no {0.0} price for {a}, so the money is left empty."),
                               N_("Enter that price in the registry's table of prices. A month is "
                                  "valued at the price of the year before.")},
    [FINDING_HELD_COVERAGE] = {N_("incomplete log"),
                               N_("The log spans {0.1}% of the month, and there is no statement."),
                               .request =
                                   N_("the log for the missing days, or the monthly statement")},
    [FINDING_HELD_NO_FUEL] = {N_("under way with no fuel"),
                              N_("The row has {0.1} h under way, and no fuel burnt."),
                              .request = N_(
                                  "the fuel burnt in these hours, by the meters or the soundings")},
    [FINDING_HELD_LARGE_RESULT] = {N_("result too good"),
                                   N_("The ship burnt {0.1}% less than its corrected norm."),
                                   N_("Check the series' norms. If they are right, ask the ship "
                                      "whether the log has all its fuel."),
                                   .request = N_("the month's fuel for every engine and boiler")},
    [FINDING_HELD_ESTIMATED_POWER] = {N_("no power in the log"),
                                      N_("The row has {0.1} h under way and no power, so the power "
                                         "is estimated from the speed."),
                                      .request =
                                          N_("the main engine's mean power in these hours, in kW")},
    [FINDING_HELD_POWER_ABOVE_BUILT] =
        {N_("corrected power above built"),
         N_("The corrected power factor is {0.3}, more than the engine has."),
         .request = N_("the main engine's power for each day, and how it is measured")},
    [FINDING_HELD_POWER_VS_SPEED] =
        {N_("power too high for the speed"),
         N_("The power is {0.1}% above what this ship needs for such speeds."),
         .request = N_("the main engine's power for each day, and how it is measured")},
    [FINDING_HELD_POWER_VS_FUEL] =
        {N_("power too high for the fuel"),
         N_("The fuel burnt comes to {0.0} g for each reported kW·h, and less than {1.0} is not "
            "believable."),
         .request = N_("the main engine's power for each day, and how it is measured")},
    [FINDING_HELD_POWER_DECIDES] =
        {N_("credit hangs on extra power"),
         N_("The power is {0.1}% above the ship's usual. At its usual, the month would be an "
            "overburn and would not earn its {1.1} t."),
         .request = N_("the main engine's power for each day, and how it is measured")},
    [FINDING_HELD_PRICE] = {N_("price missing, provisional or in doubt"),
                            N_("The price is missing or provisional."),
                            N_("Enter the price in the registry.")},
    [FINDING_PRICE_PROVISIONAL] =
        {N_("provisional price"),
         N_("There is no price of standard fuel for {0.0} yet, so that of {1.0} stands in."),
         N_("Enter the year's average price in the registry once it is known.")},
    [FINDING_CLOSED_DIFFERS] =
        {N_("closed month would differ"),
         N_("The month is closed at {0.1} t. With the data or registry rows that came later it "
            "would be {1.1} t: a difference of {2.1} t, and of {3.$} in money."),
         N_("If the later data should count, choose \"reopen\" for the month in "
            "templates/decisions.xlsx.")},
    [FINDING_MONEY_MOVED] = {N_("a finished month's bonuses have moved"),
                             N_("This file has raised some bonuses of a finished month by {0.$}, "
                                "and lowered others by {1.$}. {a}"),
                             N_("Make sure that the change was meant. If it was not, put it back. "
                                "If it was, close the month.")},
    [FINDING_CLOSED_PRICE_DIFFERS] =
        {N_("closed year's price differs"),
         N_("The year was closed at a price of {0.$}; the registry now has {1.$}."),
         N_("Reopen December if the new price should count.")},
    [FINDING_SHIP_SILENT] =
        {N_("ship sent nothing"),
         N_("The ship sent neither a log nor a statement. Months, from this one: {0.0}."),
         N_("Ask the ship. If it has left the fleet, fill in \"until\" in the registry.")},
    [FINDING_COPIED_LOG] = {N_("log copied from another ship"),
                            N_("Entries have the same times, miles and fuel as those of {a}: one "
                               "log looks copied from the other."),
                            N_("Find out whose log it is. Withdraw the copy, or strike the doubt "
                               "of the ship that copied and confirm the other's."),
                            .request = N_("this ship's own log for the month")},
    [FINDING_FUTURE_MONTH] = {N_("data for the future"),
                              N_("The ship has data for a month that has not begun."),
                              N_("Look for a mistyped year or month.")},
    [FINDING_LOG_GAP] = {N_("gap in the log"),
                         N_("The log has nothing from {0.t} to {1.t} ({2.1} h missing)."),
                         .request = N_("the log for that time")},
    [FINDING_LONG_DAY] =
        {N_("day of over 25 hours"),
         N_("The rows of {0.d} add up to {1.1} h, more than 25. They all count."),
         .request = N_(
             "the hours under way and standing from the deck log, with any change of the clocks")},
    [FINDING_HOURS_EXCEED_SPAN] =
        {N_("more hours than the entry spans"),
         N_("The entry has {0.1} h under way and standing, but spans {1.1} h."),
         .request = N_(
             "the hours under way and standing from the deck log, with any change of the clocks")},
    [FINDING_SAME_REPORT_TIME] =
        {N_("reports with the same time"),
         N_("Another report of the file also ends at {0.t}. They all count."),
         N_("Nothing, unless one report repeats the other. If it does, take it out of the file.")},
    [FINDING_IMPOSSIBLE_SPEED] =
        {N_("impossible speed"),
         N_("The miles and hours give {0.1} kn, and the ship's technical speed is {1.1} kn."),
         .request = N_("the miles run in these hours, from the deck log")},
    [FINDING_IMPOSSIBLE_POWER] =
        {N_("impossible power"),
         N_("The power is {0.0} kW, and the engine was built for {1.0} kW."),
         .request = N_("the main engine's mean power in these hours, in kW")},
    [FINDING_POWER_TOO_LOW] =
        {N_("too little power for the speed and fuel"),
         N_("The power is {0.0} kW, but the fuel burnt takes about {1.0} kW."),
         .request = N_("the main engine's mean power in these hours, in kW")},
    [FINDING_IMPOSSIBLE_FUEL] =
        {N_("impossible fuel"),
         N_("{0.1} t in {1.1} h is more than the ship can burn. Is it in kilograms?"),
         .request = N_("the fuel burnt in these hours, in tonnes")},
    [FINDING_MILES_STANDING] = {N_("miles while standing"),
                                N_("{0.1} miles are logged with no hours under way. They count."),
                                N_("Nothing, if the ship was shifting berth. If it was under way, "
                                   "correct the row's mode.")},
    [FINDING_NOT_ECONOMY] =
        {N_("not an economy mode"),
         N_("The mode's speed of {0.2} kn is 0, or not below the assigned {1.2} kn (§1.1.1). It "
            "earns nothing."),
         N_("Nothing, if the ship did not slow down. If it did, correct the miles or the hours.")},
    [FINDING_MODE_NO_SAVING] =
        {N_("mode saves no fuel"),
         N_("By the curve, {0.2} kn takes no less fuel a mile than the assigned {1.2} kn. Its time "
            "gain stands, but the curve gives it nothing."),
         N_("Check the curve, and tell the ship to avoid this speed.")},
    [FINDING_MODE_OFF_CURVE] = {N_("speed off the curve"),
                                N_("The curve runs from {1.2} to {2.2} kn, and the mode's {0.2} kn "
                                   "or the assigned speed is off it. The curve gives it nothing."),
                                EXTEND_THE_CURVE},
    [FINDING_MODE_NO_CURVE] = {N_("no curve for the load"),
                               N_("The series has no curve for the load of this mode at {0.2} kn. "
                                  "The curve gives it nothing."),
                               EXTEND_THE_CURVE},
    [FINDING_BELOW_MINIMUM] =
        {N_("below the minimum speed"),
         N_("The mode's {0.2} kn is below the minimum economic speed of {1.2} kn (App. 2)."),
         TELL_THE_CHIEF},
    [FINDING_BARRED_ZONE] =
        {N_("speed in a barred zone"),
         N_("The mode's {0.2} kn is inside the barred zone of {1.g} to {2.g} kn (§3.2.3)."),
         TELL_THE_CHIEF},
    [FINDING_ECONOMY_EXCEEDS_MONTH] =
        {N_("economy exceeds the month"),
         N_("Economy modes have {0.1} h and {1.0} miles, but the whole month only {2.1} h and "
            "{3.0} miles. They earn nothing."),
         .request = N_("a corrected monthly statement")},
    [FINDING_STATEMENT_HOURS] =
        {N_("statement longer than the month"),
         N_("The statement has {0.1} h under way and standing, and the month has {1.0} h."),
         .request = N_("a corrected monthly statement")},
    [FINDING_CLAIM_DIFFERS] =
        {N_("statement differs"), N_("{a}: the statement has {0.3}, and we have {1.3}."),
         N_("Our figure is the one credited. Ask the ship to check its own.")},
    [FINDING_OVERBURN] = {N_("overburn"),
                          N_("The ship burnt {0.1} t more than its corrected norm, so the norm "
                             "credits nothing; its modes would have earned {1.1} t."),
                          N_("Look into the cause: hull, engine, weather, or the norms.")},
    [FINDING_TECHNICAL_NEGATIVE] =
        {N_("negative technical part"),
         N_("The month's whole result is {0.1} t, less than the {1.1} t of its economy modes, so "
            "its technical part is negative."),
         N_("Look into the extra burn. The company may cap bonuses at the whole result.")},
    [FINDING_ASSIGNED_OFF_CURVE] =
        {N_("assigned speed off the curve"),
         N_("The assigned speed of {a} ({3.l}) is {0.2} kn, and its curve runs from {1.2} to {2.2} "
            "kn. The curve can credit no such mode."),
         EXTEND_THE_CURVE},
    [FINDING_SUPERSEDED] = {N_("rows superseded"),
                            N_("It supersedes rows of {a}. Came in: {0.1} h, {1.1} miles, {2.3} t. "
                               "Dropped out: {3.1} h, {4.1} miles, {5.3} t."),
                            CHECK_THE_CORRECTION},
    [FINDING_STATEMENT_SUPERSEDED] =
        {N_("statement superseded"),
         N_("It supersedes the statement in {a}. Came in: {0.1} h, {1.1} miles, {2.3} t. Dropped "
            "out: {3.1} h, {4.1} miles, {5.3} t."),
         CHECK_THE_CORRECTION},
    [FINDING_PAYMENT_SUPERSEDED] =
        {N_("payment superseded"),
         N_("It supersedes a payment in {a} ({b}): {0.$} in place of {1.$}."),
         N_("If both were paid, enter both, each with its own document.")},
    [FINDING_CORRECTION_KEPT] =
        {N_("correction kept"),
         N_("The file repeats what {a} has since corrected. The correction stays."),
         N_("If the old figures were right after all, withdraw the correcting file.")},
    [FINDING_TOTAL_DIFFERS] =
        {N_("total disagrees with its rows"),
         N_("The total under \"{a}\" is {0.g}, but its rows add up to {1.g}."),
         N_("Only the rows count. See whether one is missing or mistyped.")},
    [FINDING_HOURS_DISAGREE] =
        {N_("hours disagree with the times"),
         N_("The row gives {0.1} h, but its start and end are {1.1} h apart. The times are used."),
         .request = N_("the right start, end and hours of this row")},
    [FINDING_COLUMNS_CHANGED] =
        {N_("columns changed"),
         N_("The columns differ from those of the ship's previous file. Gone: {a}. New: {b}."),
         N_("Make sure that no fuel column was renamed and so left unread.")},
    [FINDING_NO_ECONOMY_RULE] = {N_("a layout that never gives economy"),
                                 N_("The layout \"{a}\" has no rule that makes a row economy, so "
                                    "the ship can earn nothing."),
                                 N_("Add such a rule to the layout, or give the times of economy "
                                    "in templates/modes.xlsx.")},
    [FINDING_POWER_ESTIMATED] = {N_("power estimated"),
                                 N_("Some entries have no power, so it is estimated from their "
                                    "speed (App. 2). The power factor is {0.4}."),
                                 N_("Ask the ship to log the power.")},
    [FINDING_STATEMENT_GOVERNS] =
        {N_("accounted from the statement"),
         N_("The log spans {0.1}% of the month, so the statement's figures are used."),
         N_("Nothing, unless a full log is expected.")},
    [FINDING_ROWS_OUTLIVE_FILE] =
        {N_("earlier rows still count"),
         N_("This version runs from {0.t} to {1.t}, and the last ran from {2.t} to {3.t}. Rows "
            "outside the new span still count."),
         N_("If they were wrong, withdraw both versions by two decisions, and then save the file "
            "again.")},
    [FINDING_COLUMNS_IGNORED] =
        {N_("columns not read"), N_("These columns are not read: {a}."),
         N_("If one is fuel, add its heading to the grade's aliases or to the layout.")},
    [FINDING_TEXT_PASSED_OVER] = {N_("text passed over"),
                                  N_("A line with no figures was passed over: \"{a}\"."),
                                  N_("Nothing, if it is a signature or a remark.")},
    [FINDING_SHEETS_UNREAD] = {N_("sheets not read"), N_("These sheets are not read: {a}."),
                               N_("If one holds a log, save it as a file of its own.")},
    [FINDING_ENCODING_GUESSED] =
        {N_("encoding guessed"),
         N_(
             "The file has no known word to tell its encoding by. From its letters, it was read as "
             "{a}."),
         N_("If names or notes look wrong, save the file as UTF-8 or XLSX.")},
    [FINDING_HELD_UNREADABLE] =
        {N_("file no longer readable"),
         N_(
             "This version of the program refuses the file, so its rows count as an earlier "
             "version "
             "read them."),
         N_("Mend the file and save it under its name. If its rows are right, confirm the doubt.")},
    [FINDING_HELD_DOUBT] =
        {N_("doubtful rows"),
         N_("The month's doubts together put {0.1} t of its {1.1} t at stake."),
         N_("Confirm or strike each of the month's doubts in templates/pending.xlsx.")},
    [FINDING_ECONOMY_TOO_SLOW] =
        {
            N_("too slow for economy steaming"),
            N_("Logged as economy at {0.1} kn, against an assigned {1.1} kn. Missing miles would "
               "count as time gained."),
            .request =
                N_("the miles run in these hours, and any time that the ship stood or drifted")},
    [FINDING_ECONOMY_POWER] =
        {N_("too much power for economy steaming"),
         N_(
             "Logged as economy at {0.0} kW, though {2.1} kn needs about {1.0} kW. Speed lost to "
             "weather or a fairway is no economy (§1.1.5)."),
         .request = N_(
             "the reason for the low speed: the weather, a fairway, or an order to steam slowly")},
    [FINDING_ECONOMY_FUEL] =
        {N_("too much fuel for economy steaming"),
         N_(
             "Logged as economy with {0.1} t of standard fuel, though {2.1} kn needs about {1.1} t "
             "(§1.1.5)."),
         .request = N_(
             "the reason for the low speed: the weather, a fairway, or an order to steam slowly")},
    [FINDING_LOAD_VS_CARGO] = {N_("the cargo contradicts the load"),
                               N_("Logged as {0.l}, but {2.0} t of cargo{a} means {1.l}."),
                               .request =
                                   N_("the cargo on board on these days, by the cargo papers")},
    [FINDING_ARRIVED_LATE] =
        {
            N_("economy on a passage that ended late"),
            N_("The ship was due at {0.t} and arrived at {1.t} ({a}). Economy is "
               "forbidden if it makes a ship late (§1.1.2)."),
            N_("Find out whether weather or the management's order (§1.1.3) explains it."),
            .request = N_("the reason for arriving late")},
    [FINDING_MILES_TOO_FEW] = {N_("too few miles for the distance"),
                               N_("The logged miles are {0.1}% short of the distance by {a}. "
                                  "Missing miles would count as time gained."),
                               N_("Check the passage's distance. If it is right, ask the ship for "
                                  "its miles from the deck log, and for any fair current."),
                               .request = N_(
                                   "the passage's miles from the deck log, and any fair current")},
    [FINDING_HOURS_VS_PASSAGE] = {N_("more hours under way than the passage took"),
                                  N_("The log has {0.1} h under way, but there are {1.1} h from "
                                     "the departure to the arrival ({a})."),
                                  N_("Check the dispatcher's times of departure and arrival. If "
                                     "they are right, ask the ship for a corrected log."),
                                  .request =
                                      N_("the times of departure and arrival, from the deck log")},
    [FINDING_FUEL_BELOW_POWER] =
        {
            N_("too little fuel for the power"),
            N_("{0.1} t of standard fuel cannot give {2.0} kW for these hours; that takes about "
               "{1.1} "
               "t."),
            .request = N_("the fuel burnt in these hours, by the meters or the soundings")},
    [FINDING_STANDING_NO_FUEL] =
        {N_("standing with next to no fuel"),
         N_("The ship stood on {0.1} t of standard fuel, against a norm of {1.1} t."),
         .request = N_("the fuel burnt while standing, or word that the ship was on shore power")},
    [FINDING_FUEL_IN_REPAIR] = {N_("too much fuel in repair"),
                                N_("{0.1} t of standard fuel is left out as burnt in repair; "
                                   "standing, the ship burns about {1.1} t."),
                                .request =
                                    N_("the dates of the repair, and what the fuel was burnt for")},
    [FINDING_CLOCKS] =
        {N_("more hours than time"),
         N_(
             "The rows have {0.1} h more than their times allow. Clocks are not put back so often, "
             "or so far in {1.0} miles."),
         .request = N_(
             "the hours under way and standing from the deck log, with any change of the clocks")},
    [FINDING_ROW_TWICE] =
        {N_("a row given twice"),
         N_("The row says the same as line {0.0}, for the same date. Both count."),
         .request = N_("the log for that date, with each row once")},
    [FINDING_REPORTS_LOST] = {N_("reports may be lost"),
                              N_("The report covers {0.1} h, where the usual is {1.1} h, and has "
                                 "too little fuel for that long."),
                              .request = N_("the reports that came before this one")},
    [FINDING_STATEMENT_DISPROVED] = {N_("the log disproves the statement"),
                                     N_("{a}: the statement gives {0.1}, but the nearest that the "
                                        "partial log allows is {1.1}."),
                                     .request = N_("a corrected monthly statement")},
    [FINDING_NORM_VS_LOGS] =
        {
            N_("the logs contradict a norm"),
            N_("The logs contradict the registry for the series {a}."),
            N_("Correct the registry if it is wrong: templates/norms.xlsx has the logs' figures. "
               "Otherwise confirm the doubt, or strike it to count by the logs.")},
    [FINDING_HELD_BALANCE] =
        {N_("the fuel does not balance"),
         N_("The stock of {a} is out by {0.1} t over the month; up to {1.1} t is allowed."),
         .request = N_("the month's soundings and bunker delivery notes")},
    [FINDING_BALANCE_DIFFERS] =
        {N_("the stock is out"),
         N_("{0.2} t of {a} is stated on board, but the log leads to {1.2} t: {2.2} t out."),
         .request = N_("that day's soundings, and any bunker delivery note")},
    [FINDING_DELIVERY_ASSUMED] = {N_("taken as a delivery"),
                                  N_("The stock of {a} is {2.1} t above the expected {1.1} t, with "
                                     "no delivery logged. That is taken as one."),
                                  N_("Check it against the delivery note.")},
    [FINDING_HELD_UNREAD_FUEL] =
        {
            N_("fuel that is not read"),
            N_("The column \"{a}\" looks like consumption and has a figure here, but is not read."),
            N_("If it is fuel, add its heading to a grade's aliases or to the layout. If not, give "
               "it "
               "the field \"ignore\" in a layout.")},
    [FINDING_MONTH_OUTLIVES_FILE] =
        {N_("an earlier month still counts"),
         N_("This version has no rows for {0.m}. Those of an earlier version still count."),
         N_(
             "If they were wrong, withdraw both versions by two decisions, and then save the file "
             "again.")},
    [FINDING_TABLE_GONE] =
        {
            N_("a registry table is gone"),
            N_("The table was in the registry and is gone, so nothing in it applies."),
            N_("Put it back under its name. If it is not wanted, leave a table with only its "
               "header.")},
    [FINDING_STRAY_FILE] =
        {N_("a stray file in the registry"),
         N_("The file is not read, since its name is none of the registry's tables."),
         N_("If it is a table, give it that table's name. If not, move it out of the folder.")},
    [FINDING_NO_TABLE] = {N_("a file that is no table"),
                          N_("The file is a document or a picture, so it is not read."),
                          N_("If it has figures that must count, ask for them as a workbook.")},
    [FINDING_NO_NORMS] =
        {N_("a series with no norms"),
         N_("The series {a} has no speeds or norms yet, so its ships are credited with nothing."),
         N_(
             "Look over templates/norms.xlsx, which is drafted from the logs, and save it as "
             "registry/series.xlsx.")},
    [FINDING_SERIES_UNUSED] = {N_("a series that no ship uses"),
                               N_("No ship is of the series \"{a}\", so this row applies to none."),
                               N_("If the name is mistyped, correct it.")},
    [FINDING_UNIT_CONVERTED] =
        {N_("unit converted"),
         N_("The column \"{a}\" is in {b}, so its figures are multiplied by {0.g}."),
         N_("Nothing, if that is its unit.")},
    [FINDING_RATE_CONVERTED] = {N_("rate converted"),
                                N_("The column \"{a}\" is in {b}, so its figures are multiplied by "
                                   "{0.g} and by each row's hours."),
                                N_("Nothing, if that is its unit.")},
    [FINDING_NEGATIVE_FUEL] =
        {N_("negative consumption"),
         N_("\"{a}\" is {0.g} t. That is taken as the correction of an earlier figure."),
         N_("Make sure that an earlier report overstated the fuel by that much.")},
    [FINDING_OTHER_ORDERS] = {N_("orders that are not economy"),
                              N_("These speed orders were not taken for economy: {a}."),
                              N_("If one is, add a rule for it to a copy of the layout.")},
    [FINDING_LOAD_ASSUMED] = {N_("taken as laden"),
                              N_("No report up to here gives the cargo, so the ship is taken as "
                                 "laden, which earns least."),
                              N_("Send the file again with the last departure's report in it.")},
    [FINDING_PAYMENT_REPEATED] =
        {N_("a payment given twice"),
         N_("Another row has this same payment of {0.$} ({a}), so it counts as paid twice."),
         N_("If it was paid once, give both rows the same document; if twice, different ones.")},
    [FINDING_PAYMENT_UNNAMED] = {N_("a payment with no name"),
                                 N_("Several people held the post ({a}), and {0.$} was paid with "
                                    "no name. That much is held from the post."),
                                 N_("Add the person to the payment.")},
    [FINDING_PAYMENT_UNPLACED] =
        {N_("a payment that fits nobody"),
         N_(
             "{0.$} was paid to a name or number that fits none of the post's people, or more than "
             "one ({a}). That much is held from the post."),
         N_(
             "Give the row the name, personnel number and position that the crew list has, or add "
             "the person to that list.")},
    [FINDING_PAYMENT_OUTLIVES] =
        {N_("a payment is gone from its file"),
         N_(
             "An earlier version of the file had a payment of {0.$} ({a}). It is no longer there, "
             "and still counts."),
         N_(
             "If it was paid as well, put the row back as it was. If it was not, or a new row "
             "corrects it, put it back with an amount of 0.")},
    [FINDING_PAYMENT_DIFFERS] =
        {N_("payments differ from what is due"),
         N_("{a}: {b}. Paid: {0.$}; due and not held: {1.$}."),
         N_(
             "Correct the list if it is wrong. Otherwise pay what the payroll asks, or enter what "
             "is taken back as a negative payment.")},
    [FINDING_ADJUSTMENT_UNPLACED] = {N_("an adjustment that fits nobody"),
                                     N_("The adjustment's person is not in the crew list, or is "
                                        "one of two namesakes. It takes nothing off."),
                                     N_("Write the personnel number in place of the name.")},
    [FINDING_LIST_TOO_HIGH] =
        {N_("a list asks for more than is due"),
         N_("Do not pay {2.$} of this row ({a}). It asks for {0.$}, and {1.$} is due now."),
         N_("Write in the row what you do pay, or 0, with the date.")},
    [FINDING_PAYMENT_IN_DOUBT] =
        {
            N_("a payment mended, or a second one"),
            N_("A payment of {0.$} ({a}) came again in {b} with another period, date or "
               "document. Both rows count."),
            N_("\"confirm\" means two payments, and \"strike\" drops the old row.")},
    [FINDING_POST_EMPTY] = {N_("nobody in a post"),
                            N_("The crew list has nobody as {a} for {0.0} days that earned a "
                               "bonus. That part of it goes to a row with no name."),
                            N_("Add the missing people or dates to the crew list. If the month is "
                               "closed, then reopen it.")},
    [FINDING_POSITION_UNPAID] =
        {
            N_("a position that is nearly a paid one"),
            N_("\"{a}\" has no rate, so its holder gets no bonus. Is it \"{b}\"?"),
            N_("If so, spell it that way in the crew list. If not, add it to the table \"bonus\" "
               "with "
               "an empty percent.")},
    [FINDING_TWO_SHIPS] =
        {N_("one person on two ships"),
         N_("From {1.d} this person is also on {a}, by line {0.0}, and has a bonus on both."),
         N_("Correct the dates in the crew list.")},
    [FINDING_TWO_HOLDERS] =
        {N_("two people in one post"),
         N_(
             "From {1.d} the person of line {0.0} is also {a}, for more than a week. The two share "
             "those days' bonus."),
         N_(
             "If one relieved the other, fill in \"until\" in the first one's row. If they share "
             "the post on purpose, fill in \"share\".")},
    [FINDING_TWO_NAMES] =
        {
            N_("two names under one number"),
            N_("Line {0.0} has this personnel number under another name. They are paid as two "
               "people."),
            N_("Correct the number. If a surname has changed, put the new one in both rows.")},
    [FINDING_GETTING_WORSE] =
        {
            N_("the ship is getting worse"),
            N_("In the twelve months to {1.m} it burnt {0.1}% more against its norm than in the "
               "twelve before."),
            N_("Have the hull, the propeller, the engine and the fuel meters looked at.")},
    [FINDING_NOT_RATED] =
        {
            N_("no carbon rating"),
            N_("The ship has no carbon intensity rating: its type is not one of IMO's, or the size "
               "that the type needs is missing."),
            N_("Choose its type from the blank form's list, and give its dwt and gt.")},
};

const FindingWords *finding_words(FindingCode code)
{
    return &TEXTS[code];
}

FindingWords finding_own_words(const Finding *finding)
{
    FindingWords words = TEXTS[finding->code];
    if (finding->code == FINDING_ECONOMY_TOO_SLOW && finding->mismatch.reported == 0) {
        words.message = N_("The row is logged as economy steaming, but has no miles.");
    } else if (finding->code == FINDING_ECONOMY_FUEL && finding->mismatch.basis == 0) {
        words.message = N_("Logged as economy with {0.1} t of standard fuel a day, against {1.1} t "
                           "at full speed. It burnt no less a mile, which is no economy (§1.1.1).");
    } else if (finding->code == FINDING_HELD_PRICE && finding->ship == NO_SHIP) {
        words.message = N_("The {0.0} price for {a} is {1.$}, against {3.$} in {2.0}. The bonuses "
                           "that rest on it are held.");
        words.advice = N_("Correct the price in the registry. If it is right, confirm the doubt.");
    } else if (finding->code == FINDING_ARRIVED_LATE && finding->lateness.is_by_log != 0) {
        words.message =
            N_("The ship was due at {0.t}. No arrival is written ({a}), and the log covers the "
               "distance only at {1.t}. Economy is forbidden if it makes a ship late (§1.1.2).");
    } else if (finding->code == FINDING_PRICE_PROVISIONAL && finding->price.is_missing != 0) {
        words.message = N_("There is no price of standard fuel for {0.0} yet.");
    } else if (finding->code == FINDING_MONEY_MOVED && finding->moved.is_by_order != 0) {
        words.message = N_("The restored store cannot know in which order this file and the one "
                           "that it overrules first came. In the other order, bonuses would be "
                           "{0.$} higher for some posts, and {1.$} lower for others.");
        words.advice = N_("Check which of the two is right. If it is the one that was overruled, "
                          "save it again with a remark added.");
    } else if (finding->code == FINDING_MONEY_MOVED && finding->moved.less == 0) {
        words.message = N_("This file has raised the bonuses of a finished month by {0.$}. {a}");
    } else if (finding->code == FINDING_MONEY_MOVED && finding->moved.more == 0) {
        words.message = N_("This file has lowered the bonuses of a finished month by {1.$}. {a}");
    } else if (finding->code == FINDING_CLOSED_DIFFERS && finding->text != NULL) {
        words.message = N_("Changed since the month was closed: {a}. Reopening it would move {3.$} "
                           "of bonuses.");
    } else if (finding->code == FINDING_STRAY_FILE && finding->text != NULL &&
               finding->text[0] != '\0') {
        words.message = N_("The file is not read, since {a} has taken its place.");
        words.advice = N_("Move this file out of the folder.");
    }
    return words;
}
