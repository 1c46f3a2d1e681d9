/* What each person is to be paid: to sign, or for an accounting system. */
#include "report/sheet/reports.h"
#include "report/sheet/sheets.h"

/* By line: its parts of the posts' bonuses, and the odd kopecks that make those add up. */
static const char **amount_formulas(Report *report, const Payroll *payroll)
{
    const char **formulas = arena_new(&report->arena, payroll->lines.count, sizeof *formulas);
    EACH (share, &payroll->shares) {
        double part = round(1e12 * (share->parts[0] + share->parts[1] + share->parts[2])) / 1e12;
        double odd = share->amount - round(100 * share->bonus->amount * part * (1 + 1e-14)) / 100;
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
    put_number(table, "amount", line->amount);
    put_number(table, "paid", line->paid);
    put_number(table, "held_amount", line->held_amount);
    put_formula(table, "payable", pay_line_payable(line), "[amount]-[paid]-[held_amount]");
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

void report_payroll(Report *report, const Books *books, const Payroll *payroll)
{
    static const char *const summed[] = {"amount", "paid", "held_amount", "payable"};
    bool is_workbook = report->format == FORMAT_XLSX;
    describe_books(report, books);
    Sheet *sheet = sheet_new(report, N_("Payroll"),
                             N_("Bonuses to pay for fuel saved in economy modes"), true);
    sheet_approval(sheet);
    Table *table = table_new(sheet, "payroll",
                             report_is_data(report) ? "person personnel_number position ship group"
                                                    : "person personnel_number position ship");
    table_add_columns(table, is_workbook ? "days amount paid held_amount payable signature"
                                         : "days amount paid held_amount payable");
    table_head(table, "ship", N_("Ship or group"));
    const char **formulas = is_workbook ? amount_formulas(report, payroll) : NULL;
    bool has_nameless = false;
    EACH (line, &payroll->order) {
        table_row(table, ROW_PLAIN);
        put_pay_line(table, books->registry, *line);
        if (formulas != NULL && formulas[*line - payroll->lines.items] != NULL)
            put_formula(table, "amount", (*line)->amount, formulas[*line - payroll->lines.items]);
        has_nameless |= (*line)->person[0] == '\0';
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
    if (has_nameless)
        sheet_note(
            sheet,
            report_say(
                report,
                N_("A row with no name has the days for which registry/crew.csv lists nobody, and "
                   "payments that name nobody. Settle it before paying the others in that post.")));
    sign_for_money(sheet);
    if (is_workbook)
        add_posts(report, books, payroll);
}
