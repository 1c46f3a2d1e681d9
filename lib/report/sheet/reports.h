/* Each fills a new report with one command's answer, in the form that suits its format. What it
 * is made from must outlive the report. */
#pragma once

#include "model/books.h"
#include "model/fault.h"
#include "model/passage.h"
#include "model/payroll.h"
#include "model/plans.h"
#include "model/status.h"
#include "report/report.h"

void report_period(Report *report, const Books *books);
/* One ship's forms for the months that are over, and nothing else. */
void report_app4(Report *report, const Books *books);
void report_app9(Report *report, const Books *books);
void report_findings(Report *report, const Books *books);
void report_cii(Report *report, const Books *books);
void report_norms(Report *report, const Books *books);
void report_balance(Report *report, const Books *books);
void report_bonuses(Report *report, const Books *books, const Bonuses *bonuses);
void report_payroll(Report *report, const Books *books, const Payroll *payroll);
/* The director's order to pay a quarter's bonuses. */
void report_bonus_order(Report *report, const Books *books, const Payroll *payroll);
/* Adds nothing unless `payroll->refused` names a file whose rows are not all taken. */
void tell_unread_payments(Sheet *sheet, const Payroll *payroll);
/* In place of any of its output files, so that nobody pays by an old one. */
void report_stopped_payroll(Report *report, const Books *books, const char *refused);
/* Of the people who are called `name`, which may be none; of all if it is NULL. */
void report_slips(Report *report, const Books *books, const Payroll *payroll, const char *name);
/* From one ship's amounts, through the rates and the days, to its months. */
void report_ships_bonuses(Report *report, const Books *books, const Payroll *payroll);
void report_audit(Report *report, const Books *books, const Checks *checks, double tolerance_pct);
/* Prose, not tables. The steps alone leave out a month's files, lines and findings. */
void tell_steps(Report *report, const Books *books, const MonthExplanation *explained, Buffer *out);
void report_explanation(Report *report, const Explanation *explanation, Buffer *out);

void report_status(Report *report, const Status *status);
void report_import(Report *report, const Registry *registry, const ImportOutcome *outcome,
                   bool with_movements);
void report_journal(Report *report, const JournalRecords *records);
void report_differences(Report *report, const Differences *differences);

void report_arrival(Report *report, const Arrival *arrival, const char *ship);
void report_orders(Report *report, const SpeedOrders *orders);
void add_minimums(Sheet *sheet, const Minimums *minimums);
void report_minimums(Report *report, const Minimums *minimums, Month month);
void report_missed(Report *report, const Books *books);
/* `sweep` is drawn in a workbook. */
void report_optimum(Report *report, const Optimum *optimum, const CostPoints *sweep);
/* With `speeds` above 1, each voyage comes that many times, at rising speeds. */
void report_voyages(Report *report, const VoyagePlans *plans, size_t speeds, bool by_stage);
void report_drives(Report *report, const DrivePlans *plans);
