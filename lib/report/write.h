/* A report in each of its formats. */
#pragma once

#include "base/error.h"
#include "report/report.h"

/* As text, CSV or JSON, whichever it was made for. */
void report_write(const Report *report, Buffer *out);
void report_write_text(const Report *report, Buffer *out);

/* Writes the workbook whole or not at all. `replaced` is false if it was there already. */
bool report_write_workbook(Report *report, const char *path, bool *replaced, Error *error);
