#include "input/log/log_rows.h"

#include "base/text.h"
#include "input/cell/input_limits.h"
#include "input/cell/position.h"
#include "input/log/log_fuel.h"
#include "input/log/log_time.h"
#include "input/log/ovd.h"

#define MOST_FRACTION 1.5

static const char *read_voyage(LogReader *reader)
{
    Cell cell = log_text(reader, LOG_VOYAGE).cell;
    if (!text_is(cell.text, buffer_text(&reader->typed_voyage))) {
        buffer_truncate(&reader->typed_voyage, 0);
        buffer_add_text(&reader->typed_voyage, cell.text);
        arena_free(&reader->voyage_arena);
        reader->voyage =
            cell_is_blank(cell)
                ? ""
                : text_shorten(&reader->voyage_arena, text_tidy(&reader->voyage_arena, cell.text),
                               LONGEST_NAME);
    }
    return reader->voyage;
}

static Position read_position(LogReader *reader)
{
    Position position = {0};
    if (log_has(reader, LOG_LATITUDE)) {
        Arena arena = {0};
        const char *latitude = arena_text(&arena, log_text(reader, LOG_LATITUDE).cell.text);
        position = position_parse_parts(latitude, log_text(reader, LOG_LONGITUDE).cell.text);
        arena_free(&arena);
    }
    return !position_is_known(position) && log_has(reader, LOG_POSITION)
               ? position_parse(log_text(reader, LOG_POSITION).cell.text)
               : position;
}

static bool read_words(LogReader *reader, Entry *entry)
{
    size_t activity = 0;
    size_t load = LOAD_UNSTATED;
    bool is_sound = log_meaning(reader, LOG_MODE, log_text(reader, LOG_MODE), &activity);
    Value load_value = log_text(reader, LOG_LOAD);
    if (!log_is_blank(reader, LOG_LOAD, load_value.cell))
        is_sound &= log_meaning(reader, LOG_LOAD, load_value, &load);
    entry->activity = (Activity)activity;
    entry->load = (Load)load;
    return is_sound;
}

static bool read_miles(LogReader *reader, Entry *entry)
{
    double speed_kn = EMPTY;
    if (!log_has(reader, LOG_SPEED))
        return log_amount(reader, LOG_MILES, &entry->miles);
    if (!log_amount(reader, LOG_SPEED, &speed_kn))
        return false;
    if (!(speed_kn > 0) || !activity_is_under_way(entry->activity))
        return true;
    entry->miles = speed_kn * figure_or(entry->underway_h, reader->duration_h);
    return !is_empty(entry->miles) ||
           fault_in_row(reader->cells->faults, reader->row->line,
                        log_heading_for(reader, LOG_SPEED),
                        "found a speed with no miles, expected the row's hours under way too: add "
                        "underway_h, in a layout as a constant if need be");
}

/* Calls `visit` for each column of hours, miles or fuel, and says whether any call returned true.
 */
static bool any_amount(LogReader *reader, bool (*visit)(LogReader *, size_t column))
{
    static const LogField summed[] = {LOG_HOURS, LOG_MILES, LOG_UNDERWAY, LOG_PORT, LOG_FUEL};
    const LogMap *map = reader->map;
    bool any = false;
    for (size_t i = 0; i < COUNT(summed) + map->fuels.count; i++) {
        const Feeds *feeds = i < COUNT(summed) ? &map->fields[summed[i]]
                                               : &map->fuels.items[i - COUNT(summed)].feeds;
        EACH (feed, &feeds->columns)
            any |= visit(reader, feed->column);
        EACH (feed, &feeds->fallbacks)
            any |= visit(reader, feed->column);
    }
    return any;
}

/* 0 for an empty cell, and empty for one that is no number. */
static double figure_at(const LogReader *reader, size_t column)
{
    double figure = 0;
    NumberStyle numbers = reader->cells->numbers;
    Parse parse = cell_parse_number(row_cell(reader->row, column), &numbers, &figure);
    return parse == PARSED ? figure : parse == PARSED_NOTHING ? 0 : EMPTY;
}

static bool has_amount(LogReader *reader, size_t column)
{
    return figure_at(reader, column) != 0;
}

static bool add_summed_column(LogReader *reader, size_t column)
{
    totals_add_column(&reader->totals, column);
    return true;
}

static bool is_blank_or_zero(LogReader *reader, LogField field)
{
    Cell cell = log_text(reader, field).cell;
    return cell_is_blank(cell) || cell.text[strspn(cell.text, "0:. ")] == '\0';
}

static bool has_mode_cell(const LogReader *reader)
{
    EACH (feed, &reader->map->fields[LOG_MODE].columns)
        if (!log_is_blank(reader, LOG_MODE, row_label(reader->row, feed->column)))
            return true;
    return false;
}

static bool is_unused_row(LogReader *reader)
{
    if (has_mode_cell(reader))
        return false;
    const Feeds *mode = &reader->map->fields[LOG_MODE];
    bool is_dated = !is_blank_or_zero(reader, LOG_START) || !is_blank_or_zero(reader, LOG_END) ||
                    !is_blank_or_zero(reader, LOG_DATE);
    return !(is_dated && (mode->constant != NULL || mode->rules.count > 0)) &&
           !any_amount(reader, has_amount);
}

static bool read_entry(LogReader *reader, Entry *entry)
{
    bool is_timed = log_read_time(
        reader, log_map_is_ovd(reader->map) && !any_amount(reader, has_amount), entry);
    bool is_sound = read_words(reader, entry);
    is_sound &= log_read_hours(reader, entry);
    is_sound &= log_amount(reader, LOG_GROUND_MILES, &entry->ground_miles);
    is_sound &= log_amount(reader, LOG_CARGO, &entry->cargo_t);
    is_sound &= read_miles(reader, entry);
    is_sound &= log_amount(reader, LOG_POWER_KW, &entry->power_kw);
    is_sound &= log_amount(reader, LOG_POWER_PCT, &entry->power_pct);
    is_sound &= ovd_complete(reader, entry);
    is_sound &= log_read_fuel(reader, entry);
    entry->miles = figure_or(entry->miles, 0);
    entry->ground_miles = figure_or(entry->ground_miles, 0);
    entry->underway_h = activity_is_under_way(entry->activity) ? entry->underway_h : 0;
    reader->most_power_pct = fmax(reader->most_power_pct, entry->power_pct);
    if (is_sound && entry->activity == ACTIVITY_ECONOMY && entry->underway_h != 0 &&
        entry->load == LOAD_UNSTATED && is_empty(entry->cargo_t) && !log_map_is_ovd(reader->map))
        is_sound = cell_missing(
            reader->cells, log_heading_for(reader, LOG_LOAD),
            DEFERRED("laden, half or ballast, or else cargo_t: an economy entry needs its load"));
    entry->header.line = is_timed ? reader->row->line : 0;
    return is_timed && is_sound;
}

static bool has_time(LogReader *reader)
{
    for (LogField field = LOG_START; field <= LOG_DATE; field++) {
        Moment moment;
        Parse parse = moment_parse(log_text(reader, field).cell.text,
                                   &(DateStyle){.order = DATES_UNSTATED}, &moment);
        if (parse == PARSED || parse == AMBIGUOUS)
            return true;
    }
    return false;
}

/* A row with figures and no time, which has just been refused as an entry. */
static void take_as_total(LogReader *reader, size_t faults_before)
{
    TotalKind kind = has_mode_cell(reader) ? TOTAL_PRESUMED_OF_SEVERAL : TOTAL_PRESUMED;
    if (row_is_labelled_total(reader->row) && !reader->cells->faults->fatal) {
        kind = TOTAL_LABELLED;
        faults_rewind(reader->cells->faults, faults_before);
    }
    totals_add_total(&reader->totals, reader->row, reader->cells->numbers, kind);
}

static bool take(void *context, const Row *row)
{
    LogReader *reader = context;
    reader->row = row;
    if (is_unused_row(reader))
        return true;
    size_t faults_before = reader->cells->faults->list.count;
    Entry entry = {.header.line = row->line, .stated_h = EMPTY};
    size_t ship = reader->file_ship;
    bool is_sound =
        ship != NOT_FOUND || log_meaning(reader, LOG_SHIP, log_text(reader, LOG_SHIP), &ship);
    is_sound &= read_entry(reader, &entry);
    is_sound = is_sound && log_check_repeated_day(reader, ship, &entry);
    if (!is_sound && !has_time(reader))
        take_as_total(reader, faults_before);
    else
        totals_add_entry(&reader->totals, row, reader->cells->numbers);
    if (!is_sound) {
        if (entry.header.line != 0)
            spool_note_faulty(reader->spool, &entry.header);
        return true;
    }
    ovd_replace_earlier(reader, ship, &entry);
    entry.position = read_position(reader);
    entry.voyage = read_voyage(reader);
    entry.note = log_text(reader, LOG_NOTE).cell.text;
    return spool_add(reader->spool, ship, &entry) ||
           fault_in_file(reader->cells->faults, row->line, "",
                         "found more than %d rows for one ship's month, which is the limit",
                         MOST_MONTH_ROWS);
}

static bool has_number(const Row *row, const Feeds *feeds)
{
    EACH (feed, &feeds->columns)
        if (cell_is_number(row_cell(row, feed->column)))
            return true;
    return false;
}

static bool is_data(void *context, const Row *row)
{
    LogReader *reader = context;
    const LogMap *map = reader->map;
    reader->row = row;
    if (has_number(row, &map->fields[LOG_MILES]) || has_number(row, &map->fields[LOG_FUEL]) ||
        has_number(row, &map->fields[LOG_UNDERWAY]) || has_number(row, &map->fields[LOG_SPEED]))
        return true;
    EACH (fuel, &map->fuels)
        if (has_number(row, &fuel->feeds))
            return true;
    EACH (feed, &map->fields[LOG_MODE].columns)
        if (word_find(ACTIVITY_WORDS, row_label(row, feed->column).text) >= 0)
            return true;
    /* A dated signature has a time, but not a ship as well. */
    bool has_ship_column = map->fields[LOG_SHIP].columns.count > 0;
    return has_time(reader) &&
           (has_ship_column ? registry_find_ship(reader->context->registry,
                                                 log_text(reader, LOG_SHIP).cell.text) != NOT_FOUND
                            : map->layout != NULL);
}

static bool take_total(void *context, const Row *row, bool is_sum)
{
    LogReader *reader = context;
    reader->row = row;
    /* A ship may be called Total something, and a note may begin with the word. */
    Value mode = log_text(reader, LOG_MODE);
    bool has_ship = reader->file_ship == NOT_FOUND &&
                    registry_find_ship(reader->context->registry,
                                       log_text(reader, LOG_SHIP).cell.text) != NOT_FOUND;
    if (has_time(reader) &&
        (has_ship || !is_sum || (reader->map->layout == NULL && mode.cell.text[0] != '\0')))
        return false;
    if (is_sum)
        totals_add_total(&reader->totals, row, reader->cells->numbers, TOTAL_LABELLED);
    return true;
}

static size_t width_to_hold(const Feeds *feeds, size_t width)
{
    EACH (feed, &feeds->columns)
        width = LARGER(width, feed->column + 1);
    return width;
}

/* Empty miles and fuel are 0, so a line cut short before them would pass unseen. */
static size_t needed_width(const LogMap *map)
{
    size_t width = width_to_hold(&map->fields[LOG_MILES], width_to_hold(&map->fields[LOG_FUEL], 0));
    width = width_to_hold(&map->fields[LOG_SPEED], width);
    EACH (fuel, &map->fuels)
        width = width_to_hold(&fuel->feeds, width);
    return width;
}

static void note_conversions(const LogReader *reader, const Feeds *feeds, size_t grade)
{
    const Registry *registry = reader->context->registry;
    for (size_t i = 0; i < feeds->columns.count + feeds->fallbacks.count; i++) {
        const Feed *feed = i < feeds->columns.count
                               ? &feeds->columns.items[i]
                               : &feeds->fallbacks.items[i - feeds->columns.count];
        Conversion conversion = feed->conversion;
        if (conversion.is_volume && grade != NOT_FOUND)
            conversion.factor *= registry->grades.items[grade].density;
        table_note_conversion(reader->context, &reader->map->header, feed->column, feed->unit,
                              conversion);
    }
}

static void note_columns(const LogReader *reader)
{
    const LogMap *map = reader->map;
    const TableContext *context = reader->context;
    body_note_columns(&map->header, map->used, context->faults->file, context->arena,
                      context->findings);
    for (size_t i = 0; i < LOG_FIELDS; i++)
        note_conversions(reader, &map->fields[i], NOT_FOUND);
    EACH (fuel, &map->fuels)
        note_conversions(reader, &fuel->feeds, fuel->grade);
    EACH (stock, &map->stocks)
        note_conversions(reader, &stock->feeds, stock->grade);
}

NextHeader log_read_rows(Source *source, const LogMap *map, size_t ship,
                         const TableContext *context, CellReader *cells, Spool *spool)
{
    if (map->layout != NULL && map->layout->dates != DATES_UNSTATED)
        cells->dates.order = map->layout->dates;
    LogReader reader = {.map = map,
                        .context = context,
                        .file_ship = ship,
                        .spool = spool,
                        .cells = cells,
                        .voyage = ""};
    any_amount(&reader, add_summed_column);
    spool->carries_cargo |= log_map_is_ovd(map);
    note_columns(&reader);
    NextHeader next = body_read(
        source, &map->header,
        &(BodyReader){&reader, is_data, take, take_total, needed_width(map), .is_log = true}, cells,
        context->findings);
    totals_finish(&reader.totals, &map->header, cells, context->findings);
    ovd_note_orders(&reader);
    if (reader.most_power_pct > 0 && reader.most_power_pct <= MOST_FRACTION)
        fault_in_file(context->faults, header_line(&map->header),
                      log_heading_for(&reader, LOG_POWER_PCT),
                      "found no figure above %g, expected per cent: write 0.73 as 73, format the "
                      "cells as per cent, or give the unit \"fraction\" in the heading or a layout",
                      MOST_FRACTION);
    for (size_t i = 0; i < LOG_FIELDS; i++)
        map_free(&reader.meanings[i]);
    map_free(&reader.events);
    LIST_FREE(&reader.stocks);
    LIST_FREE(&reader.other_orders);
    buffer_free(&reader.joined);
    buffer_free(&reader.typed_voyage);
    arena_free(&reader.voyage_arena);
    return next;
}
