/* A ship's monthly statement. */
#include "base/message.h"
#include "input/cell/input_limits.h"
#include "input/forms/file_specs.h"
#include "input/forms/row_checks.h"
#include "model/entry.h"

#define HOURS .unit = UNIT_HOURS, .optional = true, .most = 24.0 * LONGEST_ENTRY_DAYS
#define ECONOMY_MILES_HINT                                                                         \
    .hint = {N_("Miles run in economy modes at this load. Empty if there were none."), "1300"}
#define ECONOMY_HOURS_HINT                                                                         \
    .hint = {N_("Hours in economy modes at this load. Empty if there were none."), "100"}
#define CLAIM_HINT                                                                                 \
    .hint = {                                                                                      \
        N_("The ship's own figure (App. 7). It is compared with ours, and never paid on. May be "  \
           "empty.")}
#define STATED(member) offsetof(Statement, member)
#define CLAIM(in) .unit = (in), .optional = true, .sign = ANY_SIGN

static const Field STATEMENT_COLUMNS[] = {
    {"ship", SPELT("statement column", "ship|vessel"), STATED(ship), .type = FIELD_SHIP},
    {"month", SPELT("statement column", "month"), STATED(month), .type = FIELD_MONTH,
     .hint = {N_("The month that is reported, like 2025-03."), "2025-03"}},
    {"underway_h", SPELT("statement column", "underway_h"), STATED(operation.underway_h),
     .unit = UNIT_HOURS, .hint = {N_("The month's hours under way, Zx."), "430"}},
    {"port_h", SPELT("statement column", "port_h"), STATED(operation.port_h), .unit = UNIT_HOURS,
     .hint = {N_("The month's hours standing, Zc, without repairs."), "314"}},
    {"miles", SPELT("statement column", "miles"), STATED(operation.miles), .unit = UNIT_MILES},
    {"fuel_std_t", SPELT("statement column", "fuel_std_t"), STATED(operation.fuel_std_t),
     .unit = UNIT_TONNES,
     .hint = {N_("All the fuel burnt in the month, in tonnes of standard fuel."), "418"}},
    {"power_factor", SPELT("statement column", "power_factor"), STATED(operation.power_factor),
     .unit = UNIT_FACTOR, .most = 2},
    {"economy_laden_miles", SPELT("statement column", "economy_laden_miles"),
     STATED(economy_miles[LOAD_LADEN]), .unit = UNIT_MILES, .optional = true, ECONOMY_MILES_HINT},
    {"economy_laden_h", SPELT("statement column", "economy_laden_h"), STATED(economy_h[LOAD_LADEN]),
     HOURS, ECONOMY_HOURS_HINT},
    {"economy_half_miles", SPELT("statement column", "economy_half_miles"),
     STATED(economy_miles[LOAD_HALF]), .unit = UNIT_MILES, .optional = true, ECONOMY_MILES_HINT},
    {"economy_half_h", SPELT("statement column", "economy_half_h"), STATED(economy_h[LOAD_HALF]),
     HOURS, ECONOMY_HOURS_HINT},
    {"economy_ballast_miles", SPELT("statement column", "economy_ballast_miles"),
     STATED(economy_miles[LOAD_BALLAST]), .unit = UNIT_MILES, .optional = true, ECONOMY_MILES_HINT},
    {"economy_ballast_h", SPELT("statement column", "economy_ballast_h"),
     STATED(economy_h[LOAD_BALLAST]), HOURS, ECONOMY_HOURS_HINT},
    {"norm_t", SPELT("statement column", "norm_t"), STATED(claimed_norm_t), .unit = UNIT_TONNES,
     .optional = true, CLAIM_HINT},
    {"result_t", SPELT("statement column", "result_t"), STATED(claimed_t.result),
     CLAIM(UNIT_TONNES), CLAIM_HINT},
    {"technical_t", SPELT("statement column", "technical_t"), STATED(claimed_t.technical),
     CLAIM(UNIT_TONNES), CLAIM_HINT},
    {"economy_t", SPELT("statement column", "economy_t"), STATED(claimed_t.economy),
     CLAIM(UNIT_TONNES), CLAIM_HINT},
    {"result_pct", SPELT("statement column", "result_pct"), STATED(claimed_pct.result),
     CLAIM(UNIT_PERCENT), CLAIM_HINT},
    {"technical_pct", SPELT("statement column", "technical_pct"), STATED(claimed_pct.technical),
     CLAIM(UNIT_PERCENT), CLAIM_HINT},
    {"economy_pct", SPELT("statement column", "economy_pct"), STATED(claimed_pct.economy),
     CLAIM(UNIT_PERCENT), CLAIM_HINT},
};

static void complete(void *record, const Registry *registry)
{
    (void)registry;
    statement_hash_content(record);
}

static void check(RowHeaders *rows, const Registry *registry, Arena *arena, Faults *faults)
{
    (void)registry, (void)arena;
    rows_keep_once(rows, "month", DEFERRED("ship and month"), faults);
}

/* A version speaks only for the ships and months that it has rows in. */
static bool outlives(const void *record, const RowHeaders *sent, const ParsedVersion *version)
{
    (void)version;
    EACH (row, sent)
        if ((*row)->at == ((const RowHeader *)record)->at)
            return false;
    return true;
}

const TableSpec STATEMENT_SPEC = {
    .name = "statements",
    .purpose = N_("The monthly statement. It stands in for a log that is missing or incomplete."),
    .fields = STATEMENT_COLUMNS,
    .field_count = COUNT(STATEMENT_COLUMNS),
    .record_size = sizeof(Statement),
    .makes_stale = STALE_ACCOUNTS,
    .has_amounts = true,
    .kind = KIND_STATEMENTS,
    .stored_in = "statement",
    .complete = complete,
    .check = check,
    .outlives = outlives};
