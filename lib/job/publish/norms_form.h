/* templates/norms.xlsx: the table of series, with the figures that the logs give. */
#pragma once

#include "job/workspace/workspace.h"
#include "report/report.h"

void norms_form_fill(Report *report, Workspace *workspace);
