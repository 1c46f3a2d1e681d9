/* A report in each of its formats. */
#pragma once

#include "base/error.h"
#include "report/report.h"

/* As text, CSV, JSON or HTML, whichever it was made for. */
void report_write(Report *report, Buffer *out);
void report_write_data(const Report *report, Buffer *out);
void report_write_html(Report *report, Buffer *out);
void report_write_text(const Report *report, Buffer *out);

/* Each writes the file whole or not at all. `replaced` is false if it was there already. */
bool report_save(Report *report, const char *path, bool *replaced, Error *error);
bool report_write_workbook(Report *report, const char *path, bool *replaced, Error *error);
