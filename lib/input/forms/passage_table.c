#include "input/forms/passage_table.h"

#define FASTEST_KN 45

typedef struct {
    Passage passage;
    WrittenTime departed;
    WrittenTime due;
    WrittenTime arrived;
} PassageRow;

#define PORT_HINT .hint = {N_("The port's name. May be empty.")}
#define IN(member) offsetof(PassageRow, member)

enum { SHIP, DEPARTED, DISTANCE, DUE, ARRIVED };

static const Field COLUMNS[] = {
    [SHIP] = {"ship", SPELT("passage column", "ship|vessel"), IN(passage.ship), .type = FIELD_SHIP},
    [DEPARTED] = {"departed", SPELT("passage column", "departed|departure|atd"), IN(departed),
                  .type = FIELD_TIME,
                  .hint = {N_("When the ship left. Add the row then."),
                           NC_("example", "2025-03-10 12:00")}},
    [DISTANCE] = {"distance", SPELT("passage column", "distance"), IN(passage.distance),
                  .unit = UNIT_MILES, .sign = POSITIVE, .most = 30000,
                  .hint = {N_("The miles from there to where it is due, by the planned route."),
                           "336"}},
    [DUE] = {"due", SPELT("passage column", "due|due time"), IN(due), FIELD_TIME, .optional = true,
             .hint = {N_("When it must be there. May be empty."),
                      NC_("example", "2025-03-11 18:00")}},
    [ARRIVED] = {"arrived", SPELT("passage column", "arrived|arrival|ata"), IN(arrived), FIELD_TIME,
                 .optional = true,
                 .hint = {N_("When it got there. Empty while it is under way."),
                          NC_("example", "2025-03-11 12:00")}},
    {"cargo_t", SPELT("passage column", "cargo_t|cargo"), IN(passage.cargo_t), .unit = UNIT_TONNES,
     .optional = true,
     .hint = {N_("The cargo on board by the office's papers: 0 in ballast. May be empty."),
              "11000"}},
    {"voyage", SPELT("passage column", "voyage"), IN(passage.voyage), FIELD_NAME, .optional = true},
    {"from_port", SPELT("passage column", "from_port|from"), IN(passage.from_port), FIELD_NAME,
     .optional = true, PORT_HINT},
    {"to_port", SPELT("passage column", "to_port|to"), IN(passage.to_port), FIELD_NAME,
     .optional = true, PORT_HINT},
    {"reserve_h", SPELT("passage column", "reserve_h|reserve"), IN(passage.reserve_h),
     .unit = UNIT_HOURS, .optional = true, .most = 24.0 * LONGEST_PASSAGE_DAYS,
     .hint = {N_("Hours kept for delays. If empty, a tenth of the time left.")}},
};

const TableSpec PASSAGE_SPEC = {TABLE_OF("passages", COLUMNS, PassageRow),
                                .purpose = N_("The dispatcher's passages and due times.")};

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

static int passage_order(const void *left, const void *right)
{
    const RowHeader *a = left;
    const RowHeader *b = right;
    if (a->subject != b->subject)
        return COMPARE(a->subject, b->subject);
    if (a->at != b->at)
        return COMPARE(a->at, b->at);
    return a->until != b->until ? COMPARE(a->until, b->until) : COMPARE(a->line, b->line);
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

void passages_from_records(const Records *records, Faults *faults, Passages *passages)
{
    Passages sound = {0};
    for (size_t i = 0; i < records->count; i++) {
        const PassageRow *row = (const PassageRow *)records->items + i;
        Passage passage = row->passage;
        passage.header.line = records->lines.items[i];
        passage.departed = row->departed.time;
        passage.due = row->due.is_given ? row->due.time : NO_TIME;
        passage.arrived = row->arrived.is_given ? row->arrived.time : NO_TIME;
        passage.has_only_dates =
            !row->departed.has_clock || (row->arrived.is_given && !row->arrived.has_clock);
        /* Beside other times of day, a due date must not pass for the midnight that begins it. */
        if (row->due.is_given && !row->due.has_clock &&
            (row->departed.has_clock || row->arrived.has_clock))
            passage.due += DAY - MINUTE;
        passage_hash_content(&passage);
        if (check_time(&passage, passage.due, &COLUMNS[DUE], faults) &&
            check_time(&passage, passage.arrived, &COLUMNS[ARRIVED], faults) &&
            check_speed(&passage, faults))
            LIST_ADD(&sound, passage);
    }
    LIST_SORT(&sound, passage_order);
    EACH (passage, &sound)
        if (passages->count == 0 || follows(LIST_LAST(passages), passage, faults))
            LIST_ADD(passages, *passage);
    LIST_FREE(&sound);
}
