/* For lib/report alone: the sheets of a period's workbook, whose formulas refer to one another.
 *
 * Row N of "app5" and of "app7" is account N. "app8" has each account's modes in that order. */
#pragma once

#include "model/payroll.h"
#include "report/report.h"

typedef struct {
    Curve curve;
    size_t row; /* its first in "curves" */
} ListedCurve;

typedef struct {
    Report *report;
    const Books *books;
    LIST(double) prices; /* the rows of "prices": last year's, as each month has it */
    size_t *app6_rows;   /* by index in `books->totals` */
    size_t *app6_order;  /* the other way round */
    LIST(ListedCurve) curves;
} Workbook;

/* The row of "prices" that holds the account's; the year's own comes after them all. */
size_t price_row(const Workbook *workbook, double price);
/* Sets the report's subject and state. */
void describe_books(Report *report, const Books *books);
/* "Fleet total", unless the books are narrowed to a part of it. */
Phrase grand_total_name(const Books *books);
/* Ships under their series under their group, each followed by its total. */
void app6_arrange(Workbook *workbook);
typedef LIST(const Total *) Ranking;
/* Adds the totals of one level, those that saved most first. */
void rank_totals(const Books *books, Level level, Ranking *ranking);
/* Notes the curves that the modes use. */
void curves_arrange(Workbook *workbook);
/* The row of "curves" where the mode's begins, and its points; NOT_FOUND if it has none. */
size_t curve_row(const Workbook *workbook, const Account *account, Load load, size_t *points);

void add_summary(const Workbook *workbook);
void add_app4(const Workbook *workbook);
void add_app5(const Workbook *workbook);
void add_app6(const Workbook *workbook);
void add_app7(const Workbook *workbook);
void add_app8(const Workbook *workbook);
void add_curves(const Workbook *workbook);
/* One for each of the ship's months. It needs App. 8 and the curves. */
void add_app9(const Workbook *workbook);
void add_missed(Report *report, const Books *books);
void add_passages(Report *report, const Books *books);
void add_balance(Report *report, const Books *books);
/* A copy, in which like notes are one line if it is for a workbook or a page. The caller frees it.
 */
Findings findings_to_show(const Report *report, const Findings *findings);
/* A note for each strike: in the account's month, or in all the books if it is NULL. */
void add_strikes(Sheet *sheet, const Books *books, const Account *account);
void add_findings(Report *report, const Registry *registry, const Findings *findings);

/* Each puts as many of its figures as the table has columns for. */
void put_operation(Table *table, const Operation *operation);
void put_total(Table *table, const Books *books, const Total *total);
/* V̄ and K̄, from the row's own hours. */
void put_ratios(Table *table, double speed_ratio, double port_ratio);
/* The row's `saving_t` times a row of "prices". */
void put_priced(Table *table, const char *key, double money, size_t price);
/* Why a mode earns less than it might; "" if it earns in full. */
const char *mode_remark(Report *report, const Account *account, const Mode *mode);

const char *office_mode_text(Report *report, const OfficeMode *mode);

/* Each adds a line, if the books have the cause, on why figures seem not to add up. */
void note_transfers(Sheet *sheet, const Books *books);

void note_lacking_co2(Sheet *sheet, const Books *books);

/* The saving by month, and what brings their money to the period's. */
Table *add_month_sums(Sheet *sheet, const Books *books);
/* Ends a table of the books' months with the year's correction, if there is one, and the total. */
void put_months_total(Table *table, const Books *books);

void sign_for_money(Sheet *sheet);

/* Set `books`, zero the rest, and finish it after the last formula. */
typedef struct {
    const Books *books;
    Map groups; /* their numbers */
} Basis;

void add_basis(Sheet *sheet, Basis *basis);
/* The rate, the base, the amount and what is held of it. */
void put_bonus_formulas(Table *table, Basis *basis, const Bonus *bonus);
/* A workbook gets the sheet that those formulas read. */
void finish_basis(Report *report, Basis *basis);
const char *adjustment_text(Report *report, const Adjustment *adjustment);
void put_pay_line(Table *table, const Registry *registry, const PayLine *line);

/* A few sentences on the whole, and its figures beside last year's. */
void add_outlook(Sheet *sheet, const Books *books);
void put_comparison(Table *table, const Total *total);
void add_comparison(Report *report, const Books *books);
void add_trends(Report *report, const Books *books);
void add_cii(Report *report, const Books *books);
void add_norms(Report *report, const Books *books);
/* Each series' curve, with the year's days and the minimum speeds on it (§6.3). */
void add_curve_charts(Sheet *sheet, const Books *books);
