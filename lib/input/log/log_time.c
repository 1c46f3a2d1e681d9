#include "input/log/log_time.h"

#include "input/cell/input_limits.h"
#include "model/line.h"

#define FASTEST_KN 45
#define LEAST_DAYS_RUN 72

/* A cell formatted h:mm is saved to CSV without its whole day: 24:00 as 0:00, and 25:00 as 1:00.
 * The row's miles show it. */
static bool read_duration(LogReader *reader, LogField field, double *hours)
{
    const Feeds *feeds = &reader->map->fields[field];
    const Feeds *run = &reader->map->fields[LOG_MILES];
    bool is_sound = log_amount(reader, field, hours);
    if (!(*hours <= 2) || field == LOG_PORT || feeds->columns.count != 1 ||
        run->columns.count == 0 ||
        strchr(row_cell(reader->row, feeds->columns.items[0].column).text, ':') == NULL)
        return is_sound;
    double miles = 0;
    NumberStyle numbers = reader->cells->numbers;
    if (cell_parse_number(row_cell(reader->row, run->columns.items[0].column), &numbers, &miles) ==
            PARSED &&
        miles * run->columns.items[0].conversion.factor > fmax(LEAST_DAYS_RUN, FASTEST_KN * *hours))
        *hours += 24;
    return is_sound;
}

/* 23.30 in a row that lasts 23 h 30 min. */
static double as_span_shows(double hours, const RowHeader *header)
{
    double span_h = hours_between(header->at, header->until);
    return !header->rounded && fabs(hours_with_minutes_after_point(hours) - span_h) < 0.001 ? span_h
                                                                                            : hours;
}

/* The offset of the times that carry none: the heading's, the layout's or the workspace's. */
static Time usual_offset(const LogReader *reader, LogField field)
{
    const LogMap *map = reader->map;
    const Feeds *feeds = &map->fields[field];
    Time offset = 0;
    if (map->layout != NULL && map->layout->has_offset)
        return map->layout->utc_offset;
    const char *unit = feeds->columns.count == 1 && feeds->columns.items[0].row == NULL
                           ? map->header.columns[feeds->columns.items[0].column].unit
                           : "";
    return unit[0] != '\0' && offset_parse(unit, &offset)
               ? offset
               : reader->context->registry->settings.utc_offset;
}

typedef struct {
    bool is_given;
    bool is_clock_only;
    Time time;
} Instant;

static bool read_moment(LogReader *reader, Value value, bool needs_date, Moment *moment)
{
    if (!cell_moment(reader->cells, value.cell, value.column, moment))
        return false;
    return moment->has_date || !needs_date ||
           fault_in_cell(reader->cells->faults, reader->cells->line, value.column, value.cell.text,
                         "is a time with no date, expected one like 2025-03-31 12:00");
}

/* An empty cell keeps the zone of the row before. */
static bool read_zone(LogReader *reader)
{
    Value zone = log_text(reader, LOG_ZONE);
    if (cell_is_blank(zone.cell))
        return reader->has_zone || cell_missing(reader->cells, zone.column,
                                                DEFERRED("the offset from UTC, like 3 or -05:30"));
    reader->has_zone = true;
    return cell_into_record(reader->cells, zone.cell, zone.column, &LOG_SPEC.fields[LOG_ZONE],
                            &reader->zone);
}

/* A row's zone is that of its end. Its start, if that is where the last row ended, is in that
 * one's. */
static Time zone_of(LogReader *reader, LogField field, Time written)
{
    if (field == LOG_START)
        return written == reader->last_end ? reader->last_end_zone : reader->zone;
    reader->last_end = written;
    return reader->last_end_zone = reader->zone;
}

/* A start or an end. One that is only a time of day takes its day from the `date` column. */
static bool read_instant(LogReader *reader, LogField field, bool may_be_blank, Instant *instant)
{
    *instant = (Instant){0};
    if (!feeds_exist(&reader->map->fields[field]))
        return true;
    Value value = log_text(reader, field);
    if (may_be_blank && cell_is_blank(value.cell))
        return true;
    Moment moment;
    Moment date = {0};
    if (!read_moment(reader, value, !feeds_exist(&reader->map->fields[LOG_DATE]), &moment) ||
        (!moment.has_date && !read_moment(reader, log_text(reader, LOG_DATE), true, &date)))
        return false;
    Time written = (moment.has_date ? moment.day : date.day) + moment.clock;
    Time offset = moment.has_offset  ? moment.offset
                  : reader->has_zone ? zone_of(reader, field, written)
                                     : usual_offset(reader, field);
    *instant = (Instant){true, !moment.has_date,
                         written - offset + reader->context->registry->settings.utc_offset};
    return true;
}

static bool read_day(LogReader *reader, RowHeader *header)
{
    Moment date;
    if (!read_moment(reader, log_text(reader, LOG_DATE), true, &date))
        return false;
    header->form = FORM_DAY;
    header->at = date.day;
    header->until = date.day + DAY;
    return true;
}

static bool check_span(LogReader *reader, const RowHeader *header)
{
    Faults *faults = reader->cells->faults;
    const char *column = log_heading_for(reader, LOG_END);
    if (header->until < header->at)
        return fault_in_row(faults, header->line, column,
                            "found %s, expected no earlier than the start, %s",
                            time_text(header->until).text, time_text(header->at).text);
    if (header->until - header->at > LONGEST_ENTRY_DAYS * DAY)
        return fault_in_row(
            faults, header->line, column,
            "found an entry from %s to %s, expected one of two years at most: is a year mistyped?",
            date_text(header->at).text, date_text(header->until).text);
    return true;
}

bool log_read_time(LogReader *reader, bool may_be_instant, Entry *entry)
{
    RowHeader *header = &entry->header;
    const Feeds *fields = reader->map->fields;
    bool has_start = feeds_exist(&fields[LOG_START]);
    bool has_hours = feeds_exist(&fields[LOG_HOURS]);
    if (!has_start && !feeds_exist(&fields[LOG_END]))
        return read_day(reader, header);
    Instant start;
    Instant end;
    double hours = EMPTY;
    bool is_sound = read_duration(reader, LOG_HOURS, &hours);
    is_sound &= !log_has(reader, LOG_ZONE) || read_zone(reader);
    is_sound &= read_instant(reader, LOG_START, false, &start);
    is_sound &= read_instant(reader, LOG_END, has_start && !is_empty(hours), &end);
    if (!is_sound)
        return false;
    if (!has_start && !has_hours) {
        header->form = FORM_REPORT;
        header->at = header->until = end.time;
        return true;
    }
    header->rounded = !start.is_given || !end.is_given;
    hours = header->rounded && may_be_instant ? figure_or(hours, 0) : hours;
    if (header->rounded && is_empty(hours))
        return cell_missing(reader->cells, log_heading_for(reader, LOG_HOURS),
                            DEFERRED("the entry's hours"));
    Time span = header->rounded ? (hours_to_time(hours) + MINUTE / 2) / MINUTE * MINUTE : 0;
    header->at = start.is_given ? start.time : end.time - span;
    header->until = end.is_given ? end.time : start.time + span;
    if (end.is_clock_only && start.is_clock_only && header->until <= header->at)
        header->until += DAY; /* as from 20:00 to 00:00 */
    hours = as_span_shows(hours, header);
    if (!is_empty(hours) &&
        llabs(hours_to_time(hours) - (header->until - header->at)) > ROUNDING_SLACK)
        entry->stated_h = hours;
    return check_span(reader, header);
}

/* An empty cell is 0 hours; only a missing column leaves them to the span. */
static bool read_part(LogReader *reader, LogField field, double *hours)
{
    bool is_sound = read_duration(reader, field, hours);
    if (feeds_exist(&reader->map->fields[field]))
        *hours = figure_or(*hours, 0);
    return is_sound;
}

/* A dated row has no span of its own, so its `hours` say how long it lasted. */
static bool share_hours_of_day(LogReader *reader, double hours, Entry *entry)
{
    if (activity_is_under_way(entry->activity) && is_empty(entry->underway_h)) {
        entry->underway_h = hours;
        return !is_empty(hours) || cell_missing(reader->cells, log_heading_for(reader, LOG_HOURS),
                                                DEFERRED("the entry's hours"));
    }
    if (is_empty(entry->port_h) && hours > 0)
        entry->port_h =
            fmax(0, hours - (activity_is_under_way(entry->activity) ? entry->underway_h : 0));
    return true;
}

bool log_read_hours(LogReader *reader, Entry *entry)
{
    const RowHeader *header = &entry->header;
    double hours = EMPTY;
    bool is_sound = read_part(reader, LOG_UNDERWAY, &entry->underway_h);
    is_sound &= read_part(reader, LOG_PORT, &entry->port_h);
    if (header->form == FORM_SPAN && !(entry->port_h > 0))
        entry->underway_h = as_span_shows(entry->underway_h, header);
    reader->duration_h = entry->underway_h + entry->port_h;
    if (header->form == FORM_SPAN)
        reader->duration_h =
            entry_hours_govern(entry) ? entry->stated_h : hours_between(header->at, header->until);
    if (header->form != FORM_DAY || !log_has(reader, LOG_HOURS))
        return is_sound;
    is_sound &=
        read_duration(reader, LOG_HOURS, &hours) && share_hours_of_day(reader, hours, entry);
    reader->duration_h = figure_or(hours, reader->duration_h);
    return is_sound;
}

bool log_check_repeated_day(LogReader *reader, size_t ship, const Entry *entry)
{
    Noon before = reader->last_noon;
    if (entry->header.form != FORM_REPORT || !is_empty(entry->underway_h) ||
        entry->miles <= LEAST_DAYS_RUN)
        return true;
    reader->last_noon = (Noon){ship, entry->header.at, entry->miles, entry->header.line};
    /* A row that was pasted twice has a finding of its own. */
    return before.line == 0 || before.ship != ship || before.at != entry->header.at ||
           before.miles == entry->miles ||
           fault_in_row(reader->cells->faults, entry->header.line, log_heading_for(reader, LOG_END),
                        "found a day's run at the same time as line %d, expected a later one: if "
                        "the ship crossed the date line, add a column utc_offset, with 12 before "
                        "it and -12 after; if not, mend or delete one of the two rows",
                        line_number(before.line));
}
