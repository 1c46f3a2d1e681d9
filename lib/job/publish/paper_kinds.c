#include "job/publish/paper_kinds.h"

#include "base/files.h"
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

static void fill_workbook(Proof *proof)
{
    report_period(proof->report, proof->books);
}

static void fill_bonus(Proof *proof)
{
    bonuses_work_out(proof->books, &proof->bonuses);
    report_bonuses(proof->report, proof->books, &proof->bonuses);
}

static void fill_audit(Proof *proof)
{
    double tolerance_pct = EMPTY;
    if (gather_audit(proof->workspace, proof->paper->period, &tolerance_pct, &proof->own.books,
                     &proof->checks))
        report_audit(proof->report, &proof->own.books, &proof->checks, tolerance_pct);
}

static void fill_findings(Proof *proof)
{
    report_findings(proof->report, proof->books);
}

static void fill_balance(Proof *proof)
{
    report_balance(proof->report, proof->books);
}

static void fill_missed(Proof *proof)
{
    report_missed(proof->report, proof->books);
}

static void fill_cii(Proof *proof)
{
    report_cii(proof->report, proof->books);
}

static void fill_app3(Proof *proof)
{
    Month month = SMALLER(proof->paper->period.last, month_of(proof->workspace->host->now));
    minimums_work_out(workspace_registry(proof->workspace), month, &proof->minimums);
    report_minimums(proof->report, &proof->minimums, month);
}

static void fill_app9(Proof *proof)
{
    gather_ships_part(proof->workspace, proof->books, proof->paper->ship, &proof->own.books);
    gather_voyage_dates(proof->workspace, &proof->own.books);
    report_app9(proof->report, &proof->own.books);
}

static void fill_period_page(Proof *proof)
{
    page_of_period(proof->report, proof->books, proof->catalogue);
}

static void fill_ship_page(Proof *proof)
{
    gather_ships_part(proof->workspace, proof->books, proof->paper->ship, &proof->own.books);
    if (gather_stories(proof->workspace, &proof->own, false))
        page_of_ship(proof->report, &proof->own, proof->catalogue);
}

static void fill_letter(Proof *proof)
{
    if (letter_is_due(proof->overview, proof->paper->ship))
        page_of_letter(proof->report, proof->overview, proof->paper->ship);
}

/* If a fault in the registry stops the payroll, the report says so in place of its figures. */
static bool has_payroll(Proof *proof)
{
    gather_payroll(proof->workspace, proof->books, &proof->payroll);
    if (proof->payroll.stopped_by != NULL)
        report_stopped_payroll(proof->report, proof->books, proof->payroll.stopped_by);
    return proof->payroll.stopped_by == NULL;
}

static void fill_payroll(Proof *proof)
{
    if (has_payroll(proof))
        report_payroll(proof->report, proof->books, &proof->payroll);
}

static void fill_payment_list(Proof *proof)
{
    if (has_payroll(proof))
        payment_list_fill(proof->report, proof->books, &proof->payroll);
}

static void fill_slips(Proof *proof)
{
    if (has_payroll(proof))
        report_slips(proof->report, proof->books, &proof->payroll, NULL);
}

static void fill_orders_page(Proof *proof)
{
    if (gather_orders(proof->workspace, proof->workspace->host->now_utc, &proof->orders))
        page_of_orders(proof->report, &proof->orders);
}

static void fill_orders(Proof *proof)
{
    if (gather_orders(proof->workspace, proof->workspace->host->now_utc, &proof->orders))
        report_orders(proof->report, &proof->orders);
}

static void fill_manual(Proof *proof)
{
    if (worked_month_make(&proof->worked, proof->paper->language, proof->workspace->error))
        manual_fill(proof->report, workspace_registry(proof->workspace), &proof->worked);
}

static void fill_readings(Proof *proof)
{
    page_of_readings(proof->report);
}

/* Until a registry is accepted, the forms that `init` made from the folder know more than we do. */
static void fill_blank(Proof *proof)
{
    Workspace *workspace = proof->workspace;
    const Paper *paper = proof->paper;
    bool is_left_alone =
        workspace->edition == 0
            ? files_exists(workspace_path(workspace, paper->path))
            : blank_is_filled_in(workspace->folder, &workspace->rulebook, paper->blank);
    if (!is_left_alone)
        blank_fill(proof->report, &workspace->rulebook, paper->blank);
}

static void fill_pending(Proof *proof)
{
    if (!pending_is_filled_in(proof->workspace))
        pending_fill(proof->report, proof->workspace);
}

static void fill_layout_draft(Proof *proof)
{
    draft_form_fill(proof->report, proof->workspace, proof->paper->refused_path);
}

#define ASKED_FOR .can_be_asked_for = true

static const PaperSpec SPECS[PAPER_KINDS] = {
    [PAPER_WORKBOOK] = {fill_workbook, FROM_BOOKS, IN_REPORTS, "groups", "", "xlsx", ASKED_FOR},
    [PAPER_BONUS] = {fill_bonus, FROM_BOOKS, IN_REPORTS, "bonus", "-bonus", "xlsx", ASKED_FOR},
    [PAPER_AUDIT] = {fill_audit, FROM_PERIOD, IN_REPORTS, "audit", "-audit", "xlsx", ASKED_FOR},
    [PAPER_FINDINGS] = {fill_findings, FROM_BOOKS, IN_REPORTS, "", "-findings", "xlsx", ASKED_FOR},
    [PAPER_BALANCE] = {fill_balance, FROM_BOOKS, IN_REPORTS, "", "-balance", "xlsx", ASKED_FOR},
    [PAPER_MISSED] = {fill_missed, FROM_BOOKS, IN_REPORTS, "", "-missed", "xlsx", ASKED_FOR},
    [PAPER_CII] = {fill_cii, FROM_BOOKS, IN_REPORTS, "", "-cii", "xlsx", ASKED_FOR},
    [PAPER_APP3] = {fill_app3, FROM_PERIOD, IN_REPORTS, "speeds", "-app3", "xlsx"},
    [PAPER_APP9] = {fill_app9, FROM_FLEETS_YEAR, IN_REPORTS, "ships", "-app9", "xlsx"},
    [PAPER_PERIOD_PAGE] = {fill_period_page, FROM_BOOKS, IN_REPORTS, "pages", "", "html"},
    [PAPER_SHIP_PAGE] = {fill_ship_page, FROM_FLEETS_YEAR, IN_REPORTS, "ships", "", "html"},
    [PAPER_LETTER] = {fill_letter, FROM_OPEN_MATTERS, IN_REPORTS, "letters", "", "html"},
    [PAPER_PAYROLL] = {fill_payroll, FROM_BOOKS, IN_PAYROLL, "", "-payroll", "xlsx"},
    [PAPER_PAYROLL_DATA] = {fill_payroll, FROM_BOOKS, IN_PAYROLL, "", "-payroll", "csv"},
    [PAPER_PAYMENT_LIST] = {fill_payment_list, FROM_BOOKS, IN_PAYROLL, "", "-to-pay", "xlsx"},
    [PAPER_SLIPS] = {fill_slips, FROM_BOOKS, IN_PAYROLL, "", "-slips", "html"},
    [PAPER_ORDERS_PAGE] = {fill_orders_page, FROM_CLOCK, .path = "reports/orders.html"},
    [PAPER_ORDERS] = {fill_orders, FROM_CLOCK, .path = "reports/orders.xlsx"},
    [PAPER_MANUAL] = {fill_manual, FROM_REGISTRY_ALONE, .path = "reports/" MANUAL_PAGE},
    [PAPER_READINGS] = {fill_readings, FROM_REGISTRY_ALONE, .path = "reports/" READINGS_PAGE},
    [PAPER_BLANK] = {fill_blank, FROM_REGISTRY_ALONE, IN_TEMPLATES},
    [PAPER_PENDING] = {fill_pending, FROM_OPEN_MATTERS, IN_TEMPLATES, .path = PENDING_LIST},
    [PAPER_LAYOUT_DRAFT] = {fill_layout_draft, FROM_REFUSED_FILE, IN_TEMPLATES},
};

const PaperSpec *paper_spec(PaperKind kind)
{
    return &SPECS[kind];
}

void proof_free(Proof *proof)
{
    report_free(proof->report);
    explanation_free(&proof->own);
    LIST_FREE(&proof->bonuses);
    payroll_free(&proof->payroll);
    LIST_FREE(&proof->checks);
    LIST_FREE(&proof->minimums);
    orders_free(&proof->orders);
    worked_month_free(&proof->worked);
}
