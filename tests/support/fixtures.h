/* What the unit tests and the fuzzers share: a small made-up registry, and files in memory. */
#pragma once

#include "input/document/document.h"

/* Ладога by the norm, with curves, and Feeder with none; hfo and mgo; a price for 2024. `layout`
 * is the text of layouts/own.csv, or NULL. False if that has faults. */
bool fixture_rulebook(Rulebook *rulebook, const void *layout, size_t layout_size);
/* Reads the bytes as inbox/log.csv, into a zeroed document. */
void fixture_read(Document *document, const Rulebook *rulebook, const void *bytes, size_t size,
                  bool skip_bad_rows);
/* Reads a file, and aborts if what is accepted could not be stored or accounted. */
void fixture_read_and_check(const Rulebook *rulebook, const void *bytes, size_t size);
