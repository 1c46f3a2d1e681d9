#include "method/check/doubt_kinds.h"

static const DoubtKind KINDS[FINDING_CODE_COUNT] = {
    /* Data that are missing, or cannot be trusted at all. */
    [FINDING_HELD_COVERAGE] = {{WHAT_IF_NO_SAVING}, .lacks_data = true},
    [FINDING_HELD_UNREAD_FUEL] = {{WHAT_IF_NO_SAVING}, .lacks_data = true},
    [FINDING_HELD_UNREADABLE] = {{WHAT_IF_NO_SAVING}},
    [FINDING_COPIED_LOG] = {{WHAT_IF_NO_SAVING}},
    [FINDING_HELD_LARGE_RESULT] = {{WHAT_IF_NO_SAVING}},
    [FINDING_STATEMENT_DISPROVED] = {{WHAT_IF_NO_SAVING}}, /* without it, the log is incomplete */

    /* A row's own figures. */
    [FINDING_ECONOMY_TOO_SLOW] = {{WHAT_IF_NOT_ECONOMY, WHAT_IF_MILES_BY_POWER},
                                  .explains_power = true},
    [FINDING_ECONOMY_POWER] = {{WHAT_IF_NOT_ECONOMY, WHAT_IF_POWER_BY_SPEED},
                               .explains_power = true},
    [FINDING_ECONOMY_FUEL] = {{WHAT_IF_NOT_ECONOMY}},
    [FINDING_LOAD_VS_CARGO] = {{WHAT_IF_LOAD_BY_CARGO}},
    [FINDING_FUEL_BELOW_POWER] = {{WHAT_IF_EXPECTED_FUEL, WHAT_IF_POWER_BY_FUEL},
                                  .explains_power = true},
    [FINDING_HELD_NO_FUEL] = {{WHAT_IF_EXPECTED_FUEL}, .lacks_data = true, .explains_power = true},
    [FINDING_HELD_ESTIMATED_POWER] = {{WHAT_IF_POWER_BY_FUEL}, .hidden_if_free = true},
    [FINDING_IMPOSSIBLE_POWER] = {{WHAT_IF_POWER_BY_SPEED}, .explains_power = true},
    [FINDING_STANDING_NO_FUEL] = {{WHAT_IF_EXPECTED_FUEL}, .hidden_if_free = true},
    [FINDING_FUEL_IN_REPAIR] = {{WHAT_IF_IN_PORT}},

    /* Hours. */
    [FINDING_HOURS_EXCEED_SPAN] = {{WHAT_IF_FEWER_HOURS, WHAT_IF_FEWER_HOURS_AND_MILES}},
    [FINDING_LONG_DAY] = {{WHAT_IF_FEWER_HOURS, WHAT_IF_FEWER_HOURS_AND_MILES}},
    [FINDING_CLOCKS] = {{WHAT_IF_FEWER_HOURS, WHAT_IF_FEWER_HOURS_AND_MILES}},
    [FINDING_HOURS_DISAGREE] = {{WHAT_IF_FEWER_HOURS, WHAT_IF_FEWER_HOURS_AND_MILES}},
    [FINDING_ROW_TWICE] = {{WHAT_IF_FEWER_HOURS, WHAT_IF_FEWER_HOURS_AND_MILES}},
    [FINDING_REPORTS_LOST] = {{WHAT_IF_LESS_STANDING}},

    /* The log against the office's passages, and against its own positions. */
    [FINDING_ARRIVED_LATE] = {{WHAT_IF_NOT_ECONOMY}},
    [FINDING_MILES_TOO_FEW] = {{WHAT_IF_MORE_MILES}},
    [FINDING_HOURS_VS_PASSAGE] = {{WHAT_IF_HOURS_IN_PORT}},

    /* The month as a whole. */
    [FINDING_HELD_POWER_ABOVE_BUILT] = {{WHAT_IF_USUAL_POWER}},
    [FINDING_HELD_POWER_VS_SPEED] = {{WHAT_IF_USUAL_POWER}},
    [FINDING_HELD_POWER_VS_FUEL] = {{WHAT_IF_USUAL_POWER}},
    [FINDING_HELD_POWER_DECIDES] = {{WHAT_IF_USUAL_POWER}},
    [FINDING_HELD_BALANCE] = {{WHAT_IF_RESIDUAL_BURNT}, .always_asked = true},
    [FINDING_STATEMENT_HOURS] = {{WHAT_IF_MONTHS_HOURS}},

    /* The office's registry. */
    [FINDING_NORM_VS_LOGS] = {{WHAT_IF_LOGGED_NORMS}, .always_asked = true},

    /* What could cost the ship. */
    [FINDING_LOG_GAP] = {{WHAT_IF_LIKE_ROW_BEFORE, WHAT_IF_LIKE_ROW_AFTER},
                         .only_gains = true,
                         .always_asked = true},
    [FINDING_IMPOSSIBLE_SPEED] = {{WHAT_IF_MILES_BY_POWER},
                                  .only_gains = true,
                                  .explains_power = true},
    [FINDING_IMPOSSIBLE_FUEL] = {{WHAT_IF_EXPECTED_FUEL},
                                 .only_gains = true,
                                 .always_asked = true,
                                 .explains_power = true},
    [FINDING_POWER_TOO_LOW] = {{WHAT_IF_POWER_BY_FUEL},
                               .only_gains = true,
                               .hidden_if_free = true,
                               .explains_power = true},
};

const DoubtKind *doubt_kind(FindingCode code)
{
    return &KINDS[code];
}
