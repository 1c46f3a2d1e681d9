#include "input/log/ovd.h"

#include "base/text.h"
#include "input/cell/sense.h"

#include <inttypes.h>
#include <strings.h>

#define SLOWEST_UNDER_WAY_KN 2.0
enum { MOST_ORDERS = 20 };

static void read_order(LogReader *reader, Entry *entry)
{
    const char *order = log_text(reader, LOG_ORDER).cell.text;
    bool is_listed = order[0] == '\0';
    EACH (other, &reader->other_orders)
        is_listed |= text_is(*other, order);
    if (is_listed)
        return;
    Arena arena = {0};
    HeadingMeaning sense = sense_of_words(order, &arena);
    if (sense_mentions(&sense, "eco*") && !sense_mentions(&sense, "no|non|not"))
        entry->activity = entry->activity == ACTIVITY_FULL ? ACTIVITY_ECONOMY : entry->activity;
    else if (reader->other_orders.count < MOST_ORDERS)
        LIST_ADD(&reader->other_orders, text_shorten(reader->context->arena, order, 40));
    arena_free(&arena);
}

/* With no sailing hours, a report that has miles is under way for all that it does not say
 * otherwise, unless they are so few that they are drift. */
static bool read_underway(LogReader *reader, Entry *entry)
{
    double sailing_h = EMPTY;
    double manoeuvre_h = EMPTY;
    double stopped_h = EMPTY;
    bool is_sound = log_amount(reader, LOG_SAILING, &sailing_h);
    is_sound &= log_amount(reader, LOG_MANOEUVRE, &manoeuvre_h);
    is_sound &= log_amount(reader, LOG_STOPPED, &stopped_h);
    manoeuvre_h = figure_or(manoeuvre_h, 0);
    double other_h = reader->duration_h - figure_or(stopped_h, 0) - manoeuvre_h;
    bool has_sailed = entry->miles > 0 && !(entry->miles < SLOWEST_UNDER_WAY_KN * other_h);
    if (log_has(reader, LOG_UNDERWAY))
        sailing_h = fmax(0, entry->underway_h - manoeuvre_h);
    else if (is_empty(sailing_h))
        sailing_h = has_sailed ? fmax(0, other_h) : 0;
    entry->underway_h = sailing_h + manoeuvre_h;
    if (entry->activity == ACTIVITY_ECONOMY && sailing_h == 0 && manoeuvre_h > 0)
        entry->activity = ACTIVITY_MANOEUVRE;
    entry->manoeuvre_h = entry->activity == ACTIVITY_ECONOMY ? manoeuvre_h : 0;
    return is_sound;
}

bool ovd_complete(LogReader *reader, Entry *entry)
{
    bool is_ovd = log_map_is_ovd(reader->map);
    bool is_sound = true;
    if (log_has(reader, LOG_ORDER))
        read_order(reader, entry);
    if (is_ovd || log_has(reader, LOG_SAILING) || log_has(reader, LOG_MANOEUVRE) ||
        log_has(reader, LOG_STOPPED))
        is_sound = read_underway(reader, entry);
    double work_kwh = EMPTY;
    is_sound &= log_amount(reader, LOG_WORK, &work_kwh);
    double underway_h = figure_or(entry->underway_h, reader->duration_h);
    if (work_kwh > 0 && underway_h > 0)
        entry->power_kw = work_kwh / underway_h;
    if (is_ovd) /* each engine gives a share of its own power */
        entry->power_pct /= (double)LARGER(reader->map->fields[LOG_POWER_PCT].columns.count, 1);
    return is_sound;
}

static const char *event_of(const LogReader *reader)
{
    for (size_t at = 0; at < reader->map->header.width; at++)
        if (strcasecmp(log_heading_of(reader, at), "Event") == 0)
            return row_label(reader->row, at).text;
    return NULL;
}

void ovd_replace_earlier(LogReader *reader, size_t ship, const Entry *entry)
{
    const char *event = log_map_is_ovd(reader->map) ? event_of(reader) : NULL;
    if (event == NULL)
        return;
    Arena arena = {0};
    const char *key = arena_format(&arena, "%zu %" PRId64 " %s", ship, entry->header.until,
                                   text_fold(&arena, event));
    size_t earlier = map_get_text(&reader->events, key);
    if (earlier != NOT_FOUND)
        spool_strike(reader->spool, (int)earlier);
    map_put_text(&reader->events, key, (size_t)entry->header.line);
    arena_free(&arena);
}

void ovd_note_orders(LogReader *reader)
{
    const TableContext *context = reader->context;
    Buffer orders = {0};
    EACH (order, &reader->other_orders)
        buffer_add_item(&orders, "; ", *order);
    if (orders.length > 0)
        LIST_ADD(context->findings, (Finding){.code = FINDING_OTHER_ORDERS,
                                              .month = NO_MONTH,
                                              .ship = NO_SHIP,
                                              .file = context->faults->file,
                                              .text = buffer_finish(&orders, context->arena)});
}
