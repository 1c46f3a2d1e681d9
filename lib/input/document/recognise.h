/* What kind of table an inbox file holds, on which page, and by which layout. */
#pragma once

#include "input/document/rulebook.h"
#include "input/log/log_map.h"
#include "model/row_header.h"

typedef struct {
    FileKind kind;
    TableHeader header;
    const Layout *layout; /* or NULL */
} Recognition;

typedef LIST(Recognition) Recognitions;

/* One for each sheet that has the table. `only_layout` may be NULL. False, with faults that say
 * what is missing, if nothing fits or two things do. */
bool recognise_tables(Source *source, const Rulebook *rulebook, const Layout *only_layout,
                      Recognitions *found, Faults *faults);
/* For a second header. False, perhaps with a fault, if nothing fits. */
bool recognise_page(Source *source, const PageTop *top, const Rulebook *rulebook,
                    const Layout *only_layout, Recognition *found, Faults *faults);
void report_unknown_headings(const TableHeader *header, Faults *faults);
/* For source_open, with the rulebook as its context. */
bool rulebook_knows(const void *rulebook, const char *word);
