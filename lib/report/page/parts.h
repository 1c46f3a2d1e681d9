/* For lib/report/page alone: what several pages have. */
#pragma once

#include "report/page/pages.h"

/* The link from a page two folders below the front page to that. */
#define TWO_UP "../../index.html"

/* From the report's own page. NULL for no output file, or one that could not be written. */
const char *link_to(Report *report, const OutputFile *output);
/* To the ship's page for the year that has the month. */
const char *link_to_ship(Report *report, const Catalogue *catalogue, size_t ship, Month month);
/* Fills a cell with a link, if there is one. */
void put_output_link(Table *table, const char *key, const OutputFile *output, const char *text);

Sheet *section_new(Report *report, Phrase title);
Tone account_tone(const Account *account, Time now);
void add_tiles(Sheet *sheet, const Books *books);
/* `before` is the year before, or NULL. */
void add_month_chart(Sheet *sheet, const Books *books, const Books *before);
/* A table of at most `most`, with a note if there are more. `catalogue` may be NULL. */
void add_finding_list(Sheet *sheet, const Registry *registry, const Findings *all, size_t most,
                      const Catalogue *catalogue);

/* Its cell, like H3, or its row; "" for the file as a whole. */
const char *fault_cell(Report *report, const Fault *fault);
void add_todos(Sheet *sheet, const Overview *overview);

/* One row for each period of the year that has a workbook, or for just the one period. */
void add_output_table(Sheet *sheet, const Catalogue *catalogue, Period period, bool with_parts);
void add_documents(Report *report, const Overview *overview);
/* A line with just that link, which is a path from the page. */
void add_link(Sheet *sheet, const char *link, Phrase text);
/* The same from the front page. Adds nothing if the workspace has no such page. */
void add_link_to_page(Sheet *sheet, const Catalogue *catalogue, OutputKind kind, Phrase text);
