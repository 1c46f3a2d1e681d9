/* A log as a whole: whose it is, whether its rows and sheets overlap, and which columns it has. */
#include "input/document/document_parts.h"

#include "base/text.h"
#include "input/document/ship_in_name.h"
#include "input/log/log_rows.h"

static size_t ship_in_path(Document *document, const Registry *registry, int header_line)
{
    Faults *faults = &document->faults;
    char *rest = arena_text(&document->arena, faults->file);
    char *dot = strrchr(rest, '.');
    if (dot != NULL && strchr(dot, '/') == NULL)
        *dot = '\0';
    NamedShips ships = {NOT_FOUND, NOT_FOUND};
    while (rest != NULL)
        ships_in_name(registry, strsep(&rest, "/"), &ships);
    if (ships.second != NOT_FOUND)
        fault_in_file(faults, header_line, DEFERRED("ship"),
                      "the header has no such column, and the path names both %s and %s, "
                      "expected one ship",
                      registry->ships.items[ships.first].name,
                      registry->ships.items[ships.second].name);
    if (ships.first == NOT_FOUND)
        fault_in_file(faults, header_line, DEFERRED("ship"),
                      "the header has no such column, expected one, or else a folder or file named "
                      "after a ship of the table \"ships\"");
    return ships.second == NOT_FOUND ? ships.first : NOT_FOUND;
}

/* Blames the later line of each overlapping pair, and strikes it out. */
static void check_overlaps(Document *document, const Entries *entries, RowHeader *furthest,
                           const char *column)
{
    EACH (entry, entries) {
        const RowHeader *header = &entry->header;
        if (header->form == FORM_SPAN && furthest->line != 0 && header->back_to < furthest->until &&
            furthest->back_to < header->until && !rows_straddle_clock_change(furthest, header)) {
            const RowHeader *later = header->line > furthest->line ? header : furthest;
            const RowHeader *earlier = later == header ? furthest : header;
            fault_in_row(
                &document->faults, later->line, column,
                "found %s to %s, which overlaps line %d%s (%s to %s), expected entries that "
                "follow one another",
                time_text(later->at).text, time_text(later->until).text, line_number(earlier->line),
                line_sheet(earlier->line) == 0
                    ? ""
                    : message_deferred(&document->arena, " of sheet %d", line_sheet(earlier->line)),
                time_text(earlier->at).text, time_text(earlier->until).text);
            if (document->faults.unlisted == 0)
                spool_strike(&document->entries, later->line);
            *furthest = *earlier;
        } else if (furthest->line == 0 || header->until > furthest->until) {
            *furthest = *header;
        }
    }
}

static void go_through_entries(Document *document, const Registry *registry,
                               const char *time_column)
{
    Spool *spool = &document->entries;
    Entries entries = {0};
    RowHeader furthest = {0};
    EACH (month, &spool->months) {
        if (month > spool->months.items && month[-1].ship != month->ship)
            furthest.line = 0;
        spool_load(spool, month, NULL, &entries);
        if (time_column != NULL)
            check_overlaps(document, &entries, &furthest, time_column);
        EACH (entry, &entries) {
            entry_hash_content(entry, registry);
            document_count_in(document, &entry->header, registry->ships.items[month->ship].name,
                              entry->note);
        }
    }
    LIST_FREE(&entries);
}

static const char *list_columns(const TableHeader *header, Arena *arena)
{
    Texts names = {0};
    for (size_t at = 0; at < header->width; at++)
        if (header->columns[at].name[0] != '\0')
            LIST_ADD(&names, header->columns[at].name);
    LIST_SORT(&names, text_order);
    Buffer list = {0};
    EACH (name, &names)
        buffer_format(&list, "%s\n", *name);
    LIST_FREE(&names);
    return buffer_finish(&list, arena);
}

/* Of several sheets, each may be named after its ship. */
static size_t ship_of_table(Document *document, const Source *source, const TableHeader *header,
                            const Registry *registry)
{
    NamedShips ships = {NOT_FOUND, NOT_FOUND};
    if (source->numbers_sheets)
        ships_in_name(registry, header->top->name, &ships);
    if (ships.first != NOT_FOUND && ships.second == NOT_FOUND)
        return ships.first;
    return document->named_ship = ship_in_path(document, registry, header_line(header));
}

NextHeader document_read_log(Document *document, Source *source, const Recognition *found,
                             const TableContext *context, CellReader *cells)
{
    LogMap map;
    NextHeader next = {0};
    bool is_whole = log_map_build(&map, found->header, found->layout, context->registry,
                                  &source->arena, context->faults);
    if (!is_whole && found->layout == NULL) {
        report_unknown_headings(&map.header, context->faults);
        faults_blame_layout(context->faults);
    }
    bool has_ships = feeds_exist(&map.fields[LOG_SHIP]);
    size_t ship =
        has_ships ? NOT_FOUND : ship_of_table(document, source, &map.header, context->registry);
    if (is_whole && (has_ships || ship != NOT_FOUND)) {
        const Feeds *time = &map.fields[feeds_exist(&map.fields[LOG_START]) ? LOG_START : LOG_END];
        document->time_column =
            time->columns.count > 0
                ? arena_text(&document->arena,
                             map.header.columns[time->columns.items[0].column].name)
                : "start";
        document->columns = list_columns(&map.header, &document->arena);
        if (found->layout != NULL && !log_map_can_give_economy(&map))
            document->layout_without_economy = arena_text(&document->arena, found->layout->name);
        next = log_read_rows(source, &map, ship, context, cells, &document->entries);
    }
    log_map_free(&map);
    return next;
}

enum { MOST_MILES_A_DAY = 1000 };

static bool nearly(double a, double b)
{
    return fabs(a - b) <= 1 + 0.005 * b;
}

/* Whether the other sheets have, for the same months, the same miles and fuel in as many rows or
 * more. */
static bool sums_up_others(const Spool *spool, const SpoolSheet *own)
{
    SpoolSheet others = {0};
    bool overlaps = false;
    EACH (other, &spool->sheets) {
        if (other->sheet == own->sheet || other->ship != own->ship ||
            month_of(other->first + DAY) > month_of(own->last) ||
            month_of(other->last) < month_of(own->first))
            continue;
        overlaps |= other->first < own->last && own->first < other->last;
        others.rows += other->rows;
        others.miles += other->miles;
        others.fuel_t += other->fuel_t;
    }
    return overlaps && others.rows >= own->rows && nearly(own->miles, others.miles) &&
           nearly(own->fuel_t, others.fuel_t);
}

int document_find_summary(const Document *document)
{
    const Spool *spool = &document->entries;
    for (size_t end = spool->sheets.count; end > 0;) {
        int sheet = spool->sheets.items[end - 1].sheet;
        bool is_summary = true;
        for (; end > 0 && spool->sheets.items[end - 1].sheet == sheet; end--)
            is_summary = is_summary && sums_up_others(spool, &spool->sheets.items[end - 1]);
        if (is_summary)
            return sheet;
    }
    return 0;
}

/* Rows with only a date or an end cannot be seen to overlap, but their sheets can. A month's last
 * day may run on into the next month's sheet. */
static void check_sheets(Document *document)
{
    const Spool *spool = &document->entries;
    EACH (sheet, &spool->sheets) {
        for (const SpoolSheet *other = spool->sheets.items; other < sheet; other++) {
            if (other->ship != sheet->ship || (other->has_only_spans && sheet->has_only_spans))
                continue;
            const SpoolSheet *shorter =
                sheet->last - sheet->first < other->last - other->first ? sheet : other;
            Time shared = SMALLER(sheet->last, other->last) - LARGER(sheet->first, other->first);
            if (shared > DAY || (shared >= 0 && shared == shorter->last - shorter->first &&
                                 shorter->miles > MOST_MILES_A_DAY))
                fault_in_file(&document->faults, sheet->line, "",
                              "found rows for %s to %s, as sheet %d has, expected sheets that "
                              "follow one another: hide the one that must not count, or name the "
                              "one to read as \"sheet\" in a layout",
                              date_text(LARGER(sheet->first, other->first)).text,
                              date_text(SMALLER(sheet->last, other->last)).text, other->sheet);
        }
    }
}

void document_finish_log(Document *document, const Registry *registry)
{
    Spool *spool = &document->entries;
    spool_finish(spool);
    check_sheets(document);
    go_through_entries(document, registry, document->faults.fatal ? NULL : document->time_column);
    if (spool->struck_lines.count > 0) {
        document_forget_rows(document);
        go_through_entries(document, registry, NULL);
    }
    EACH (ship, &spool->ships)
        if (document->layout_without_economy != NULL)
            LIST_ADD(&document->findings, (Finding){.code = FINDING_NO_ECONOMY_RULE,
                                                    .month = NO_MONTH,
                                                    .ship = ship->ship,
                                                    .file = document->faults.file,
                                                    .text = document->layout_without_economy});
    if (spool->first_line_taken_as_laden != 0)
        LIST_ADD(&document->findings, (Finding){.code = FINDING_LOAD_ASSUMED,
                                                .month = NO_MONTH,
                                                .ship = NO_SHIP,
                                                .file = document->faults.file,
                                                .line = spool->first_line_taken_as_laden});
}

static bool lists_column(Arena *arena, const char *columns, const char *name)
{
    const char *folded = text_fold(arena, name);
    char *rest = arena_text(arena, columns);
    for (const char *other = strsep(&rest, "\n"); other != NULL; other = strsep(&rest, "\n"))
        if (text_is(text_fold(arena, other), folded))
            return true;
    return false;
}

const char *columns_missing_from(Arena *arena, const char *columns, const char *others)
{
    Buffer missing = {0};
    char *rest = text_is(columns, others) ? NULL : arena_text(arena, columns);
    for (const char *name = strsep(&rest, "\n"); name != NULL; name = strsep(&rest, "\n")) {
        Arena scratch = {0};
        if (name[0] != '\0' && !lists_column(&scratch, others, name))
            buffer_add_item(&missing, "; ", name);
        arena_free(&scratch);
    }
    return buffer_finish(&missing, arena);
}
