/* The dispatcher's table of passages. */
#pragma once

#include "input/table/table.h"
#include "model/passage.h"

extern const TableSpec PASSAGE_SPEC;

/* Adds the sound records to `passages`, in `row_order_in_time`, and a fault for each of the others.
 */
void passages_from_records(const Records *records, Faults *faults, Passages *passages);
