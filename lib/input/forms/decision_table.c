#include "input/forms/decision_table.h"

#define IN(member) offsetof(Decision, member)

static const Field FIELDS[DECISION_FIELDS] = {
    {"decision", SPELT("decision column", "decision"), IN(kind), FIELD_WORD,
     .words = DECISION_WORDS},
    {"period", SPELT("decision column", "period"), IN(period), FIELD_PERIOD, .may_be_blank = true},
    {"ship", SPELT("decision column", "ship"), IN(ship), FIELD_NAME, .optional = true},
    {"file", SPELT("decision column", "file"), IN(file), FIELD_TEXT, .optional = true},
    {"reason", SPELT("decision column", "reason"), IN(reason), FIELD_TEXT, .optional = true},
    {"by", SPELT("decision column", "by"), IN(by), .type = FIELD_NAME},
    {"occasion", SPELT("decision column", "occasion"), IN(occasion), FIELD_WHOLE, .optional = true,
     .least = 1, .most = 1000000},
    {"doubt", SPELT("decision column", "doubt"), IN(doubt), FIELD_NAME, .optional = true,
     .stands_in_for = "period"},
    {"why", SPELT("decision column", "what was found"), IN(why), FIELD_TEXT, .optional = true},
};

const TableSpec DECISION_SPEC = {.name = "decisions",
                                 .fields = FIELDS,
                                 .field_count = COUNT(FIELDS),
                                 .record_size = sizeof(Decision),
                                 .needs_first_field = true};

void decisions_read(const InputFile *file, const TableContext *context, Decisions *decisions)
{
    TABLE_READ(file, &DECISION_SPEC, context, decisions);
}
