#include "method/overlap/timeline.h"

#define REPORT_SLACK (2 * HOUR)

static double logged_underway_h(const Entry *entry)
{
    return figure_or(entry->underway_h, 0);
}

Time entry_reach(const Entry *entry)
{
    if (entry->header.form != FORM_REPORT)
        return entry->header.until - entry->header.at;
    Time steamed = hours_to_time(logged_underway_h(entry)) + REPORT_SLACK;
    return LARGER(LONGEST_REPORT, steamed);
}

static Time report_start(const Entry *report, const Timeline *before)
{
    Time end = report->header.at;
    if (before->count > 0 && end - LIST_LAST(before)->end <= entry_reach(report))
        return SMALLER(LIST_LAST(before)->end, end);
    /* A report is missing. */
    return end - (logged_underway_h(report) > 0 ? hours_to_time(report->underway_h) : DAY);
}

static void add_stretch(Timeline *timeline, const Entry *entry, Time start, Time end)
{
    double span_h = entry_hours_govern(entry) ? entry->stated_h : hours_between(start, end);
    double underway_h =
        activity_is_under_way(entry->activity) ? figure_or(entry->underway_h, span_h) : 0;
    double port_h = figure_or(entry->port_h, LARGER(0, span_h - underway_h));
    LIST_ADD(timeline, (Stretch){.entry = entry,
                                 .start = start,
                                 .end = end,
                                 .share = 1,
                                 .underway_h = underway_h,
                                 .port_h = port_h});
}

/* Hours that were rounded, or counted across a change of the clocks, miss the row before. The row
 * keeps its hours, and begins where that one ended. */
static void join_to_previous(Timeline *timeline)
{
    if (timeline->count < 2)
        return;
    Stretch *last = LIST_LAST(timeline);
    const Stretch *previous = last - 1;
    Time gap = last->start - previous->end;
    bool is_rounding = last->entry->header.rounded && llabs(gap) <= ROUNDING_SLACK;
    bool is_clock_change =
        gap < 0 ? rows_straddle_clock_change(&previous->entry->header, &last->entry->header)
                : last->entry->header.rounded && llabs(gap - HOUR) <= ROUNDING_SLACK &&
                      last->end - last->start >= 3 * HOUR;
    if (is_rounding || is_clock_change)
        last->start = SMALLER(previous->end, last->end);
}

/* The day's rows divide it equally, and those with no standing hours share what is left of it. */
static void divide_day(Timeline *timeline, const Entry *rows, size_t count)
{
    double left_h = 24;
    double sharers = 0;
    for (size_t i = 0; i < count; i++) {
        Time day = rows[i].header.at;
        add_stretch(timeline, &rows[i], day + DAY * (Time)i / (Time)count,
                    day + DAY * (Time)(i + 1) / (Time)count);
        left_h -= LIST_LAST(timeline)->underway_h + figure_or(rows[i].port_h, 0);
        sharers += is_empty(rows[i].port_h);
    }
    for (size_t i = timeline->count - count; i < timeline->count; i++)
        timeline->items[i].port_h =
            figure_or(timeline->items[i].entry->port_h, fmax(0, left_h) / fmax(1, sharers));
}

static size_t rows_of_day(const Entries *entries, size_t first)
{
    const RowHeader *day = &entries->items[first].header;
    size_t end = first + 1;
    while (end < entries->count && entries->items[end].header.at == day->at &&
           entries->items[end].header.parsed == day->parsed)
        end++;
    return end - first;
}

void timeline_build(const Entries *entries, Timeline *timeline)
{
    timeline->count = 0;
    for (size_t i = 0; i < entries->count; i++) {
        const Entry *entry = &entries->items[i];
        if (entry->header.status != ROW_COUNTS)
            continue;
        if (entry->header.form == FORM_SPAN) {
            add_stretch(timeline, entry, entry->header.at, entry->header.until);
            join_to_previous(timeline);
        } else if (entry->header.form == FORM_REPORT) {
            add_stretch(timeline, entry, report_start(entry, timeline), entry->header.at);
        } else {
            size_t count = rows_of_day(entries, i);
            divide_day(timeline, entry, count);
            i += count - 1;
        }
    }
}

static Stretch piece_of(const Stretch *stretch, Time start, Time end)
{
    double share = (double)(end - start) / (double)(stretch->end - stretch->start);
    return (Stretch){.entry = stretch->entry,
                     .start = start,
                     .end = end,
                     .share = share * stretch->share,
                     .underway_h = share * stretch->underway_h,
                     .port_h = share * stretch->port_h,
                     .goes_on = stretch->goes_on || end < stretch->end};
}

void timeline_cut(const Timeline *whole, Month month, Timeline *part)
{
    Time start = month_start(month);
    Time end = month_start(month + 1);
    part->count = 0;
    EACH (stretch, whole) {

        if (stretch->start == stretch->end) {
            /* A second report at midnight goes with the first, which ended there. */
            Time instant = stretch->start - (stretch->entry->header.form == FORM_REPORT);
            if (instant >= start && instant < end)
                LIST_ADD(part, *stretch);
            continue;
        }
        if (stretch->start < end && stretch->end > start)
            LIST_ADD(part,
                     piece_of(stretch, LARGER(stretch->start, start), SMALLER(stretch->end, end)));
    }
}

/* Only the last piece ends at the row's position. An economy row needs a load, and laden earns
 * least. */
static void add_in_mode(Timeline *timeline, Stretch piece, Activity activity, Arena *arena)
{
    Entry *entry = arena_copy(arena, piece.entry, 1, sizeof *entry);
    entry->activity = activity;
    if (activity != ACTIVITY_ECONOMY)
        entry->manoeuvre_h = 0;
    else if (entry->load == LOAD_UNSTATED && is_empty(entry->cargo_t))
        entry->load = LOAD_LADEN;
    if (piece.goes_on)
        entry->position = (Position){0};
    piece.entry = entry;
    LIST_ADD(timeline, piece);
}

static void add_in_modes(Timeline *timeline, const Stretch *stretch, const OfficeModes *modes,
                         Arena *arena)
{
    Activity logged = stretch->entry->activity;
    Time done = stretch->start;
    EACH (mode, modes) {
        Time from = LARGER(done, mode->header.at);
        Time until = SMALLER(stretch->end, mode->header.until);
        if (stretch->underway_h == 0 || mode->activity == logged || from >= until)
            continue;
        if (from > done)
            add_in_mode(timeline, piece_of(stretch, done, from), logged, arena);
        add_in_mode(timeline, piece_of(stretch, from, until), mode->activity, arena);
        done = until;
    }
    if (done == stretch->start)
        LIST_ADD(timeline, *stretch);
    else if (done < stretch->end)
        add_in_mode(timeline, piece_of(stretch, done, stretch->end), logged, arena);
}

void timeline_set_modes(Timeline *timeline, const OfficeModes *modes, Arena *arena)
{
    if (modes->count == 0)
        return;
    Timeline logged = *timeline;
    *timeline = (Timeline){0};
    EACH (stretch, &logged)
        add_in_modes(timeline, stretch, modes, arena);
    LIST_FREE(&logged);
}
