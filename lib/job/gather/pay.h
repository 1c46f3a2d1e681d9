/* For lib/job/gather alone. */
#pragma once

#include "job/gather/gather.h"

/* Which rows of payments were replaced or given twice. */
void pay_add_row_findings(Workspace *workspace, Books *books);
/* What working out the payroll shows: slips in the crew list, payments that differ, and closed
 * months that today's registry would pay otherwise. */
void pay_add_findings(Workspace *workspace, Books *books);
