/* The table of decisions. */
#pragma once

#include "input/table/table.h"
#include "model/decision.h"

/* The places of DECISION_SPEC's fields. */
typedef enum {
    DECISION_FIELD_KIND,
    DECISION_FIELD_PERIOD,
    DECISION_FIELD_SHIP,
    DECISION_FIELD_FILE,
    DECISION_FIELD_REASON,
    DECISION_FIELD_BY,
    DECISION_FIELD_OCCASION,
    DECISION_FIELD_DOUBT,
    DECISION_FIELD_WHY,
    DECISION_FIELD_CODE,
    DECISION_FIELDS,
} DecisionField;

extern const TableSpec DECISION_SPEC;

/* In the name of a hidden sheet of our forms. It tells them from a table in the old shape even if
 * their last columns were deleted. */
#define DECISION_FORM_MARK "Decision lists"

/* Fills a zeroed list, which is sound only if no fault was added. */
void decisions_read(const InputFile *file, const TableContext *context, Decisions *decisions);
