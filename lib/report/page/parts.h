/* For lib/report/page alone: what several pages have. */
#pragma once

#include "report/links.h"
#include "report/page/pages.h"

/* Fills a cell with a link, if there is one. */
void put_output_link(Table *table, const char *key, const OutputFile *output, const char *text);

Sheet *section_new(Report *report, Phrase title);
Tone account_tone(const Account *account, Time now);
/* Tonnes to a tenth, and the rest whole. */
void round_for_page(Table *table);
void add_tiles(Sheet *sheet, const Books *books);
/* `before` is the year before, or NULL. */
void add_month_chart(Sheet *sheet, const Books *books, const Books *before);
/* A table of at most `most`, with a note if there are more. `books` are theirs, or NULL. */
void add_finding_list(Sheet *sheet, const Registry *registry, const Findings *all, size_t most,
                      const Books *books);

/* Its cell, like H3, or its row; "" for the file as a whole. */
const char *fault_cell(Report *report, const Fault *fault);
void add_todos(Sheet *sheet, const Overview *overview);

/* One row for each period of the year that has a workbook, or for just the one period. */
void add_output_table(Sheet *sheet, const Catalogue *catalogue, Period period, bool with_parts);
void add_documents(Report *report, const Overview *overview);
/* A line with just that link, which is a path from the page. NULL adds nothing. */
void add_link(Sheet *sheet, const char *link, Phrase text);
