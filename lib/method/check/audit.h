/* Others' figures beside ours. docs/audits.md lists the tolerances. */
#pragma once

#include "model/books.h"

#define USUAL_TOLERANCE_PCT 0.5

/* A line with no figures yet. */
Check check_of(CheckKind kind, size_t ship, Period period);
/* A statement's figures against the log's, where the log governs, and its claims against ours. */
void audit_statement(const Account *account, const Statement *statement, double tolerance_pct,
                     Checks *checks);

/* App. 8 beside App. 5, if the month has both and any economy mode. */
void audit_methods(const Account *account, Checks *checks);
