/* The office's table of modes. */
#include "base/digest.h"
#include "input/cell/field.h"
#include "input/forms/file_specs.h"
#include "model/entry.h"
#include "model/office_mode.h"

#define IN(member) offsetof(OfficeMode, member)

enum { SHIP, FROM, UNTIL, MODE };

static const Field COLUMNS[] = {
    [SHIP] = {"ship", SPELT("mode column", "ship|vessel"), IN(ship), .type = FIELD_SHIP},
    [FROM] = {"from", SPELT("mode column", "from"), IN(from), .type = FIELD_TIME,
              .hint = {N_("When the mode began."), NC_("example", "2025-03-10 12:00")}},
    [UNTIL] = {"until", SPELT("mode column", "until"), IN(until), .type = FIELD_TIME,
               .hint = {N_("When it ended. A date alone includes that day."),
                        NC_("example", "2025-03-11 18:00")}},
    [MODE] = {"mode", SPELT("mode column", "mode"), IN(activity), .type = FIELD_WORD,
              .words = ACTIVITY_WORDS,
              .hint = {N_("Full, economy, reduced or manoeuvre. It holds for the time under way, "
                          "whatever the log says.")}},
    {"reason", SPELT("mode column", "reason"), IN(reason), .type = FIELD_TEXT,
     .hint = {N_("The order, or the weather. It is printed in App. 9.")}},
};

static void complete(void *record, const Registry *registry)
{
    (void)registry;
    OfficeMode *mode = record;
    RowHeader *header = &mode->header;
    header->subject = mode->ship;
    header->at = header->back_to = mode->from.time;
    header->until = mode->until.time + (mode->until.has_clock ? 0 : DAY);
    header->content = hash_text(mode->activity, mode->reason);
}

static bool is_sound(const OfficeMode *mode, const OfficeMode *before, Faults *faults)
{
    const RowHeader *header = &mode->header;
    if (!activity_is_under_way(mode->activity))
        return fault_in_row(faults, header->line, field_message(&COLUMNS[MODE], &faults->arena),
                            "found a mode of standing, expected full, economy, reduced or "
                            "manoeuvre: only the log can say that a ship stood");
    if (header->until <= header->at)
        return fault_in_row(faults, header->line, field_message(&COLUMNS[UNTIL], &faults->arena),
                            "found %s, expected a time after %s", time_text(mode->until.time).text,
                            time_text(header->at).text);
    return before == NULL || before->ship != mode->ship || before->header.until <= header->at ||
           fault_in_row(faults, header->line, field_message(&COLUMNS[FROM], &faults->arena),
                        "found %s, which is within the time of line %d, expected one mode at a "
                        "time: shorten one of the two rows",
                        time_text(header->at).text, line_number(before->header.line));
}

static void check(RowHeaders *rows, const Registry *registry, Arena *arena, Faults *faults)
{
    (void)registry, (void)arena;
    const OfficeMode *before = NULL;
    EACH (row, rows) {
        const OfficeMode *mode = (const OfficeMode *)(void *)*row;
        if (is_sound(mode, before, faults))
            before = mode;
        else
            *row = NULL;
    }
    LIST_KEEP(rows, row, *row != NULL);
}

const TableSpec MODE_SPEC = {TABLE_OF("modes", COLUMNS, OfficeMode),
                             .purpose =
                                 N_("The office's word on when a ship steamed in which mode."),
                             .makes_stale = STALE_ACCOUNTS,
                             .is_for_office = true,
                             .kind = KIND_MODES,
                             .stored_in = "office_mode",
                             .complete = complete,
                             .check = check};
