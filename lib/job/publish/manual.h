/* The staff's manual: the routine, and what the program's own tables and method say. */
#pragma once

#include "job/gather/worked_month.h"
#include "report/report.h"

/* `worked` must outlive the report. */
void manual_fill(Report *report, const Registry *registry, const WorkedMonth *worked);
