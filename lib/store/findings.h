/* The findings of ship-months, live and frozen, and those about a file as a whole. */
#pragma once

#include "model/finding.h"
#include "model/period.h"
#include "model/row_header.h"
#include "store/store.h"

/* For lib/store: the parts of adding and of freezing a month. */
void store_add_month_findings(Store *store, Month month, const Findings *findings);
void store_freeze_findings(Store *store, Month month, int64_t closing);

/* Each load adds to the list, with texts in `arena`. */
void store_load_findings(Store *store, int64_t closing, Month month, Arena *arena,
                         Findings *findings);

void store_add_parse_findings(Store *store, const ParsedVersion *parsed, const Findings *findings);
bool store_parse_findings_differ(Store *store, const ParsedVersion *a, const ParsedVersion *b);
/* Those of the files that reach into the period, unless a later version has covered them. */
void store_load_parse_findings(Store *store, Period period, Arena *arena, Findings *findings);
/* Those of months that have no account, and of files that have rows in no other. */
void store_load_unreported_findings(Store *store, Arena *arena, Findings *findings);
/* Of payments or adjustments, as their latest versions are; between commas, or NULL for none. */
const char *store_pay_files_with_skipped_rows(Store *store, Arena *arena);
