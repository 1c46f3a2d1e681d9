/* Links between the pages of a workspace. Each is NULL if there is nothing to lead to, or if the
 * report is no such page. */
#pragma once

#include "report/report.h"

/* `path` is from the workspace. */
const char *link_to_path(Report *report, const char *path);
/* `output` may be NULL. */
const char *link_to(Report *report, const OutputFile *output);
const char *link_to_output(Report *report, OutputKind kind, Period period, size_t ship);
/* To the ship's page for the year that has the month. */
const char *link_to_ship(Report *report, size_t ship, Month month);
/* To the place on that page where the month is worked out. */
const char *link_to_working(Report *report, size_t ship, Month month);
const char *working_anchor(Report *report, Month month);

/* Tells a report where it is kept, before it is filled, and gives it the links that every page has.
 * `output` is NULL for the front page. */
void report_place(Report *report, const Catalogue *catalogue, const OutputFile *output);
