/* What each person is to be paid: to sign, or for an accounting system. */
#include "report/sheet/reports.h"
#include "report/sheet/sheets.h"

/* By line: its parts of the posts' bonuses, and the odd kopecks that make those add up. */
static const char **amount_formulas(Report *report, const Payroll *payroll)
{
    const char **formulas = arena_new(&report->arena, payroll->lines.count, sizeof *formulas);
    EACH (share, &payroll->shares) {
        double part = round(1e12 * share->part) / 1e12;
        double odd = share->amount + share->taken_off -
                     round(100 * share->bonus->amount * part * (1 + 1e-14)) / 100;
        const char *before = formulas[share->line];
        formulas[share->line] = arena_format(
            &report->arena, "%s%sROUND([posts.amount@%zu]*%.12g,2)%s", before != NULL ? before : "",
            before != NULL ? "+" : "", (size_t)(share->bonus - payroll->settled.items), part,
            fabs(odd) < 0.005 ? "" : arena_format(&report->arena, "%+.2f", odd));
    }
    return formulas;
}

void put_pay_line(Table *table, const Registry *registry, const PayLine *line)
{
    put_text(table, "person", line->person);
    put_text(table, "personnel_number", line->number);
    put_text(table, "position", line->position);
    put_text(table, "ship",
             line->ship == NO_SHIP && !report_is_data(table->sheet->report)
                 ? line->group
                 : ship_name(registry, line->ship));
    put_text(table, "group", line->group);
    put_number(table, "days", line->days);
    put_number(table, "unadjusted", money_round(line->sums.amount + line->taken_off));
    put_number(table, "amount", line->sums.amount);
    put_number(table, "paid", line->sums.paid);
    put_number(table, "held_amount", money_round(line->sums.held_amount + line->sums.withheld));
    if (pay_line_payable(line) > 0 && pay_line_overpaid(line) > 0) { /* in different quarters */
        put_number(table, "overpaid", pay_line_overpaid(line));
        put_formula(table, "payable", pay_line_payable(line),
                    "MAX(0,[amount]-[paid]-[held_amount]+[overpaid])");
        return;
    }
    put_formula(table, "payable", pay_line_payable(line),
                line->is_unplaced ? "0" : "MAX(0,[amount]-[paid]-[held_amount])");
    put_formula(table, "overpaid", pay_line_overpaid(line),
                line->is_unplaced ? "0" : "MAX(0,[paid]+[held_amount]-[amount])");
}

static void add_posts(Report *report, const Books *books, const Payroll *payroll)
{
    Basis basis = {.books = books};
    Table *table = table_new(sheet_new(report, N_("Posts"), N_("Each post's bonus"), true), "posts",
                             "ship position period percent base_money amount held_amount");
    table_head(table, "ship", N_("Ship or group"));
    table_as_list(table, 2);
    EACH (bonus, &payroll->settled) {
        table_row(table, ROW_PLAIN);
        put_text(table, "ship",
                 bonus->ship == NO_SHIP ? bonus->group : ship_name(books->registry, bonus->ship));
        put_text(table, "position", bonus->position);
        put_text(table, "period", arena_text(&report->arena, period_text(bonus->settled).text));
        put_bonus_formulas(table, &basis, bonus);
    }
    finish_basis(report, &basis);
}

static const char *remark_on(Report *report, const Payment *payment)
{
    Buffer what = {0};
    const char *const parts[] = {payment->person[0] != '\0' ? payment->person : payment->number,
                                 payment->position,
                                 payment->ship[0] != '\0' ? payment->ship : payment->group,
                                 arena_text(&report->arena, period_text(payment->period).text)};
    for (size_t i = 0; i < COUNT(parts); i++)
        if (parts[i][0] != '\0')
            buffer_add_item(&what, ", ", parts[i]);
    bool counts = payment->header.status == ROW_COUNTS;
    return report_fill(
        report,
        counts ? N_("{a}: a payment of {0.$} counts, though {b} no longer has it.")
        : is_empty(payment->replacement)
            ? N_("{a}: a payment of {0.$} does not count, since it was taken out of {b}.")
            : N_("{a}: a payment of {0.$} in {b} does not count, since {c} has {1.$} in its "
                 "place."),
        &(Placeholders){{payment->amount, payment->replacement},
                        {buffer_finish(&what, &report->arena), payment->header.parsed->path,
                         counts ? "" : payment->header.beaten_by->path}});
}

static void add_notes(Sheet *sheet, const Payroll *payroll)
{
    static const Phrase notes[] = {
        N_("A row with no name has the days for which the table \"crew\" lists nobody. Settle it "
           "before paying the others in that post. Such rows make up {0.$} of the total, and are "
           "not on the list of what to pay."),
        N_("A row with no days and no bonus is a payment that fits none of the post's people. That "
           "much is held "
           "from them until the payment says who had it."),
        N_("An overpayment is not taken off anyone else's bonus. When it is returned, enter that "
           "as a negative payment."),
        N_("A bonus with no days is for earlier months of the year, whose tonnes now take the "
           "year's own price.")};
    bool applies[COUNT(notes)] = {0};
    double nameless = 0;
    EACH (line, &payroll->lines) {
        nameless += line->person[0] == '\0' ? pay_line_payable(line) : 0;
        applies[0] |= line->person[0] == '\0' && line->days > 0;
        applies[1] |= line->is_unplaced && line->sums.paid != 0;
        applies[2] |= pay_line_overpaid(line) > 0;
        applies[3] |= line->days == 0 && line->sums.amount > 0;
    }
    for (size_t i = 0; i < COUNT(notes); i++)
        if (applies[i])
            sheet_note(sheet, report_fill(sheet->report, notes[i],
                                          &(Placeholders){.figures = {nameless}}));
}

void tell_unread_payments(Sheet *sheet, const Payroll *payroll)
{
    if (payroll->refused.unread != NULL)
        sheet_notice(sheet, TONE_FAULT,
                     report_fill(sheet->report,
                                 N_("Do not pay yet. These files were refused, and any payments in "
                                    "them are not taken off: {a}. Mend the faults that the front "
                                    "page lists, and the next run writes this document again."),
                                 &(Placeholders){.texts = {payroll->refused.unread}}));
    if (payroll->refused.skipped != NULL)
        sheet_notice(sheet, TONE_FAULT,
                     report_fill(sheet->report,
                                 N_("Faulty rows were skipped in {a}, and are not taken off. Mend "
                                    "them before paying."),
                                 &(Placeholders){.texts = {payroll->refused.skipped}}));
}

const char *adjustment_text(Report *report, const Adjustment *adjustment)
{
    return report_fill(
        report,
        is_empty(adjustment->cap) ? N_("{a}: a factor of {0.g}. Reason: {b}")
        : is_empty(adjustment->factor)
            ? N_("{a}: a cap of {1.$}. Reason: {b}")
            : N_("{a}: a factor of {0.g}, and a cap of {1.$}. Reason: {b}"),
        &(Placeholders){{adjustment->factor, adjustment->cap},
                        {arena_text(&report->arena, period_text(adjustment->period).text),
                         adjustment->reason}});
}

void report_payroll(Report *report, const Books *books, const Payroll *payroll)
{
    static const char *const summed[] = {"unadjusted",  "amount",  "paid",
                                         "held_amount", "payable", "overpaid"};
    bool is_workbook = report->format == FORMAT_XLSX;
    describe_books(report, books);
    Sheet *sheet = sheet_new(report, N_("Payroll"),
                             N_("Bonuses to pay for fuel saved in economy modes"), true);
    if (!report_is_data(report))
        tell_unread_payments(sheet, payroll);
    sheet_approval(sheet);
    Table *table = table_new(sheet, "payroll",
                             report_is_data(report) ? "person personnel_number position ship group"
                                                    : "person personnel_number position ship");
    bool has_overpaid = false;
    EACH (line, &payroll->lines)
        has_overpaid |= pay_line_overpaid(line) > 0;
    bool is_adjusted = payroll->adjusted.count > 0;
    table_add_columns(table, is_adjusted && !report_is_data(report)
                                 ? "days unadjusted amount paid held_amount"
                                 : "days amount paid held_amount");
    table_add_columns(table, !is_workbook   ? "payable overpaid"
                             : has_overpaid ? "overpaid payable signature"
                                            : "payable signature");
    if (report_is_data(report))
        table_add_columns(table, "unadjusted");
    table_head(table, "ship", N_("Ship or group"));
    const char **formulas = is_workbook ? amount_formulas(report, payroll) : NULL;
    EACH (line, &payroll->order) {
        table_row(table, ROW_PLAIN);
        put_pay_line(table, books->registry, *line);
        if (formulas == NULL || formulas[*line - payroll->lines.items] == NULL)
            continue;
        put_formula(table, is_adjusted ? "unadjusted" : "amount",
                    money_round((*line)->sums.amount + (*line)->taken_off),
                    formulas[*line - payroll->lines.items]);
        if (is_adjusted)
            put_formulaf(table, "amount", (*line)->sums.amount, "[unadjusted]%+.2f",
                         -(*line)->taken_off);
    }
    if (report_is_data(report)) {
        table->columns.items[1].key = "number"; /* which is a count in other tables */
        return;
    }
    size_t rows = table->rows.count;
    if (rows > 0) {
        table_row(table, ROW_TOTAL);
        put_word(table, "person", N_("Total"));
    }
    for (size_t i = 0; i < COUNT(summed) && rows > 0; i++)
        put_column_sum(table, summed[i], 0, rows);
    EACH (adjusted, &payroll->adjusted) {
        const Share *share = &payroll->shares.items[adjusted->share];
        sheet_note(sheet,
                   arena_format(&report->arena, "%s, %s. %s", share->person, share->bonus->position,
                                adjustment_text(report, adjusted->adjustment)));
    }
    EACH (adjustment, &books->adjustments)
        if (adjustment->as_of == TODAY && adjustment->person_id == NOBODY &&
            periods_meet(adjustment->period, books->period))
            sheet_notice(sheet, TONE_FAULT,
                         report_fill(report,
                                     N_("The adjustment for {a} fits nobody in the crew list, and "
                                        "has taken nothing off. Mend it before paying."),
                                     &(Placeholders){.texts = {adjustment->person}}));
    add_notes(sheet, payroll);
    /* Whoever signs must see them: each may have been paid, or not. */
    EACH (payment, &payroll->remarked)
        sheet_note(sheet, remark_on(report, payment));
    sign_for_money(sheet);
    if (is_workbook)
        add_posts(report, books, payroll);
}

void report_stopped_payroll(Report *report, const Books *books, const char *refused)
{
    if (report_is_data(report)) {
        report_payroll(report, books, &(Payroll){0});
        return;
    }
    describe_books(report, books);
    sheet_notice(sheet_new(report, N_("Payroll"), N_("The payroll is stopped"), false), TONE_FAULT,
                 report_fill(report,
                             N_("{a} was refused, so nothing may be paid. The front page lists its "
                                "faults. Mend them, and the next run writes this document again."),
                             &(Placeholders){.texts = {refused}}));
}
