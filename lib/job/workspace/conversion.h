/* An .xls or .ods workbook is read through its conversion to XLSX. The store keeps both, and the
 * journal record names both, so the file is converted only when it comes. */
#pragma once

#include "job/workspace/host.h"
#include "model/journal.h"
#include "store/store.h"

/* The bytes to read: `original`, or else `converted`, a zeroed spill that this fills. NULL, with a
 * fault or an error, if the conversion failed. */
Spill *conversion_make(const Host *host, Spill *original, Spill *converted, Faults *faults,
                       Error *error);
/* Returns the detail for the file's journal record: "" if `converted` is empty. */
const char *conversion_keep(Store *store, Spill *converted, Arena *arena);
/* The bytes to read for the version that a record brings. False if they are lost or damaged. */
bool conversion_fetch(Store *store, const JournalRecord *version, Spill *bytes);
