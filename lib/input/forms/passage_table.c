/* The dispatcher's table of passages. */
#include "input/cell/field.h"
#include "input/forms/file_specs.h"
#include "model/passage.h"

#define FASTEST_KN 45

#define PORT_HINT .hint = {N_("The port's name. May be empty.")}
#define IN(member) offsetof(Passage, member)

enum { SHIP, DEPARTED, DISTANCE, DUE, ARRIVED };

static const Field COLUMNS[] = {
    [SHIP] = {"ship", SPELT("passage column", "ship|vessel"), IN(ship), .type = FIELD_SHIP},
    [DEPARTED] = {"departed", SPELT("passage column", "departed|departure|atd"),
                  IN(written.departed), .type = FIELD_TIME,
                  .hint = {N_("When the ship left. Add the row then."),
                           NC_("example", "2025-03-10 12:00")}},
    [DISTANCE] = {"distance", SPELT("passage column", "distance"), IN(distance), .unit = UNIT_MILES,
                  .sign = POSITIVE, .most = 30000,
                  .hint = {N_("The miles from there to where it is due, by the planned route."),
                           "336"}},
    [DUE] = {"due", SPELT("passage column", "due|due time"), IN(written.due), FIELD_TIME,
             .optional = true,
             .hint = {N_("When it must be there. May be empty."),
                      NC_("example", "2025-03-11 18:00")}},
    [ARRIVED] = {"arrived", SPELT("passage column", "arrived|arrival|ata"), IN(written.arrived),
                 FIELD_TIME, .optional = true,
                 .hint = {N_("When it got there. Empty while it is under way."),
                          NC_("example", "2025-03-11 12:00")}},
    {"cargo_t", SPELT("passage column", "cargo_t|cargo"), IN(cargo_t), .unit = UNIT_TONNES,
     .optional = true,
     .hint = {N_("The cargo on board by the office's papers: 0 in ballast. May be empty."),
              "11000"}},
    {"voyage", SPELT("passage column", "voyage"), IN(voyage), FIELD_NAME, .optional = true},
    {"from_port", SPELT("passage column", "from_port|from"), IN(from_port), FIELD_NAME,
     .optional = true, PORT_HINT},
    {"to_port", SPELT("passage column", "to_port|to"), IN(to_port), FIELD_NAME, .optional = true,
     PORT_HINT},
    {"reserve_h", SPELT("passage column", "reserve_h|reserve"), IN(reserve_h), .unit = UNIT_HOURS,
     .optional = true, .most = 24.0 * LONGEST_PASSAGE_DAYS,
     .hint = {N_("Hours kept for delays. If empty, a tenth of the time left.")}},
};

static bool check_time(const Passage *passage, Time time, const Field *field, Faults *faults)
{
    bool is_after =
        time > passage->departed || (passage->has_only_dates && time == passage->departed);
    return time == NO_TIME ||
           (is_after && time - passage->departed <= LONGEST_PASSAGE_DAYS * DAY) ||
           fault_in_row(
               faults, passage->header.line, field_message(field, &faults->arena),
               "found %s, expected a time after the departure at %s, and within %d days of it",
               time_text(time).text, time_text(passage->departed).text, LONGEST_PASSAGE_DAYS);
}

static bool check_speed(const Passage *passage, Faults *faults)
{
    double hours = passage->arrived == NO_TIME
                       ? INFINITY
                       : hours_between(passage->departed, passage_end(passage));
    return passage->distance <= FASTEST_KN * hours ||
           fault_in_row(
               faults, passage->header.line, field_message(&COLUMNS[DISTANCE], &faults->arena),
               "found %.0f miles in %.1f h, which no ship makes: correct the distance or the times",
               passage->distance, hours);
}

/* Rows with no arrival may share a departure: that is how a dispatcher tries two due times. */
static bool follows(const Passage *before, Passage *passage, Faults *faults)
{
    if (before->ship != passage->ship || before->header.until <= passage->departed)
        return true;
    passage->header.turn = before->header.turn + 1;
    return (before->arrived == NO_TIME && passage->arrived == NO_TIME) ||
           fault_in_row(
               faults, passage->header.line, field_message(&COLUMNS[DEPARTED], &faults->arena),
               "found %s, when the ship was on the passage of line %d, expected passages that "
               "follow one another: correct one of the two rows, or delete it",
               time_text(passage->departed).text, line_number(before->header.line));
}

static void complete(void *record, const Registry *registry)
{
    (void)registry;
    Passage *passage = record;
    WrittenTime departed = passage->written.departed;
    WrittenTime *due = &passage->written.due;
    WrittenTime arrived = passage->written.arrived;
    /* Beside other times of day, a due date must not pass for the midnight that begins it. */
    if (due->is_given && !due->has_clock && (departed.has_clock || arrived.has_clock))
        *due = (WrittenTime){true, true, due->time + DAY - MINUTE};
    passage->departed = departed.time;
    passage->due = due->is_given ? due->time : NO_TIME;
    passage->arrived = arrived.is_given ? arrived.time : NO_TIME;
    passage->has_only_dates = !departed.has_clock || (arrived.is_given && !arrived.has_clock);
    passage_hash_content(passage);
}

static void check(RowHeaders *rows, const Registry *registry, Arena *arena, Faults *faults)
{
    (void)registry, (void)arena;
    const Passage *before = NULL;
    EACH (row, rows) {
        Passage *passage = (Passage *)(void *)*row;
        if (check_time(passage, passage->due, &COLUMNS[DUE], faults) &&
            check_time(passage, passage->arrived, &COLUMNS[ARRIVED], faults) &&
            check_speed(passage, faults) && (before == NULL || follows(before, passage, faults)))
            before = passage;
        else
            *row = NULL;
    }
    LIST_KEEP(rows, row, *row != NULL);
}

/* A table that is begun anew leaves the passages that ended before its first. */
static bool outlives(const void *record, const RowHeaders *sent, const ParsedVersion *version)
{
    (void)sent;
    const Passage *passage = record;
    return passage->arrived != NO_TIME && passage->header.until <= version->first;
}

const TableSpec PASSAGE_SPEC = {TABLE_OF("passages", COLUMNS, Passage),
                                .purpose = N_("The dispatcher's passages and due times."),
                                .makes_stale = STALE_ACCOUNTS,
                                .is_for_office = true,
                                .kind = KIND_PASSAGES,
                                .stored_in = "passage",
                                .complete = complete,
                                .check = check,
                                .outlives = outlives};
