#include "input/forms/decision_table.h"

#define IN(member) offsetof(Decision, member)

static const Field FIELDS[DECISION_FIELDS] = {
    {"decision", SPELT("decision column", "decision"), IN(kind), FIELD_WORD,
     .words = DECISION_WORDS,
     .hint = {N_(
         "Confirm or strike a doubt, close or reopen a period, accept one ship's held month, or "
         "withdraw a file's latest version.")}},
    {"period", SPELT("decision column", "period"), IN(period), FIELD_PERIOD, .may_be_blank = true},
    {"ship", SPELT("decision column", "ship"), IN(ship), FIELD_NAME, .optional = true},
    {"file", SPELT("decision column", "file"), IN(file), FIELD_TEXT, .optional = true,
     .hint = {N_("Only to withdraw: the file's name in inbox/.")}},
    {"reason", SPELT("decision column", "reason"), IN(reason), FIELD_TEXT, .optional = true,
     .hint = {N_(
         "Needed for all but a plain closing or a withdrawal. A plain closing that has a reason "
         "pays all that is held.")}},
    {"by", SPELT("decision column", "by"), IN(by), .type = FIELD_NAME,
     .hint = {N_("Who decides. It goes into the journal."), NC_("example", "Head of department")}},
    {"occasion", SPELT("decision column", "occasion"), IN(occasion), FIELD_WHOLE, .optional = true,
     .least = 1, .most = 1000000,
     .hint = {N_("Leave it empty, unless the front page asks for a number here."), "2"}},
    {"doubt", SPELT("decision column", "doubt"), IN(doubt), FIELD_NAME, .optional = true,
     .stands_in_for = "period",
     .hint = {N_("Only to confirm or strike: the doubt's id, from templates/pending.xlsx.")}},
    {"why", SPELT("decision column", "what was found"), IN(why), FIELD_TEXT, .optional = true},
};

const TableSpec DECISION_SPEC = {.name = "decisions",
                                 .purpose = N_("Decisions on doubts, periods and files."),
                                 .fields = FIELDS,
                                 .field_count = COUNT(FIELDS),
                                 .record_size = sizeof(Decision),
                                 .needs_first_field = true};

void decisions_read(const InputFile *file, const TableContext *context, Decisions *decisions)
{
    TABLE_READ(file, &DECISION_SPEC, context, decisions);
}
