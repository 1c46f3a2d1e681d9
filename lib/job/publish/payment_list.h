/* The workbook of a list to pay, which comes back dated as a list of payments. */
#pragma once

#include "job/workspace/workspace.h"
#include "model/payroll.h"
#include "report/report.h"

void payment_list_fill_draft(Report *report, const Books *books, const Payroll *payroll);
void payment_list_fill_issued(Report *report, Workspace *workspace, Period quarter, int64_t record);
/* A draft takes the place of no issued list, and of no dates that are yet to be imported. */
bool payment_list_may_be_drafted(Workspace *workspace, const Books *books, const char *path);
