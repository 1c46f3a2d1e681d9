/* Findings that say what corrections did. Each needs resolved rows. */
#pragma once

#include "model/entry.h"
#include "model/finding.h"

/* The hours, miles and fuel that each later file brought into the month and put out of it. */
void corrections_of_log(const Entries *entries, size_t ship, Month month, Findings *findings);
void corrections_of_statements(const Statements *statements, Month month, Findings *findings);
/* If the row repeats what another file has corrected. */
void note_kept_correction(const RowHeader *header, size_t ship, Month month, Findings *findings);
