#include "store/tables.h"

#define FILE_OF(at)                                                                                \
    "coalesce((SELECT path FROM file f JOIN parsed_version r ON r.file = f.id WHERE r.id = " at    \
    "), 'an unknown file')"
#define PLACE(parsed, line) FILE_OF(parsed) " || ':' || " line
#define SHIP_MONTH(ship, month) "SELECT " SQL_SHIP(ship) " || ' ' || " SQL_MONTH(month)
#define RESULT SHIP_MONTH("?3", "?2") " || iif(?1 = 0, '', ' as closed')"

/* clang-format off */
const DerivedTable DERIVED_TABLES[] = {
    {"ship", "registry", 1, "SELECT 'ship ' || ?2"},
    {"grade", "registry", 1, "SELECT 'grade ' || ?2"},
    {"listing", "registry", 1, "SELECT 'the person ' || ?4"},
    {"former_group", "registry", 1, "SELECT 'the former group ' || ?1"},
    {"file", "file", 1, "SELECT ?2"},
    {"file_name", "file", 1, "SELECT 'the name ' || ?1"},
    {"parsed_version", "file", 1, "SELECT 'a parsed version of ' || " FILE_OF("?1")},
    {"ship_span", "file", 2, "SELECT 'the span of ' || " SQL_SHIP("?2") " || ' in ' || " FILE_OF("?1")},
    {"entry", "entry", 4,
     "SELECT " PLACE("?3", "?5") " || ' (' || " SQL_SHIP("?1") " || ', ' || datetime(?2, 'unixepoch') || ')'"},
    {"statement", "statement", 3, "SELECT " PLACE("?3", "?4")},
    {"payment", "payment", 3, "SELECT " PLACE("?2", "?3")},
    {"adjustment", "adjustment", 3, "SELECT " PLACE("?2", "?3")},
    {"passage", "passage", 4, "SELECT " PLACE("?3", "?4")},
    {"office_mode", "mode", 4, "SELECT " PLACE("?3", "?4")},
    {"dropped", "correction", 6, "SELECT 'the dropping of ' || " PLACE("?4", "?5")},
    {"row_status", "correction", 5, "SELECT 'the superseding of ' || " PLACE("?4", "?5")},
    {"moved", "correction", 5, "SELECT 'the new line of ' || " PLACE("?4", "?5")},
    {"closed_month", "closing", 2, "SELECT " SQL_MONTH("?1")},
    {"year_base", "closing", 2, "SELECT 'the base of Q4 in ' || " SQL_MONTH("?2")},
    {"account", "result", 3, RESULT, .is_accounted = true},
    {"mode", "result", 4, RESULT " || ', mode ' || ?4", .is_accounted = true},
    {"balance", "result", 4, RESULT " || ', the balance of ' || ?4", .is_accounted = true},
    {"doubt", "result", 4, RESULT " || ', doubt ' || ?5", .is_accounted = true},
    {"leg", "result", 3, SHIP_MONTH("?2", "?1") " || ', a passage'"},
    {"logged_month", "result", 2, SHIP_MONTH("?1", "?2") " || ', its log in brief'"},
    {"movement", "result", 3, SHIP_MONTH("?2", "?1") " || ', as moved by record ' || ?3"},
    {"ruling", "ruling", 3, SHIP_MONTH("?2", "?1") " || ', the ruling on ' || ?5"},
    /* Findings are advice, in the words of one release. */
    {"finding", .is_accounted = true},
    {"parse_finding"},
    {0},
};
/* clang-format on */
