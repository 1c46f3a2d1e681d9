/* The parts of the staff's manual, in their order. Each adds its sections to the report. */
#pragma once

#include "model/payroll.h"
#include "report/report.h"

#define MANUAL_PAGE "manual.html"
#define READINGS_PAGE "readings.html"

/* It begins the page. */
void manual_add_routine(Report *report);
void manual_add_findings(Report *report);
/* `quarter` has one ship's one month, credited by the norm. */
void manual_add_worked_month(Report *report, const Explanation *quarter, const Payroll *payroll);
void manual_add_readings(Report *report);
/* The last part by itself, to print. */
void page_of_readings(Report *report);
/* Their table alone. */
void add_readings(Sheet *sheet);
