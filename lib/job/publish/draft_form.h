/* A drafted layout as a workbook, for a user with no terminal to check and finish. */
#pragma once

#include "job/import/drafting.h"
#include "job/workspace/workspace.h"
#include "report/report.h"

void draft_form_add(Report *report, const Drafting *drafting, const Registry *registry);
/* Adds no sheet if the file has gone, or is no table. */
void draft_form_fill(Report *report, Workspace *workspace, const char *refused_path);
