/* The table of decisions. */
#pragma once

#include "input/table/table.h"
#include "model/decision.h"

extern const TableSpec DECISION_SPEC;

/* Fills a zeroed list, which is sound only if no fault was added. */
void decisions_read(const InputFile *file, const TableContext *context, Decisions *decisions);
