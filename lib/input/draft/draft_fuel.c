#include "input/draft/draft_fuel.h"

#include "input/draft/draft_choice.h"

#define IGNORE (&LOG_SPEC.fields[LOG_IGNORE])
#define MOST_KG_PER_BUILT_KWH 0.8
enum { MOST_TRIED_PARTS = 10 };

typedef LIST(Surveyed *) Candidates;

static void decide(Surveyed *column, const Field *field, const char *remark)
{
    column->field = field;
    column->remark = remark;
    column->grade = NOT_FOUND;
}

static double most_tonnes(const Survey *survey, const Registry *registry)
{
    double power_kw = 0;
    EACH (series, &registry->series)
        power_kw = fmax(power_kw, series->power_kw);
    double hours = fmax(fabs(hours_between(survey->first_time, survey->last_time)) + 24,
                        24 * (double)survey->rows);
    return power_kw == 0 ? INFINITY : MOST_KG_PER_BUILT_KWH * power_kw * hours / 1000;
}

static bool is_fuel(const Surveyed *column)
{
    return column != NULL && (column->sense.flags & (SENSE_BURNT | SENSE_GRADE | SENSE_FUEL)) != 0;
}

/* Its figures cannot tell what it is. A heading over several columns may stand in the first alone.
 */
static bool is_empty_beside_stock(const Survey *survey, const Surveyed *column)
{
    return column > survey->columns.items && column->nonzero == 0 &&
           (column->sense.flags & (SENSE_BURNT | SENSE_CONSUMER)) == 0 &&
           (column[-1].sense.flags & (SENSE_STOCK | SENSE_DELIVERY)) != 0;
}

static bool is_candidate(const Survey *survey, Surveyed *column, const Registry *registry,
                         Arena *arena)
{
    const HeaderColumn *heading = column->heading;
    const char *unit = header_unit_of(&survey->header, (size_t)(heading - survey->header.columns),
                                      &LOG_SPEC.fields[LOG_FUEL], arena);
    Conversion conversion = field_conversion(&LOG_SPEC.fields[LOG_FUEL], unit);
    HeadingMeaning sense = column->sense;
    if (heading->role == COLUMN_GRADE && heading->index == LOG_FUEL)
        sense = (HeadingMeaning){sense.words,
                                 SENSE_GRADE | (sense.flags & ((sense.flags & SENSE_BURNT) != 0
                                                                   ? SENSE_BURNT
                                                                   : SENSE_STOCK | SENSE_DELIVERY)),
                                 heading->grade};
    /* A rate of a named grade will do, but only if nothing else gives that grade. */
    if (conversion.is_hourly && conversion.factor != 0 && sense.grade != NOT_FOUND) {
        sense.flags &= ~(unsigned)SENSE_RATE;
        EACH (other, &survey->columns)
            sense.flags |= other->sense.grade == sense.grade && sense_is_consumption(&other->sense)
                               ? SENSE_RATE
                               : 0;
    }
    if (column->field != NULL || !sense_is_consumption(&sense) ||
        2 * column->numbers < column->filled)
        return false;
    column->grade = sense.grade;
    bool says_burnt = (sense.flags & SENSE_BURNT) != 0;
    const Surveyed *added = survey_moves_by(survey, column, 1);
    if ((sense.flags & SENSE_PART) != 0)
        decide(column, IGNORE, DEFERRED("a part of another column"));
    else if (is_fuel(added))
        decide(
            column, IGNORE,
            message_deferred(arena, "a running total of the column \"%s\"", added->heading->name));
    else if (says(column, RUNNING_TOTAL))
        decide(column, IGNORE, DEFERRED("UNSURE: headed as a running total, and so not read"));
    else if (is_fuel(survey_moves_by(survey, column, -1)) ||
             (!says_burnt && survey_runs_down(survey, column)))
        column->sense.flags |= SENSE_STOCK;
    else if (is_empty_beside_stock(survey, column)) {
        column->sense.flags |= SENSE_STOCK;
        decide(column, IGNORE,
               DEFERRED("UNSURE: it is empty, and is taken for a stock like the column before"));
    } else if (survey_runs_up(survey, column) &&
               column->sum * conversion.factor > most_tonnes(survey, registry) / 4)
        decide(column, NULL, DEFERRED("UNSURE: it only rises, like a meter's reading"));
    else if (conversion.factor == 0 ||
             column->sum * conversion.factor > most_tonnes(survey, registry))
        decide(
            column, NULL,
            DEFERRED("UNSURE: too much to be tonnes burnt; if it is fuel, give it a field and its "
                     "unit"));
    else
        return true;
    column->grade = NOT_FOUND;
    return false;
}

/* Tries the columns of its grade, then all, then every choice among a few. */
static bool find_parts(const Survey *survey, const Candidates *all, const Surveyed *total,
                       Candidates *parts)
{
    Candidates smaller = {0};
    EACH (each, all)
        if (*each != total && (*each)->field == NULL && (*each)->nonzero > 0 &&
            (*each)->sum <= total->sum * 1.001 &&
            (total->grade == NOT_FOUND || (*each)->grade == NOT_FOUND ||
             (*each)->grade == total->grade))
            LIST_ADD(&smaller, *each);
    size_t fewest = (total->sense.flags & SENSE_TOTAL) != 0 ? 1 : 2;
    uint32_t choices = smaller.count <= MOST_TRIED_PARTS ? 1U << smaller.count : 2;
    bool is_found = false;
    for (uint32_t left_out = 0; !is_found && left_out + 1 < choices; left_out++) {
        parts->count = 0;
        for (size_t i = 0; i < smaller.count; i++)
            if (i >= MOST_TRIED_PARTS || ((left_out >> i) & 1U) == 0)
                LIST_ADD(parts, smaller.items[i]);
        is_found =
            parts->count >= fewest && survey_is_sum(survey, total, parts->items, parts->count);
    }
    LIST_FREE(&smaller);
    return is_found;
}

/* One or the other is read: the parts, unless only the total names the grade or holds more. */
static void settle_total(const Survey *survey, const Candidates *all, Surveyed *total)
{
    Candidates parts = {0};
    if (find_parts(survey, all, total, &parts)) {
        bool parts_have_grades = true;
        EACH (part, &parts)
            parts_have_grades &= (*part)->grade != NOT_FOUND;
        if (parts_have_grades || total->grade == NOT_FOUND)
            decide(total, IGNORE, DEFERRED("the sum of other columns"));
        else
            EACH (part, &parts)
                decide(*part, IGNORE, DEFERRED("a part of a total that is read"));
    } else if ((total->sense.flags & (SENSE_TOTAL | SENSE_CONSUMER)) == SENSE_TOTAL &&
               total->grade != NOT_FOUND && total->nonzero > 0) {
        EACH (other, all)
            if (*other != total && (*other)->grade == total->grade && (*other)->sum <= total->sum)
                decide(*other, IGNORE,
                       DEFERRED(
                           "UNSURE: taken for a part of the total, though the parts do not add up "
                           "to it"));
    }
    LIST_FREE(&parts);
}

static int larger_first(const void *left, const void *right)
{
    const Surveyed *a = *(Surveyed *const *)left;
    const Surveyed *b = *(Surveyed *const *)right;
    return a->sum != b->sum ? COMPARE(b->sum, a->sum)
                            : COMPARE(b->sense.flags & SENSE_TOTAL, a->sense.flags & SENSE_TOTAL);
}

static bool names_grades(const Surveyed *column)
{
    return column->grades > 0 && 2 * column->grades > column->filled && column->numbers == 0;
}

static bool lacks_grade(const Surveyed *column)
{
    return column->field == NULL && (column->sense.flags & SENSE_GRADE) == 0;
}

/* In bytes, up to the end of a word. */
static size_t shared_beginning(const HeadingMeaning *a, const HeadingMeaning *b)
{
    size_t shared = 0;
    for (size_t i = 0; a->words[i] != '\0' && a->words[i] == b->words[i]; i++)
        shared = a->words[i] == ' ' ? i : shared;
    return shared;
}

/* The one whose heading begins as the grades' does, or else the nearest. */
static Surveyed *fuel_beside(const Candidates *fuels, const Surveyed *grades)
{
    Surveyed *best = NULL;
    EACH (each, fuels) {
        if (!lacks_grade(*each))
            continue;
        int likeness = best == NULL ? 1
                                    : COMPARE(shared_beginning(&(*each)->sense, &grades->sense),
                                              shared_beginning(&best->sense, &grades->sense));
        if (likeness > 0 || (likeness == 0 && labs(*each - grades) < labs(best - grades)))
            best = *each;
    }
    return best;
}

/* A lone column of grades that names no engine holds for all the fuel. */
static void pair_with_grades(Survey *survey, const Candidates *fuels)
{
    size_t count = 0;
    EACH (column, &survey->columns)
        count += names_grades(column);
    EACH (column, &survey->columns) {
        bool is_for_all = count == 1 && (column->sense.flags & SENSE_CONSUMER) == 0;
        Surveyed *fuel = names_grades(column) ? fuel_beside(fuels, column) : NULL;
        for (; fuel != NULL; fuel = is_for_all ? fuel_beside(fuels, column) : NULL) {
            decide(column, &LOG_SPEC.fields[LOG_GRADE], NULL);
            decide(fuel, &LOG_SPEC.fields[LOG_FUEL], NULL);
            fuel->grade_column = column;
        }
    }
}

static void read_as_burnt(const Survey *survey, Surveyed *column)
{
    bool names_grade = (column->sense.flags & SENSE_GRADE) != 0;
    const Surveyed *before = column > survey->columns.items ? column - 1 : column;
    if (column->grade == NOT_FOUND && !names_grade && column->nonzero > 0 &&
        (column->sense.flags & SENSE_TOTAL) == 0 && before->field != NULL &&
        before->grade != NOT_FOUND) {
        column->grade = before->grade;
        column->remark =
            DEFERRED("UNSURE: it names no grade, so it is given that of the column before");
    }
    if (column->grade != NOT_FOUND)
        column->field = &LOG_SPEC.fields[LOG_FUEL];
    else if (column->nonzero > 0 || names_grade)
        column->remark =
            names_grade
                ? DEFERRED("UNSURE: fuel of a grade that the table \"fuels\" lacks; add the "
                           "grade or the alias, and draft again")
                : DEFERRED("UNSURE: it looks like fuel, but names no grade");
}

static bool is_given(const Survey *survey, const Field *field, size_t grade)
{
    EACH (column, &survey->columns)
        if (column->field == field && column->stock_grade == grade)
            return true;
    return false;
}

static void read_as_stock(const Survey *survey, Surveyed *column)
{
    unsigned flags = column->sense.flags;
    if (column->field != NULL || column->sense.grade == NOT_FOUND ||
        (flags & (SENSE_STOCK | SENSE_DELIVERY)) == 0 ||
        (flags & (SENSE_QUALITY | SENSE_RATE)) != 0 || column->numbers < column->filled)
        return;
    const Field *field =
        &LOG_SPEC.fields[(flags & SENSE_STOCK) != 0 ? LOG_REMAINING : LOG_BUNKERED];
    column->stock_grade = column->sense.grade;
    if (!is_given(survey, field, column->stock_grade) &&
        ((flags & SENSE_STOCK) == 0 || survey_balances(survey, column, column->sense.grade)))
        decide(column, field,
               (flags & SENSE_STOCK) != 0 ? DEFERRED("it falls by the fuel burnt") : NULL);
    else
        decide(column, IGNORE,
               DEFERRED("a stock or a delivery, but not one that the fuel burnt bears out"));
}

void draft_fuel(Survey *survey, const Registry *registry, Arena *arena)
{
    Candidates in_order = {0};
    Candidates by_size = {0};
    EACH (column, &survey->columns) {
        if (!is_candidate(survey, column, registry, arena))
            continue;
        LIST_ADD(&in_order, column);
        LIST_ADD(&by_size, column);
    }
    LIST_SORT(&by_size, larger_first);
    EACH (column, &by_size)
        if ((*column)->field == NULL)
            settle_total(survey, &by_size, *column);
    pair_with_grades(survey, &in_order);
    EACH (column, &in_order)
        if ((*column)->field == NULL)
            read_as_burnt(survey, *column);
    EACH (column, &survey->columns)
        read_as_stock(survey, column);
    LIST_FREE(&in_order);
    LIST_FREE(&by_size);
}
