#include "store/findings.h"

#include "store/db.h"
#include "store/doubts.h"

#define FINDING_COLUMNS                                                                            \
    "ship, number, code, file, line, last_line, like_count, text, other_text, figure_1, "          \
    "figure_2, figure_3, figure_4, figure_5, figure_6, at_stake_t, at_stake_money"
#define MONTH_AT(time)                                                                             \
    "strftime('%Y', " time ", 'unixepoch') * 12 + strftime('%m', " time ", 'unixepoch') - 1"
#define FINDING_SLOTS "(?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)"

/* Both tables of findings begin with two keys of their own. */
static void add_findings(Store *store, const char *sql, int64_t first_key, int64_t second_key,
                         const Findings *findings)
{
    EACH (finding, findings) {
        const double *figures = finding->figures;
        RUN(store, sql, as_int(first_key), as_int(second_key),
            as_id(db_ship_id(store, finding->ship)), as_int(finding - findings->items),
            as_text(finding_key(finding->code)), as_text(finding->file), as_int(finding->line),
            as_int(finding->last_line), as_int(finding->count), as_text(finding->text),
            as_text(finding->other_text), as_real(figures[0]), as_real(figures[1]),
            as_real(figures[2]), as_real(figures[3]), as_real(figures[4]), as_real(figures[5]),
            as_real(finding->is_priced ? finding->at_stake_t : EMPTY),
            as_real(finding->is_priced ? finding->at_stake_money : EMPTY));
    }
}

void store_add_month_findings(Store *store, Month month, const Findings *findings)
{
    add_findings(store,
                 "INSERT INTO finding (closing, month, " FINDING_COLUMNS ") VALUES " FINDING_SLOTS,
                 LIVE, month, findings);
    EACH (finding, findings)
        if (finding->doubt.id.text[0] != '\0')
            store_add_doubt(store, finding, (size_t)(finding - findings->items));
}

void store_freeze_findings(Store *store, Month month, int64_t closing)
{
    RUN(store,
        "INSERT INTO finding (closing, month, " FINDING_COLUMNS
        ") SELECT ?, month, " FINDING_COLUMNS " FROM finding WHERE closing = 0 AND month = ?",
        as_int(closing), as_int(month));
    store_freeze_doubts(store, month, closing);
}

static void fetch_findings(Cursor cursor, int64_t closing, Month month, Arena *arena,
                           Findings *findings)
{
    while (cursor_next(cursor)) {
        Finding finding = {.code = finding_from_key(text_at(cursor, 2)),
                           .month = month,
                           .ship = db_ship_at(cursor, 0),
                           .file = kept_text(cursor, 3, arena),
                           .line = small_at(cursor, 4),
                           .last_line = small_at(cursor, 5),
                           .count = small_at(cursor, 6),
                           .text = kept_text(cursor, 7, arena),
                           .other_text = kept_text(cursor, 8, arena),
                           .is_priced = !is_null_at(cursor, 15),
                           .at_stake_t = figure_or(real_at(cursor, 15), 0),
                           .at_stake_money = real_at(cursor, 16)};
        for (int i = 0; i < FINDING_FIGURES; i++)
            finding.figures[i] = real_at(cursor, 9 + i);
        if (finding.is_priced)
            store_load_doubt(cursor.store, closing, &finding, (size_t)int_at(cursor, 1), arena);
        if (finding.code != FINDING_CODE_COUNT)
            LIST_ADD(findings, finding);
    }
}

void store_load_findings(Store *store, int64_t closing, Month month, Arena *arena,
                         Findings *findings)
{
    fetch_findings(QUERY(store,
                         "SELECT " FINDING_COLUMNS " FROM finding WHERE closing = ? AND month = ?",
                         as_int(closing), as_int(month)),
                   closing, month, arena, findings);
}

void store_add_parse_findings(Store *store, const ParsedVersion *parsed, const Findings *findings)
{
    add_findings(store,
                 "INSERT INTO parse_finding (last_time, parsed, " FINDING_COLUMNS
                 ") VALUES " FINDING_SLOTS,
                 parsed->last, parsed->id, findings);
}

#define FINDINGS_IN_BRIEF                                                                          \
    "(SELECT json_group_array(json_array(code, line, last_line, text, figure_1, figure_2)) FROM "  \
    "parse_finding WHERE last_time = ? AND parsed = ?)"

bool store_parse_findings_differ(Store *store, const ParsedVersion *a, const ParsedVersion *b)
{
    return QUERY_INT(store, "SELECT " FINDINGS_IN_BRIEF " != " FINDINGS_IN_BRIEF, as_int(a->last),
                     as_int(a->id), as_int(b->last), as_int(b->id)) != 0;
}

void store_load_parse_findings(Store *store, Period period, Arena *arena, Findings *findings)
{
    /* A change of columns stays worth knowing when the next version has the same new ones. */
    fetch_findings(
        QUERY(
            store,
            "SELECT " FINDING_COLUMNS " FROM parse_finding f WHERE f.last_time > ?1 AND EXISTS ("
            "SELECT 1 FROM parsed_version r WHERE r.id = f.parsed AND r.retired IS NULL AND "
            "r.first_time < ?2 AND (f.code = ?3 OR NOT EXISTS ("
            "SELECT 1 FROM parsed_version later WHERE later.file = r.file AND later.id > r.id AND "
            "later.retired IS NULL "
            "AND later.first_time <= r.first_time AND later.last_time >= r.last_time)))",
            as_int(month_start(period.first)), as_int(month_start(period.last + 1)),
            as_text(finding_key(FINDING_COLUMNS_CHANGED))),
        LIVE, NO_MONTH, arena, findings);
}

void store_load_unreported_findings(Store *store, Arena *arena, Findings *findings)
{
    for (Cursor cursor = QUERY(store,
                               "SELECT month FROM month_change c WHERE NOT EXISTS (SELECT 1 FROM "
                               "account WHERE closing = 0 AND month = c.month)",
                               NO_VALUES);
         cursor_next(cursor);)
        store_load_findings(store, LIVE, small_at(cursor, 0), arena, findings);
    fetch_findings(QUERY(store,
                         "SELECT " FINDING_COLUMNS
                         " FROM parse_finding WHERE (last_time, parsed) IN (SELECT last_time, "
                         "id FROM parsed_version r WHERE id IN (SELECT max(id) FROM parsed_version "
                         "WHERE retired "
                         "IS NULL GROUP BY file) AND (first_time > last_time OR NOT EXISTS (SELECT "
                         "1 FROM account WHERE closing = 0 AND month BETWEEN " MONTH_AT(
                             "first_time") " AND " MONTH_AT("last_time - 1") ")))",
                         NO_VALUES),
                   LIVE, NO_MONTH, arena, findings);
}

const char *store_pay_files_with_skipped_rows(Store *store, Arena *arena)
{
    Buffer paths = {0};
    for (Cursor cursor =
             QUERY(store,
                   "SELECT DISTINCT path FROM parse_finding f JOIN parsed_version r ON r.id = "
                   "f.parsed JOIN "
                   "file ON file.id = r.file WHERE f.code = ? AND r.kind IN (?, ?) AND r.id = "
                   "(SELECT max(id) "
                   "FROM parsed_version WHERE file = r.file AND retired IS NULL) ORDER BY path",
                   as_text(finding_key(FINDING_ROW_SKIPPED)), as_int(KIND_PAYMENTS),
                   as_int(KIND_ADJUSTMENTS));
         cursor_next(cursor);)
        buffer_add_item(&paths, ", ", text_at(cursor, 0));
    return paths.length == 0 ? NULL : buffer_finish(&paths, arena);
}
