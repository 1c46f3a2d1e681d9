#include "job/publish/output_kinds.h"

#include "base/files.h"
#include "job/publish/blanks.h"
#include "job/publish/draft_form.h"
#include "job/publish/manual.h"
#include "job/publish/norms_form.h"
#include "job/publish/payment_list.h"
#include "job/publish/pending.h"
#include "method/pay/bonuses.h"
#include "plan/minimum.h"
#include "report/page/manual.h"
#include "report/page/pages.h"
#include "report/page/standard.h"
#include "report/sheet/reports.h"

static void fill_workbook(RenderInputs *inputs)
{
    report_period(inputs->report, inputs->books);
}

static void fill_bonus(RenderInputs *inputs)
{
    bonuses_work_out(inputs->books, &inputs->bonuses);
    report_bonuses(inputs->report, inputs->books, &inputs->bonuses);
}

static void fill_audit(RenderInputs *inputs)
{
    double tolerance_pct = EMPTY;
    if (gather_audit(inputs->workspace, inputs->output->period, &tolerance_pct, &inputs->own.books,
                     &inputs->checks))
        report_audit(inputs->report, &inputs->own.books, &inputs->checks, tolerance_pct);
}

static void fill_findings(RenderInputs *inputs)
{
    report_findings(inputs->report, inputs->books);
}

static void fill_balance(RenderInputs *inputs)
{
    report_balance(inputs->report, inputs->books);
}

static void fill_missed(RenderInputs *inputs)
{
    report_missed(inputs->report, inputs->books);
}

static void fill_cii(RenderInputs *inputs)
{
    report_cii(inputs->report, inputs->books);
}

static void fill_norms(RenderInputs *inputs)
{
    report_norms(inputs->report, inputs->books);
}

static void fill_app3(RenderInputs *inputs)
{
    Month month = SMALLER(inputs->output->period.last, month_of(inputs->workspace->host->now));
    minimums_work_out(workspace_registry(inputs->workspace), month, &inputs->minimums);
    report_minimums(inputs->report, &inputs->minimums, month);
}

static void fill_app4(RenderInputs *inputs)
{
    report_app4(inputs->report, inputs->books);
}

static void fill_standard(RenderInputs *inputs)
{
    const Books *books = inputs->books;
    const Account *example = standard_example(books);
    minimums_work_out(books->registry, standard_month(books), &inputs->minimums);
    if (example == NULL ||
        gather_explanation(inputs->workspace, ship_name(books->registry, example->ship),
                           period_holding(PERIOD_MONTH, example->month), &inputs->own))
        page_of_standard(inputs->report, books, &inputs->minimums, &inputs->own);
}

static void fill_app9(RenderInputs *inputs)
{
    gather_ships_part(inputs->workspace, inputs->books, inputs->output->ship, &inputs->own.books);
    gather_mode_details(inputs->workspace, &inputs->own.books);
    report_app9(inputs->report, &inputs->own.books);
}

static void fill_period_page(RenderInputs *inputs)
{
    page_of_period(inputs->report, inputs->books);
}

static void fill_ship_page(RenderInputs *inputs)
{
    gather_ships_part(inputs->workspace, inputs->books, inputs->output->ship, &inputs->own.books);
    if (gather_month_explanations(inputs->workspace, &inputs->own, false))
        page_of_ship(inputs->report, &inputs->own);
}

static void fill_letter(RenderInputs *inputs)
{
    if (letter_is_due(inputs->overview, inputs->output->ship))
        page_of_letter(inputs->report, inputs->overview, inputs->output->ship);
}

/* If a fault in the registry stops the payroll, the report says so in place of its figures. */
static bool has_payroll(RenderInputs *inputs)
{
    gather_payroll(inputs->workspace, inputs->books, &inputs->payroll);
    if (inputs->payroll.refused.stopped_by != NULL)
        report_stopped_payroll(inputs->report, inputs->books, inputs->payroll.refused.stopped_by);
    return inputs->payroll.refused.stopped_by == NULL;
}

static void fill_payroll(RenderInputs *inputs)
{
    if (has_payroll(inputs))
        report_payroll(inputs->report, inputs->books, &inputs->payroll);
}

static void fill_payment_list(RenderInputs *inputs)
{
    const OutputFile *output = inputs->output;
    if (output->issued != 0)
        payment_list_fill_issued(inputs->report, inputs->workspace, output->period, output->issued);
    else if (has_payroll(inputs))
        payment_list_fill_draft(inputs->report, inputs->books, &inputs->payroll);
}

static void fill_bonus_order(RenderInputs *inputs)
{
    if (has_payroll(inputs))
        report_bonus_order(inputs->report, inputs->books, &inputs->payroll);
}

static void fill_slips(RenderInputs *inputs)
{
    if (has_payroll(inputs))
        report_slips(inputs->report, inputs->books, &inputs->payroll, NULL);
}

static void fill_orders_page(RenderInputs *inputs)
{
    page_of_orders(inputs->report, &inputs->overview->orders);
}

static void fill_orders(RenderInputs *inputs)
{
    report_orders(inputs->report, &inputs->overview->orders);
}

static void fill_manual(RenderInputs *inputs)
{
    if (worked_month_make(&inputs->worked, inputs->output->language, inputs->workspace->error))
        manual_fill(inputs->report, workspace_registry(inputs->workspace), &inputs->worked);
}

static void fill_readings(RenderInputs *inputs)
{
    page_of_readings(inputs->report);
}

/* Until a registry is accepted, the forms that `init` made from the folder know more than we do. */
static void fill_blank(RenderInputs *inputs)
{
    Workspace *workspace = inputs->workspace;
    const OutputFile *output = inputs->output;
    bool is_left_alone = workspace->edition == 0
                             ? files_exists(workspace_path(workspace, output->path))
                             : blank_is_filled_in(workspace, output->blank);
    if (!is_left_alone)
        blank_fill(inputs->report, &workspace->rulebook, output->blank);
}

static void fill_pending(RenderInputs *inputs)
{
    if (!pending_is_filled_in(inputs->workspace))
        pending_fill(inputs->report, inputs->workspace);
}

static void fill_norms_draft(RenderInputs *inputs)
{
    norms_form_fill(inputs->report, inputs->workspace);
}

static void fill_layout_draft(RenderInputs *inputs)
{
    draft_form_fill(inputs->report, inputs->workspace, inputs->output->refused_path);
}

#define ASKED_FOR .can_be_asked_for = true

static const OutputSpec SPECS[OUTPUT_KINDS] = {
    [OUTPUT_WORKBOOK] = {fill_workbook, FROM_BOOKS, IN_REPORTS, "groups", "", "xlsx", ASKED_FOR},
    [OUTPUT_BONUS] = {fill_bonus, FROM_BOOKS, IN_REPORTS, "bonus", "-bonus", "xlsx", ASKED_FOR},
    [OUTPUT_AUDIT] = {fill_audit, FROM_PERIOD, IN_REPORTS, "audit", "-audit", "xlsx", ASKED_FOR},
    [OUTPUT_FINDINGS] = {fill_findings, FROM_BOOKS, IN_REPORTS, "", "-findings", "xlsx", ASKED_FOR},
    [OUTPUT_BALANCE] = {fill_balance, FROM_BOOKS, IN_REPORTS, "", "-balance", "xlsx", ASKED_FOR},
    [OUTPUT_MISSED] = {fill_missed, FROM_BOOKS, IN_REPORTS, "", "-missed", "xlsx", ASKED_FOR},
    [OUTPUT_CII] = {fill_cii, FROM_BOOKS, IN_REPORTS, "", "-cii", "xlsx", ASKED_FOR},
    [OUTPUT_NORMS] = {fill_norms, FROM_BOOKS, IN_REPORTS, "", "-norms", "xlsx", ASKED_FOR},
    [OUTPUT_APP3] = {fill_app3, FROM_PERIOD, IN_REPORTS, "speeds", "-app3", "xlsx"},
    [OUTPUT_APP4] = {fill_app4, FROM_BOOKS, IN_REPORTS, "forms", "-app4", "xlsx"},
    [OUTPUT_STANDARD] = {fill_standard, FROM_BOOKS, IN_REPORTS, "forms", "-standard", "html"},
    [OUTPUT_APP9] = {fill_app9, FROM_FLEETS_YEAR, IN_REPORTS, "ships", "-app9", "xlsx"},
    [OUTPUT_PERIOD_PAGE] = {fill_period_page, FROM_BOOKS, IN_REPORTS, "pages", "", "html"},
    [OUTPUT_SHIP_PAGE] = {fill_ship_page, FROM_FLEETS_YEAR, IN_REPORTS, "ships", "", "html"},
    [OUTPUT_LETTER] = {fill_letter, FROM_OPEN_MATTERS, IN_REPORTS, "letters", "", "html",
                       .needs_overview = true},
    [OUTPUT_PAYROLL] = {fill_payroll, FROM_BOOKS, IN_PAYROLL, "", "-payroll", "xlsx"},
    [OUTPUT_PAYROLL_DATA] = {fill_payroll, FROM_BOOKS, IN_PAYROLL, "", "-payroll", "csv"},
    [OUTPUT_PAYMENT_LIST] = {fill_payment_list, FROM_BOOKS, IN_PAYROLL, "", "-to-pay", "xlsx"},
    [OUTPUT_SLIPS] = {fill_slips, FROM_BOOKS, IN_PAYROLL, "", "-slips", "html"},
    [OUTPUT_BONUS_ORDER] = {fill_bonus_order, FROM_BOOKS, IN_PAYROLL, "", "-order", "xlsx"},
    [OUTPUT_ORDERS_PAGE] = {fill_orders_page, FROM_CLOCK, .path = "reports/orders.html",
                            .needs_overview = true},
    [OUTPUT_ORDERS] = {fill_orders, FROM_CLOCK, .path = "reports/orders.xlsx",
                       .needs_overview = true},
    [OUTPUT_MANUAL] = {fill_manual, FROM_REGISTRY_ALONE, .path = "reports/" MANUAL_PAGE},
    [OUTPUT_READINGS] = {fill_readings, FROM_REGISTRY_ALONE, .path = "reports/" READINGS_PAGE},
    [OUTPUT_BLANK] = {fill_blank, FROM_REGISTRY_ALONE, IN_TEMPLATES},
    [OUTPUT_PENDING] = {fill_pending, FROM_OPEN_MATTERS, IN_TEMPLATES, .path = PENDING_LIST},
    [OUTPUT_NORMS_DRAFT] = {fill_norms_draft, FROM_OPEN_MATTERS, IN_TEMPLATES, .path = NORMS_DRAFT},
    [OUTPUT_LAYOUT_DRAFT] = {fill_layout_draft, FROM_REFUSED_FILE, IN_TEMPLATES},
};

const OutputSpec *output_spec(OutputKind kind)
{
    return &SPECS[kind];
}

void render_inputs_free(RenderInputs *inputs)
{
    report_free(inputs->report);
    explanation_free(&inputs->own);
    LIST_FREE(&inputs->bonuses);
    payroll_free(&inputs->payroll);
    LIST_FREE(&inputs->checks);
    LIST_FREE(&inputs->minimums);
    worked_month_free(&inputs->worked);
}
