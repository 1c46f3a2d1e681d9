#include "input/draft/draft_choice.h"

enum { OWN_HEADING = 100 };

/* Our own heading settles it, unless the cells say otherwise or the field is not wanted. */
static bool is_own(const Survey *survey, const Surveyed *column, LogField field, int suitability)
{
    bool is_numeric = LOG_SPEC.fields[field].type == FIELD_NUMBER;
    bool needs_cells = field == LOG_SPEED || field == LOG_ZONE || field == LOG_DATE ||
                       (field == LOG_MODE && survey->rows > 0) ||
                       (field == LOG_SHIP && column->numbers > 0) ||
                       (field == LOG_LOAD && column->filled > 0);
    return is_headed(column, field) &&
           (needs_cells ? suitability > 0 : !is_numeric || 2 * column->numbers >= column->filled);
}

const char *draft_doubt(const Survey *survey, const Surveyed *rival)
{
    return message_deferred(
        survey->arena,
        "UNSURE: the column \"%s\" may be the right one, and the figures do not settle it",
        rival->heading->name);
}

Surveyed *draft_choose(Survey *survey, LogField field, Suitability *suits)
{
    Surveyed *best = NULL;
    const Surveyed *rival = NULL;
    int most = 0;
    EACH (column, &survey->columns) {
        bool is_anothers = column->heading->role == COLUMN_FIELD && !is_headed(column, field) &&
                           column->heading->index > LOG_DATE && column->heading->index != LOG_HOURS;
        if (column->field != NULL || column->heading->name[0] == '\0' || is_anothers)
            continue;
        int suitability = suits == NULL ? 0 : suits(survey, column);
        suitability += is_own(survey, column, field, suitability) ? OWN_HEADING : 0;
        if (suitability > most) {
            most = suitability;
            best = column;
            rival = NULL;
        } else if (best != NULL && suitability == most && column->sum != best->sum) {
            rival = column;
        }
    }
    if (best == NULL)
        return NULL;
    best->field = &LOG_SPEC.fields[field];
    if (rival != NULL && best->field->type == FIELD_NUMBER)
        best->remark = draft_doubt(survey, rival);
    return best;
}

void draft_join(const Surveyed *first, Surveyed *part)
{
    part->field = first->field;
    part->continues = first;
    part->remark = DEFERRED("read together with the column above");
}

const Surveyed *draft_column_of(const Survey *survey, LogField field)
{
    EACH (column, &survey->columns)
        if (column->field == &LOG_SPEC.fields[field] && column->continues == NULL)
            return column;
    return NULL;
}
