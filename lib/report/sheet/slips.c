/* How an amount came about: for one person, or for one ship's posts. */
#include "report/sheet/reports.h"
#include "report/sheet/sheets.h"

#include "base/text.h"
#include "report/links.h"

static const char *post_title(Report *report, const Registry *registry, const Bonus *bonus)
{
    const char *owner = bonus->ship == NO_SHIP ? bonus->group : ship_name(registry, bonus->ship);
    return arena_format(&report->arena, "%s, %s%s%s", bonus->position, owner,
                        owner[0] != '\0' ? ", " : "",
                        wording_period(&report->arena, bonus->settled, report->language));
}

static void tell_rate(Sheet *sheet, const Registry *registry, const Bonus *bonus)
{
    Report *report = sheet->report;
    Placeholders values = {{bonus->base_money, bonus->percent, bonus->amount, bonus->held_amount},
                           {post_title(report, registry, bonus)}};
    sheet_note(
        sheet,
        report_fill(
            report,
            !bonus->is_one_product
                ? N_("{a}: {2.$} on a base of {0.$}, at each month's own rate. Held: {3.$}.")
            : bonus->held_amount > 0 ? N_("{a}: {0.$} × {1.g}% = {2.$}, of which {3.$} is held.")
            : bonus->base_money < 0  ? N_("{a}: the base of {0.$} is negative, and pays nothing.")
                                     : "{a}: {0.$} × {1.g}% = {2.$}",
            &values));
}

/* Why a ship's month pays less than one might expect; "" if there is no such reason. */
static const char *months_remark(Report *report, const Account *account, double tonnes)
{
    if (account == NULL)
        return report_say(report, N_("no log or statement came"));
    Buffer text = {0};
    const Savings *savings = &account->savings;
    Placeholders values = {.figures = {account->struck_t, account_held_t(account),
                                       -savings->result_t, account->bonus_t}};
    const struct {
        bool applies;
        Phrase remark;
    } remarks[] = {
        {account->struck_t > 0, N_("the office struck off {0.1} t that was in doubt")},
        {savings->economy_h == 0 && !(account->struck_t > 0), N_("no economy steaming")},
        {savings->economy_h > 0 && account->method == METHOD_NORM && savings->result_t <= 0,
         N_("an overburn: {2.1} t above the norm, so nothing is credited")},
        {savings->economy_h > 0 && account->method == METHOD_CURVE && savings->saving_t == 0 &&
             !account->is_struck_out,
         N_("the passport curve gives no saving at these speeds")},
        {figures_differ(account->bonus_t, savings->saving_t),
         N_("paid on the month's whole result, {3.1} t")},
        {figures_differ(tonnes, figure_or(account->bonus_t, 0)),
         N_("cut to the ship's result against its norm over the quarter")},
        {account_is_held(account), N_("{1.1} t is held until the ship's answer is checked")},
    };
    for (size_t i = 0; i < COUNT(remarks); i++)
        if (remarks[i].applies)
            buffer_add_item(&text, "; ", report_fill(report, remarks[i].remark, &values));
    return buffer_finish(&text, &report->arena);
}

static const char *remark_of(Report *report, const Books *books, const Share *share, Month month)
{
    const Bonus *bonus = share->bonus;
    const BonusMonth *sum = bonus_month(bonus, month);
    if (month < bonus->settled.first)
        return report_say(report, N_("earlier tonnes, at the change of price"));
    if (!sum->has_rate)
        return report_say(report, N_("the post has no rate"));
    if (share->days[month_number(month) - 1] == 0)
        return report_say(report, N_("not in the post"));
    if (bonus->ship != NO_SHIP)
        return months_remark(report, books_account(books, bonus->ship, month), sum->tonnes);
    return sum->tonnes == 0 ? report_say(report, N_("no ship had a saving"))
           : sum->held > 0  ? report_say(report, N_("some of the saving is held"))
                            : "";
}

static void add_month(Table *table, const Books *books, const Share *share, Month month)
{
    Report *report = table->sheet->report;
    const BonusMonth *sum = bonus_month(share->bonus, month);
    int at = month_number(month) - 1;
    table_row(table, ROW_PLAIN);
    put_text(table, "name", wording_month_name(month, report->language));
    size_t ship = share->bonus->ship;
    put_link(table, "name",
             ship != NO_SHIP && books_account(books, ship, month) != NULL
                 ? link_to_working(report, ship, month)
                 : link_to_output(report, OUTPUT_PERIOD_PAGE, period_holding(PERIOD_MONTH, month),
                                  NO_SHIP));
    put_number(table, "bonus_t", sum->tonnes);
    put_number(table, "price", sum->tonnes > 0 ? sum->money / sum->tonnes : EMPTY);
    put_number(table, "base_money", sum->money);
    put_number(table, "percent", sum->has_rate ? sum->percent : EMPTY);
    put_number(table, "days", share->days[at]);
    put_number(table, "days_of_month", month_hours(month) / 24);
    put_number(table, "amount", share->earned[at]);
    put_text(table, "remark", remark_of(report, books, share, month));
}

/* Under the old rules, the quarter's months have the year's correction in them. */
static void add_share(Sheet *sheet, const Books *books, const Share *share)
{
    Report *report = sheet->report;
    const Bonus *bonus = share->bonus;
    Table *table = table_new(
        sheet, "", "name bonus_t price base_money percent days days_of_month amount remark");
    table->caption = post_title(report, books->registry, bonus);
    table_head(table, "name", N_("Month"));
    table_head(table, "bonus_t", N_("Saving, t"));
    double earned = 0;
    for (Month month = period_first_priced(bonus->settled); month <= bonus->settled.last; month++) {
        earned += share->earned[month_number(month) - 1];
        if (month >= bonus->settled.first || bonus_month(bonus, month)->money != 0)
            add_month(table, books, share, month);
    }
    size_t rows = table_row(table, ROW_TOTAL);
    put_word(table, "name", N_("Total"));
    put_number(table, "base_money", bonus->base_money);
    put_column_sum(table, "days", 0, rows);
    put_number(table, "amount", share->amount + share->taken_off);
    sheet_note(
        sheet,
        report_fill(report,
                    earned < 0 ? N_("The months add up to {5.$}. That is waived, since nobody's "
                                    "quarter goes below 0.")
                    : bonus->base_money < 0 && bonus->amount == 0
                        ? N_("The base of {0.$} is negative, and pays nothing.")
                    : bonus->is_one_product
                        ? N_("The post's bonus: {0.$} × {1.g}% = {2.$}. Your part of "
                             "it: {2.$} × {3.g}% = {4.$}.")
                        : N_("The post's bonus: {2.$}. Your part of it: {2.$} × {3.g}% = {4.$}."),
                    &(Placeholders){.figures = {bonus->base_money, bonus->percent, bonus->amount,
                                                100 * share->part, share->amount + share->taken_off,
                                                earned}}));
}

static void tell_adjustments(Sheet *sheet, const Payroll *payroll, const Share *share)
{
    EACH (adjusted, &payroll->adjusted)
        if (&payroll->shares.items[adjusted->share] == share)
            sheet_note(sheet, adjustment_text(sheet->report, adjusted->adjustment));
    if (share->taken_off != 0)
        sheet_note(sheet,
                   report_fill(sheet->report, N_("Before adjustment: {0.$}. After it: {1.$}."),
                               &(Placeholders){
                                   .figures = {share->amount + share->taken_off, share->amount}}));
}

typedef struct {
    Sheet *sheet;
    Table *sums;
    Table *paid;
    PaySums totals; /* of all the person's posts */
    double payable;
    double overpaid;
    bool is_finished;
} Slip;

static Slip *new_slip(Report *report, const Payroll *payroll, const PayLine *person)
{
    Slip *slip = arena_new(&report->arena, 1, sizeof *slip);
    Sheet *sheet = slip->sheet = sheet_new(report, "", "", false);
    sheet->name = person->person;
    sheet->title = person->number[0] == '\0'
                       ? person->person
                       : arena_format(&report->arena, "%s (%s)", person->person, person->number);
    sheet->is_one_page = true;
    /* A slip is handed out by itself, without the page's heading. */
    if (report->format == FORMAT_HTML)
        sheet_note(sheet,
                   arena_format(&report->arena, "%s · %s", report_subtitle(report), report->state));
    tell_unread_payments(sheet, payroll);
    slip->sums =
        table_new(sheet, "", "position ship days amount paid held_amount overpaid payable");
    table_head(slip->sums, "ship", N_("Ship or group"));
    return slip;
}

/* Returns each line's slip, or NULL for a line that gets none. */
static Slip **begin_slips(Report *report, const Books *books, const Payroll *payroll,
                          const char *name)
{
    Slip **slips = arena_new(&report->arena, payroll->lines.count, sizeof(Slip *));
    Map first_lines = {0};
    EACH (each, &payroll->order) {
        const PayLine *line = *each;
        if (line->person[0] == '\0' || line->is_unplaced ||
            (name != NULL && !person_is_called(line->person, line->number, name)))
            continue;
        const char *key = line->key;
        size_t at = (size_t)(line - payroll->lines.items);
        size_t first = map_get_text(&first_lines, key);
        slips[at] = first == NOT_FOUND ? new_slip(report, payroll, line) : slips[first];
        map_put_text(&first_lines, key, at);
        table_row(slips[at]->sums, ROW_SUBTOTAL);
        put_pay_line(slips[at]->sums, books->registry, line);
        slips[at]->totals.amount += line->sums.amount;
        slips[at]->totals.held_amount += line->sums.held_amount + line->sums.withheld;
        slips[at]->totals.paid += line->sums.paid;
        slips[at]->payable += pay_line_payable(line);
        slips[at]->overpaid += pay_line_overpaid(line);
    }
    map_free(&first_lines);
    return slips;
}

static void end_slip(Slip *slip)
{
    Report *report = slip->sheet->report;
    sheet_note(slip->sheet,
               report_say(report, N_("A post's bonus is earned month by month, "
                                     "and each month's is divided by days in the post.")));
    slip->paid = table_new(slip->sheet, "", "period position paid file lines");
    slip->paid->caption = report_say(report, N_("Advances and other payments"));
}

/* What was overpaid in one post is not set against another. */
static void tell_payable(Slip *slip)
{
    const PaySums *sums = &slip->totals;
    slip->is_finished = true;
    sheet_notice(
        slip->sheet, TONE_READY,
        report_fill(
            slip->sheet->report,
            slip->overpaid > 0
                ? N_("Earned {0.$} − held {1.$} − paid already {2.$} + overpaid {4.$} = to pay "
                     "{3.$} {a}")
                : N_("Earned {0.$} − held {1.$} − paid already {2.$} = to pay {3.$} {a}"),
            &(Placeholders){
                {sums->amount, sums->held_amount, sums->paid, slip->payable, slip->overpaid},
                {slip->sheet->report->currency}}));
}

static void add_payment(Table *table, const Payout *payout)
{
    const Payment *payment = &payout->payment;
    Report *report = table->sheet->report;
    table_row(table, ROW_PLAIN);
    put_text(table, "period", wording_period(&report->arena, payment->period, report->language));
    put_text(table, "position", payment->position);
    put_number(table, "paid", payout->amount);
    put_place(table, payment->header.parsed->path, payment->header.line, 0);
}

void report_slips(Report *report, const Books *books, const Payroll *payroll, const char *name)
{
    describe_books(report, books);
    if (name == NULL)
        sheet_note(sheet_new(report, N_("Slips"), N_("Bonus slips"), false),
                   report_say(report, N_("Each slip prints on a page of its own.")));
    Slip **slips = begin_slips(report, books, payroll, name);
    EACH (share, &payroll->shares) {
        if (slips[share->line] == NULL)
            continue;
        add_share(slips[share->line]->sheet, books, share);
        tell_adjustments(slips[share->line]->sheet, payroll, share);
    }
    for (size_t line = 0; line < payroll->lines.count; line++)
        if (slips[line] != NULL && slips[line]->paid == NULL)
            end_slip(slips[line]);
    EACH (payout, &payroll->payouts)
        if (slips[payout->line] != NULL)
            add_payment(slips[payout->line]->paid, payout);
    for (size_t line = 0; line < payroll->lines.count; line++)
        if (slips[line] != NULL && !slips[line]->is_finished)
            tell_payable(slips[line]);
}

void report_ships_bonuses(Report *report, const Books *books, const Payroll *payroll)
{
    describe_books(report, books);
    Sheet *sheet =
        sheet_new(report, N_("Bonuses"), N_("Bonuses for fuel saved in economy modes"), true);
    EACH (bonus, &payroll->settled) {
        if (bonus->ship != books->only_ship)
            continue;
        tell_rate(sheet, books->registry, bonus);
        Table *table = table_new(sheet, "", "person days part_pct amount");
        EACH (share, &payroll->shares) {
            if (share->bonus != bonus || books->registry->crew.count == 0)
                continue;
            table_row(table, ROW_PLAIN);
            put_text(table, "person", share->person);
            put_number(table, "days", share_days(share));
            put_number(table, "part_pct", 100 * share->part);
            put_number(table, "amount", share->amount + share->taken_off);
        }
    }
    Basis basis = {.books = books};
    add_basis(sheet, &basis);
    finish_basis(report, &basis);
}
