/* The office's table of adjustments. */
#include "base/digest.h"
#include "base/message.h"
#include "base/text.h"
#include "input/forms/file_specs.h"
#include "input/forms/row_checks.h"
#include "model/adjustment.h"
#include "model/people.h"

#define IN(member) offsetof(Adjustment, member)

static const Field COLUMNS[] = {
    {"period", SPELT("payment column", "period"), IN(period), .type = FIELD_PERIOD},
    {"person", SPELT("payment column", "person"), IN(person), .type = FIELD_NAME,
     .hint = {N_("The person's name or personnel number, as the crew list has it."), "0417"}},
    {"factor", SPELT("adjustment column", "factor"), IN(factor), .unit = UNIT_FACTOR, .most = 1,
     .may_be_blank = true, .unit_advice = DEFERRED(": write 95% as 0.95"),
     .hint = {N_("The part of the bonus that is left: 0 forfeits it, and 1 leaves it whole."),
              "0"}},
    {"cap", SPELT("adjustment column", "cap"), IN(cap), .is_money = true, .optional = true,
     .stands_in_for = "factor",
     .hint = {N_("The most that the person may have for the month or quarter. May be empty.")}},
    {"reason", SPELT("adjustment column", "reason"), IN(reason), .type = FIELD_TEXT,
     .hint = {N_("The order or the rule. It is printed on the payroll and the slip.")}},
};

static void complete(void *record, const Registry *registry)
{
    Adjustment *adjustment = record;
    RowHeader *header = &adjustment->header;
    Arena arena = {0};
    header->subject = hash_text(adjustment->period.kind, name_key(&arena, adjustment->person));
    header->at = header->back_to = month_start(adjustment->period.first);
    header->until = month_start(adjustment->period.last + 1);
    header->content = record_hash(&ADJUSTMENT_SPEC, record, registry);
    arena_free(&arena);
}

static bool is_sound(const Adjustment *adjustment, Faults *faults)
{
    if (!is_empty(adjustment->cap) && adjustment->period.kind > PERIOD_QUARTER)
        return fault_in_row(
            faults, adjustment->header.line, DEFERRED("cap"),
            "found a cap for %s, expected one for a month or a quarter: give each quarter a row",
            period_text(adjustment->period).text);
    return !is_empty(adjustment->factor) || !is_empty(adjustment->cap) ||
           fault_in_row(
               faults, adjustment->header.line, DEFERRED("factor"),
               "found neither a factor nor a cap, expected one of them: 0 forfeits the bonus");
}

static void check(RowHeaders *rows, const Registry *registry, Arena *arena, Faults *faults)
{
    (void)registry, (void)arena;
    LIST_KEEP(rows, row, is_sound((const Adjustment *)(void *)*row, faults));
    rows_keep_once(rows, DEFERRED("person"), DEFERRED("period and person"), faults);
}

/* The form is always blank, so a row that is left out stays. One with the same period and reason
 * has had its name mended. */
static bool outlives(const void *record, const RowHeaders *sent, const ParsedVersion *version)
{
    (void)version;
    const Adjustment *held = record;
    EACH (row, sent) {
        const Adjustment *later = (const Adjustment *)(const void *)*row;
        if (later->header.at == held->header.at && later->header.until == held->header.until &&
            (text_is(later->person, held->person) || text_is(later->reason, held->reason)))
            return false;
    }
    return true;
}

const TableSpec ADJUSTMENT_SPEC = {TABLE_OF("adjustments", COLUMNS, Adjustment),
                                   .purpose = N_("The bonuses that are cut, forfeited or capped."),
                                   .makes_stale = STALE_PAY,
                                   .is_for_office = true,
                                   .is_personal = true,
                                   .kind = KIND_ADJUSTMENTS,
                                   .stored_in = "adjustment",
                                   .complete = complete,
                                   .check = check,
                                   .outlives = outlives};
