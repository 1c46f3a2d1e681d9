#include "input/forms/decision_table.h"

#include "base/zip_xml.h"
#include "input/cell/input_limits.h"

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
     .hint = {N_("Needed for all but a plain closing or a withdrawal.")}},
    {"by", SPELT("decision column", "by"), IN(by), .type = FIELD_NAME,
     .hint = {N_("Who decides. It goes into the journal."), NC_("example", "Head of department")}},
    {"occasion", SPELT("decision column", "occasion"), IN(occasion), FIELD_WHOLE, .optional = true,
     .least = 1, .most = 1000000,
     .hint = {N_("Leave it empty, unless the front page asks for a number here."), "2"}},
    {"doubt", SPELT("decision column", "doubt"), IN(doubt), FIELD_NAME, .optional = true,
     .stands_in_for = "period",
     .hint = {N_("Only to confirm or strike: the doubt's id, from templates/pending.xlsx.")}},
    {"why", SPELT("decision column", "what was found"), IN(why), FIELD_TEXT, .optional = true},
    {"form_code", SPELT("decision column", "form_code"), IN(code), FIELD_NAME, .optional = true,
     .hint = {N_("Leave it empty. In templates/pending.xlsx the program fills it in.")}},
};

const TableSpec DECISION_SPEC = {.name = "decisions",
                                 .purpose = N_("Decisions on doubts, periods and files."),
                                 .fields = FIELDS,
                                 .field_count = COUNT(FIELDS),
                                 .record_size = sizeof(Decision),
                                 .needs_first_field = true};

static bool has_form_mark(Spill *bytes)
{
    ZipXml *workbook = zip_xml_from_spill(bytes, LARGEST_TABLE, &(Error){0});
    bool has_mark =
        workbook != NULL && zip_xml_mentions(workbook, "xl/workbook.xml", DECISION_FORM_MARK);
    zip_xml_free(workbook);
    return has_mark;
}

void decisions_read(const InputFile *file, const TableContext *context, Decisions *decisions)
{
    bool has_columns[DECISION_FIELDS] = {0};
    TableContext own = *context;
    own.has_columns = has_columns;
    TABLE_READ(file, &DECISION_SPEC, &own, decisions);
    bool is_in_old_shape = !has_columns[DECISION_FIELD_WHY] && !has_columns[DECISION_FIELD_CODE] &&
                           !has_form_mark(file->bytes);
    EACH (row, decisions)
        row->is_in_old_shape = is_in_old_shape;
}
