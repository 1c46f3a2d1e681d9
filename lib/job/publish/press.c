#include "job/publish/press.h"

#include "base/files.h"
#include "base/text.h"
#include "job/publish/blanks.h"
#include "job/publish/draft_form.h"
#include "job/publish/manual.h"
#include "job/publish/payment_list.h"
#include "job/publish/pending.h"
#include "method/standard/app10_bonus.h"
#include "plan/minimum.h"
#include "report/page/manual.h"
#include "report/page/pages.h"
#include "report/sheet/reports.h"
#include "report/write.h"

#include <errno.h>
#include <unistd.h>

/* All that one paper is made from, which must last until it is written. */
typedef struct {
    Press *press;
    const Paper *paper;
    Report *report;
    Explanation own; /* a ship's, of which the other papers use only the books */
    Bonuses bonuses;
    Payroll payroll;
    Checks checks;
    Minimums minimums;
    SpeedOrders orders;
    WorkedMonth worked;
} Proof;

/* NULL after a failure. */
static const Books *books_for(Press *press, BooksRequest request)
{
    BooksRequest held = press->request;
    if (press->books.registry == NULL || held.ship != NULL || request.ship != NULL ||
        held.group != request.group || held.period.kind != request.period.kind ||
        held.period.first != request.period.first || held.with_modes != request.with_modes) {
        books_free(&press->books);
        press->request = request;
        gather_books(&press->workspace, &request, &press->books);
    }
    return workspace_is_sound(&press->workspace) ? &press->books : NULL;
}

static void fill_from_ships_year(Proof *proof, const Books *year)
{
    Workspace *workspace = &proof->press->workspace;
    gather_ships_part(workspace, year, proof->paper->ship, &proof->own.books);
    if (proof->paper->kind == PAPER_APP9) {
        gather_voyage_dates(workspace, &proof->own.books);
        report_app9(proof->report, &proof->own.books);
    } else if (gather_stories(workspace, &proof->own, false)) {
        page_of_ship(proof->report, &proof->own, proof->press->catalogue);
    }
}

static void fill_from_payroll(Proof *proof, const Books *books)
{
    gather_payroll(&proof->press->workspace, books, &proof->payroll);
    if (proof->payroll.stopped_by != NULL)
        report_stopped_payroll(proof->report, books, proof->payroll.stopped_by);
    else if (proof->paper->kind == PAPER_PAYMENT_LIST)
        payment_list_fill(proof->report, books, &proof->payroll);
    else if (proof->paper->kind == PAPER_SLIPS)
        report_slips(proof->report, books, &proof->payroll, NULL);
    else
        report_payroll(proof->report, books, &proof->payroll);
}

static void fill_from_books(Proof *proof)
{
    const Paper *paper = proof->paper;
    Report *report = proof->report;
    bool is_ships_year = paper->kind == PAPER_APP9 || paper->kind == PAPER_SHIP_PAGE;
    const char *ship = paper->ship == NO_SHIP || is_ships_year
                           ? NULL
                           : ship_name(workspace_registry(&proof->press->workspace), paper->ship);
    const Books *books = books_for(
        proof->press, (BooksRequest){paper->period, ship, paper->group,
                                     .with_modes = is_ships_year ||
                                                   books_show_modes(paper->period, ship != NULL)});
    if (books == NULL)
        return;
    switch (paper->kind) {
    case PAPER_WORKBOOK:
        report_period(report, books);
        break;
    case PAPER_BONUS:
        bonuses_work_out(books, &proof->bonuses);
        report_bonuses(report, books, &proof->bonuses);
        break;
    case PAPER_FINDINGS:
        report_findings(report, books);
        break;
    case PAPER_BALANCE:
        report_balance(report, books);
        break;
    case PAPER_CII:
        report_cii(report, books);
        break;
    case PAPER_MISSED:
        report_missed(report, books);
        break;
    case PAPER_PAYROLL:
    case PAPER_PAYROLL_DATA:
    case PAPER_PAYMENT_LIST:
    case PAPER_SLIPS:
        fill_from_payroll(proof, books);
        break;
    case PAPER_PERIOD_PAGE:
        page_of_period(report, books, proof->press->catalogue);
        break;
    default:
        fill_from_ships_year(proof, books);
        break;
    }
}

/* Until a registry is accepted, the forms that `init` made from the folder know more than we do. */
static void fill_blank(Proof *proof)
{
    Workspace *workspace = &proof->press->workspace;
    const Paper *paper = proof->paper;
    bool is_left_alone =
        workspace->edition == 0
            ? files_exists(workspace_path(workspace, paper->path))
            : blank_is_filled_in(workspace->folder, &workspace->rulebook, paper->blank);
    if (!is_left_alone)
        blank_fill(proof->report, &workspace->rulebook, paper->blank);
}

static void fill(Proof *proof)
{
    Workspace *workspace = &proof->press->workspace;
    const Paper *paper = proof->paper;
    double tolerance_pct = EMPTY;
    if (paper->kind == PAPER_BLANK) {
        fill_blank(proof);
    } else if (paper->kind == PAPER_LETTER) {
        if (letter_is_due(proof->press->overview, paper->ship))
            page_of_letter(proof->report, proof->press->overview, paper->ship);
    } else if (paper->kind == PAPER_PENDING) {
        if (!pending_is_filled_in(workspace))
            pending_fill(proof->report, workspace);
    } else if (paper->kind == PAPER_LAYOUT_DRAFT) {
        draft_form_fill(proof->report, workspace, paper->refused_path);
    } else if (paper->kind == PAPER_ORDERS_PAGE || paper->kind == PAPER_ORDERS) {
        if (gather_orders(workspace, workspace->host->now_utc, &proof->orders))
            (paper->kind == PAPER_ORDERS ? report_orders : page_of_orders)(proof->report,
                                                                           &proof->orders);
    } else if (paper->kind == PAPER_MANUAL) {
        if (worked_month_make(&proof->worked, paper->language, workspace->error))
            manual_fill(proof->report, workspace_registry(workspace), &proof->worked);
    } else if (paper->kind == PAPER_READINGS) {
        page_of_readings(proof->report);
    } else if (paper->kind == PAPER_APP3) {
        Month month = SMALLER(paper->period.last, month_of(workspace->host->now));
        minimums_work_out(workspace_registry(workspace), month, &proof->minimums);
        report_minimums(proof->report, &proof->minimums, month);
    } else if (paper->kind != PAPER_AUDIT) {
        fill_from_books(proof);
    } else if (gather_audit(workspace, paper->period, &tolerance_pct, &proof->own.books,
                            &proof->checks)) {
        report_audit(proof->report, &proof->own.books, &proof->checks, tolerance_pct);
    }
}

/* The parent holds the lock, so the store stays as it is from one paper to the next. */
void press_deliver(Press *press, const Paper *paper, uint64_t content, Delivery *delivery)
{
    Workspace *workspace = &press->workspace;
    if (!press->is_open)
        workspace_open(workspace, press->host, press->folder, OPEN_TO_READ, &press->error);
    press->is_open = true;
    Proof proof = {press, .paper = paper};
    if (error_is_clear(&press->error)) {
        proof.report = report_new(text_ends(paper->path, ".xlsx")  ? FORMAT_XLSX
                                  : text_ends(paper->path, ".csv") ? FORMAT_CSV
                                                                   : FORMAT_HTML,
                                  paper->language, &workspace_registry(workspace)->settings);
        fill(&proof);
    }
    if (error_is_clear(&press->error) && workspace_is_sound(workspace) &&
        proof.report->sheets.count > 0) {
        const char *path = workspace_path(workspace, paper->path);
        delivery->content = hash_text(report_hash(proof.report), press->host->version);
        if (delivery->content != content &&
            files_make_folder(path_folder(&proof.report->arena, path), &delivery->error))
            report_save(proof.report, path, &delivery->replaced, &delivery->error);
    } else if (error_is_clear(&press->error) && paper->kind == PAPER_LETTER) {
        const char *path = workspace_path(workspace, paper->path);
        if (unlink(path) != 0 && errno != ENOENT)
            error_from_errno(&delivery->error, "cannot remove %s, which is out of date", path);
    }
    error_adopt(&delivery->error, &press->error);
    report_free(proof.report);
    explanation_free(&proof.own);
    LIST_FREE(&proof.bonuses);
    payroll_free(&proof.payroll);
    LIST_FREE(&proof.checks);
    LIST_FREE(&proof.minimums);
    orders_free(&proof.orders);
    worked_month_free(&proof.worked);
    delivery->is_finished = true;
}

void press_close(Press *press)
{
    books_free(&press->books);
    if (press->is_open)
        workspace_close(&press->workspace);
}
